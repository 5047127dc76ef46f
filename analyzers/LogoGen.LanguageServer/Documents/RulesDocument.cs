using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.LanguageServer.Documents;

/// <summary>One version of a rules file, and what the compiler makes of it with its program. It never changes, so requests can share it.</summary>
internal sealed class RulesDocument
{
    /// <param name="uri">The file.</param>
    /// <param name="file">Its text.</param>
    /// <param name="program">Null if no program has its name.</param>
    /// <param name="version">The editor's number for this text.</param>
    public RulesDocument(DocumentUri uri, SourceFile file, Compilation? program, int? version)
    {
        Uri = uri;
        Version = version;
        Tree = SyntaxTree.ParseRules(file);
        if (RulePaths.IsForUdev(file))
        {
            return;
        }

        Rules = program is null ? null : RuleCompilation.Create(program, Tree);
        Diagnostics = Rules is null
            ? [Problems.RulesWithoutProgram.At(file.At(default)), .. Tree.Diagnostics]
            : [.. Rules.Program.Diagnostics.Where(diagnostic => diagnostic.IsError).Take(1), .. Rules.Diagnostics];
    }

    public DocumentUri Uri { get; }

    public SyntaxTree Tree { get; }

    /// <summary>Null without a program.</summary>
    public RuleCompilation? Rules { get; }

    public int? Version { get; }

    /// <summary>Its own, after the first error of a program that keeps it from being checked. Proofs are not among them.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; } = [];

    public SourceFile File => Tree.File;
}
