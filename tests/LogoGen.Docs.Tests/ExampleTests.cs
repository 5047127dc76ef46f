using LogoGen.Analyzers.Tests;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Emit;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.Proofs;

namespace LogoGen.Docs.Tests;

/// <summary>
/// Compiles the manual's code blocks. A <c>logo</c> block stands alone, but may use a block on its page whose first line is a comment
/// with the file's name. A <c>csharp</c> block sees the page's programs, and no usings but its own and the SDK's implicit ones. A code after
/// the language names the one diagnostic expected.
/// </summary>
public class ExampleTests
{
    public static TheoryData<string, int> Blocks(string language)
    {
        TheoryData<string, int> blocks = [];
        foreach (string path in Page.Paths)
        {
            new Page(path).Examples.Where(example => example.Language == language).ToList().ForEach(example => blocks.Add(path, example.Line));
        }

        return blocks;
    }

    [Theory]
    [MemberData(nameof(Blocks), "logo")]
    public void A_program_compiles_or_has_just_the_diagnostic_that_it_shows(string path, int line)
    {
        Page page = new(path);
        Example example = page.Examples.Single(example => example.Line == line);
        Compilation program = Compile(page, example);

        // A fragment may leave a block unwired, so a plain example need only be free of errors.
        AssertCodes(example, [.. program.Diagnostics.Where(found => found.IsError || example.Code is not null)
            .Concat(Prove(RuleCompilation.Create(program)))
            .Select(found => (found.Problem.Code, $"{found}"))]);
    }

    [Theory]
    [MemberData(nameof(Blocks), "rules")]
    public void The_rules_for_the_program_above_hold_or_have_just_the_diagnostic_that_they_show(string path, int line)
    {
        Page page = new(path);
        Example example = page.Examples.Single(example => example.Line == line);
        Compilation program = Compile(page, page.Examples.Last(other => other.Language == "logo" && other.Line < line));
        RuleCompilation rules = RuleCompilation.Create(program, SyntaxTree.ParseRules(new SourceFile("Example.rules", example.Text)));

        AssertCodes(example, [.. rules.Diagnostics.Concat(Prove(rules)).Select(found => (found.Problem.Code, $"{found}"))]);
    }

    [Theory]
    [MemberData(nameof(Blocks), "board")]
    public void A_board_file_compiles_or_has_just_the_diagnostic_that_it_shows(string path, int line)
    {
        Page page = new(path);
        Example example = page.Examples.Single(example => example.Line == line);

        AssertCodes(example, [.. CompileBoard(page, example).Diagnostics
            .Where(found => found.Problem.Severity != Severity.Info || found.Problem.Code == example.Code)
            .Select(found => (found.Problem.Code, $"{found}"))]);
    }

    [Theory]
    [MemberData(nameof(Blocks), "csharp")]
    public async Task CSharp_compiles_or_has_just_the_diagnostic_that_it_shows(string path, int line)
    {
        Page page = new(path);
        Example example = page.Examples.Single(example => example.Line == line);

        // Of two programs with one name, the nearest above counts.
        IEnumerable<(string, string)> classes = page.Examples
            .Where(other => other is { Language: "logo", Code: null })
            .OrderBy(other => (other.Line > line, Math.Abs(other.Line - line)))
            .Select(other => Compile(page, other))
            .Where(program => program.Tree.Statements.Any(statement => statement is ProgramSyntax)
                && example.Text.Contains(program.Circuit.Name, StringComparison.Ordinal))
            .DistinctBy(program => program.Circuit.Name)
            .Select(program => ($"{program.Circuit.Name}.g.cs", UserCode.ClassOf(program, page.NamespaceFor(example))));

        IEnumerable<(string, string)> boards = page.Examples
            .Where(other => other is { Language: "board", Code: null })
            .Select(other => CompileBoard(page, other))
            .Where(board => example.Text.Contains(board.ClassName, StringComparison.Ordinal))
            .DistinctBy(board => board.ClassName)
            .Select(board => ($"{board.ClassName}.g.cs", BoardEmitter.Emit(board, new EmitOptions(page.NamespaceFor(example), Optimize: false))));

        var findings = await UserCode.CheckAsync([(path, new string('\n', line) + example.Text), .. classes, .. boards]);

        AssertCodes(example, [.. findings.Select(found => (found.Id, $"{found}"))]);
    }

    // Both pages end in a service, which runs the program with this flag after every exit. One that ignored it would start the machine again.
    [Theory]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/deployment.md")]
    public void The_program_of_a_service_leaves_its_flags_and_its_exit_code_to_the_board(string path) =>
        Assert.Single(new Page(path).Examples, example => example.Text.Contains("Board().Run(args);", StringComparison.Ordinal));

    [Fact]
    public void No_block_escapes_by_another_name_for_its_language() => Assert.Empty(
        from path in Page.Paths
        from example in new Page(path).Examples
        where example.Language is not ("logo" or "board" or "csharp") && example.Language.ToUpperInvariant() is "LOGO" or "BOARD" or "CSHARP" or "CS" or "C#"
        select $"{path}({example.Line})");

    private static Compilation Compile(Page page, Example example) => Compilation.Create(new SourceFile("Example.logo", example.Text), name =>
        page.Examples.FirstOrDefault(other => other.Language == "logo" && other.Text.StartsWith($"// {name}", StringComparison.Ordinal)) is { } used
            ? SyntaxTree.Parse(new SourceFile(name, used.Text))
            : null);

    private static IEnumerable<Diagnostic> Prove(RuleCompilation rules)
    {
        Lazy<Func<LogoProgram>> create = new(() => ProgramAssembly.Load(InMemoryCompiler.Compile(UserCode.ClassOf(rules.Program, ""))));
        return rules.HasErrors ? [] : ProofReport.Of(rules, _ => create.Value(), (_, make) => make(), CancellationToken.None).Diagnostics;
    }

    private static BoardCompilation CompileBoard(Page page, Example example)
    {
        Example? above = page.Examples.LastOrDefault(other => other is { Language: "logo", Code: null } && other.Line < example.Line);
        Compilation program = above is null ? Compilation.Create(new SourceFile("Example.logo", "series Unlimited")) : Compile(page, above);
        return BoardCompilation.Create(new SourceFile("Example.board", example.Text), program);
    }

    private static void AssertCodes(Example example, List<(string Code, string Text)> found) => Assert.True(
        found.Select(diagnostic => diagnostic.Code).Distinct().SequenceEqual(example.Code is { } code ? [code] : []),
        $"Expected {example.Code ?? "nothing"}, but found:\n{string.Join('\n', found.Select(diagnostic => diagnostic.Text))}");
}
