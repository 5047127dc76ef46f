using LogoGen.Compiler.Boards.Binding;
using LogoGen.Compiler.Boards.Checks;
using LogoGen.Compiler.Boards.Model;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler;

/// <summary>One board file, taken through every stage up to emission: parse, bind to its program, check.</summary>
internal sealed class BoardCompilation
{
    private BoardCompilation(SyntaxTree tree, Compilation program)
    {
        Circuit circuit = program.Circuit;
        bool isProgramSound = !program.HasErrors;
        DiagnosticBag diagnostics = new();
        diagnostics.AddRange(EncodingWarning.Of(tree.File) is { } warning ? [warning] : []);
        diagnostics.AddRange(tree.Diagnostics);

        // In a program with errors, a terminal may be missing only because of those.
        BoundBoard bound = BoardBinder.Bind(tree, circuit, isProgramSound ? diagnostics : new DiagnosticBag());
        Board = bound.Board;
        if (isProgramSound)
        {
            PinCheck.Run(Board, diagnostics);
            PlaceCheck.Run(Board, diagnostics);
            DeviceCheck.Run(Board, circuit.Series, diagnostics);
            if (!diagnostics.HasErrors)
            {
                Omissions.CheckDevices(Board, circuit, bound.Unused, diagnostics);
                MenuCheck.Run(Board, diagnostics);
            }

            Omissions.CheckTerminals(Board, circuit, bound.Unbound, diagnostics);
        }

        Tree = tree;
        Program = program;
        Diagnostics = diagnostics.InFileOrder();
        HasErrors = diagnostics.HasErrors || !isProgramSound;
    }

    public SyntaxTree Tree { get; }

    public SourceFile File => Tree.File;

    /// <summary>The program that it is for.</summary>
    public Compilation Program { get; }

    public Board Board { get; }

    /// <summary>Those of the board, without the program's own. An unbound terminal is reported in the program's file.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether the board or its program has errors.</summary>
    public bool HasErrors { get; }

    public string ClassName => Program.Circuit.Name + "Board";

    /// <summary>The packages that its class needs.</summary>
    public IReadOnlyList<string> Packages => Board.Packages;

    public static BoardCompilation Create(SourceFile file, Compilation program) => Create(SyntaxTree.ParseBoard(file), program);

    public static BoardCompilation Create(SyntaxTree tree, Compilation program) => new(tree, program);
}
