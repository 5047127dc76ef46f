using LogoGen.Compiler.Binding;
using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Checks;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Scheduling;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler;

/// <summary>One program file, taken through every stage up to emission: parse, bind, schedule, check.</summary>
internal sealed class Compilation
{
    private Compilation(SyntaxTree tree, FileResolver resolve)
    {
        DiagnosticBag diagnostics = new();
        Tree = tree;
        Definitions = new Definitions(tree, resolve, diagnostics);
        BoundFile bound = Binder.Bind(tree, Definitions, diagnostics);
        Circuit = bound.Circuit;
        UnusedFunctions.Check(bound.UnusedFunctions, diagnostics);
        Schedule = Scheduler.Order(Circuit, diagnostics);
        Memory = MemoryUse.Check(Circuit, diagnostics);
        InstanceLimits.Check(Circuit, diagnostics);
        ParameterRules.Check(Circuit, diagnostics);
        ImportedTimeSteps.Check(Circuit, diagnostics);
        MessagePriorities.Check(Circuit, diagnostics);

        // After an error, a wire or a setting may be missing only because of that error.
        if (!diagnostics.HasErrors)
        {
            ReachCheck.Run(Circuit, Schedule, diagnostics);
            OpenTriggers.CheckBlocks(Circuit, diagnostics);
            OpenTriggers.CheckInstances(Circuit, diagnostics);
            CamCheck.Run(Circuit, diagnostics);
            LaterFeatures.Check(Circuit, diagnostics);
        }

        Rules = RuleBinder.Bind(tree, Circuit, bound.Names, bound.Uses, diagnostics);
        Names = bound.Names;
        Uses = bound.Uses;
        Diagnostics = Repeats.Fold(diagnostics.InFileOrder());
        HasErrors = diagnostics.HasErrors;
    }

    public SyntaxTree Tree { get; }

    public Definitions Definitions { get; }

    public Circuit Circuit { get; }

    /// <summary>The blocks in the order in which they run.</summary>
    public IReadOnlyList<Block> Schedule { get; }

    public MemoryUse Memory { get; }

    /// <summary>The rules among its statements. Proving them is not the compiler's job.</summary>
    public RuleSet Rules { get; }

    /// <summary>What a rules file can name.</summary>
    public Scope Names { get; }

    /// <summary>Each name in the text with its declaration; one inside a user-defined function comes once for each use of it.</summary>
    public IReadOnlyList<NameUse> Uses { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public bool HasErrors { get; }

    /// <summary>Whether the file only defines functions for others to use, and so has no class.</summary>
    public bool IsLibrary => Tree.Statements.Any(statement => statement is DefinitionSyntax)
        && Tree.Statements.All(statement => statement is DefinitionSyntax or UseSyntax or SeriesSyntax);

    public static Compilation Create(SyntaxTree tree, FileResolver? resolve = null) => new(tree, resolve ?? (_ => null));

    public static Compilation Create(SourceFile file, FileResolver? resolve = null) => Create(SyntaxTree.Parse(file), resolve);
}
