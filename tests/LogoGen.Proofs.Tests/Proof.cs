using LogoGen.Compiler;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Proofs.Tests;

/// <summary>Proves rules that are given as text.</summary>
internal static class Proof
{
    public static Budget Plenty => new(1_000_000_000);

    public static Compilation Compile(string program)
    {
        Compilation compilation = Compilation.Create(new SourceFile("Test.logo", program));
        Assert.False(compilation.HasErrors, string.Join('\n', compilation.Diagnostics));
        return compilation;
    }

    public static RuleCompilation Compile(string program, string rules)
    {
        RuleCompilation compilation = RuleCompilation.Create(Compile(program), SyntaxTree.ParseRules(new SourceFile("Test.rules", rules)));
        Assert.False(compilation.HasErrors, string.Join('\n', compilation.Diagnostics));
        return compilation;
    }

    public static LogoProgram Instantiate(Compilation program) => Logo.Load(program.Tree.File.Text);

    public static List<Outcome> OfAll(string program, string rules)
    {
        RuleCompilation compilation = Compile(program, rules);
        RuleProver prover = new(compilation, Instantiate, CancellationToken.None);
        return [.. compilation.Rules.Rules.Select(rule => prover.Prove(rule))];
    }

    public static Outcome Of(string program, string rules) => Assert.Single(OfAll(program, rules));

    public static Sameness Compare(string first, string second) => Sameness.Of(Compile(first), Compile(second), Instantiate, CancellationToken.None);
}
