using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;

namespace LogoGen.Compiler;

/// <summary>All the rules of a program: those among its own statements, and those of its rules file if it has one.</summary>
internal sealed class RuleCompilation
{
    private RuleCompilation(Compilation program, SyntaxTree? tree)
    {
        DiagnosticBag diagnostics = new();
        List<NameUse> uses = [];
        Rules = program.Rules;
        if (tree is not null)
        {
            diagnostics.AddRange(EncodingWarning.Of(tree.File) is { } warning ? [warning] : []);
            diagnostics.AddRange(tree.Diagnostics);

            // In a program with errors, a name may be missing only because of those.
            Rules = Rules.With(RuleBinder.Bind(tree, program.Circuit, program.Names, uses, program.HasErrors ? new DiagnosticBag() : diagnostics));
        }

        Program = program;
        Tree = tree;
        Uses = uses;
        Diagnostics = diagnostics.InFileOrder();
        HasErrors = diagnostics.HasErrors || program.HasErrors;
    }

    public Compilation Program { get; }

    /// <summary>The rules file; null if there is none.</summary>
    public SyntaxTree? Tree { get; }

    public RuleSet Rules { get; }

    /// <summary>Each name in the rules file with its declaration.</summary>
    public IReadOnlyList<NameUse> Uses { get; }

    /// <summary>Those of the rules file, without the program's own.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether the rules file or the program has errors.</summary>
    public bool HasErrors { get; }

    public static RuleCompilation Create(Compilation program, SyntaxTree? tree = null) => new(program, tree);
}
