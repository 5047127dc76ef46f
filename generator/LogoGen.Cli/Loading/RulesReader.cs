using LogoGen.Compiler;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;

namespace LogoGen.Cli.Loading;

/// <summary>Finds and compiles rules files on disk.</summary>
internal static class RulesReader
{
    /// <param name="program">The program, whose own rules count too.</param>
    /// <param name="path">Null for the rules file beside the program, if it has one.</param>
    public static RuleCompilation Compile(Compilation program, string? path) =>
        RuleCompilation.Create(program, path is null ? FindBeside(program) : Companions.Parse(path, SyntaxTree.ParseRules));

    /// <summary>The same, after printing the diagnostics of the rules file. Null if it has errors.</summary>
    public static RuleCompilation? Read(Compilation program, string? path, TextWriter diagnostics)
    {
        RuleCompilation rules = Compile(program, path);
        rules.Diagnostics.ToList().ForEach(diagnostics.WriteLine);
        return rules.HasErrors ? null : rules;
    }

    private static SyntaxTree? FindBeside(Compilation program)
    {
        if (program.IsLibrary || Companions.Find(program, RulePaths.Extension) is not { } path)
        {
            return null;
        }

        SyntaxTree tree = Companions.Parse(path, SyntaxTree.ParseRules);
        return RulePaths.IsForUdev(tree.File) ? null : tree;
    }
}
