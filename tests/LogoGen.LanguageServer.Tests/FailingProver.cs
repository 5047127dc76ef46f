using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Documents;

namespace LogoGen.LanguageServer.Tests;

/// <summary>Stands in for the tool, and finds fault with every rule.</summary>
internal sealed class FailingProver : IProver
{
    public RuleCompilation ReadRules(Compilation program) => CompanionPaths.Of(program.Tree.File.Path, RulePaths.Extension) is var path && File.Exists(path)
        ? RuleCompilation.Create(program, SyntaxTree.ParseRules(new SourceFile(path, File.ReadAllText(path))))
        : RuleCompilation.Create(program);

    public IReadOnlyList<Diagnostic> Prove(RuleCompilation rules, CancellationToken cancellation) =>
        [.. rules.Rules.Rules.Select(rule => Problems.RuleFails.At(rule.Location, rule.Text, ""))];
}
