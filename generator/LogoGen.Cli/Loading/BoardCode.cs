using LogoGen.Compiler;
using LogoGen.Compiler.Emit;
using LogoGen.Diagrams;

namespace LogoGen.Cli.Loading;

/// <summary>The C# of a program on its board, and the libraries that it calls. Running and building compile the same.</summary>
/// <param name="board">A board file without errors.</param>
internal sealed class BoardCode(BoardCompilation board)
{
    private const string Namespace = "Programs";

    private static readonly EmitOptions Options = new(Namespace, Optimize: true) { OmitsApi = true };

    /// <summary>The full name of the board's class.</summary>
    public string ClassName => $"{Namespace}.{board.ClassName}";

    public bool ServesMenu => board.Board.ServesMenu;

    public string EmitBoard() => BoardEmitter.Emit(board, Options);

    public string[] EmitSources()
    {
        string[] sources = [ProgramEmitter.Emit(board.Program, Options), EmitBoard()];
        return board.Packages.Contains("LogoGen.Web") ? [.. sources, DiagramEmitter.Emit(board.Program.Circuit, board.Board, Namespace)] : sources;
    }

    public IReadOnlyList<string> FindLibraries() => ToolLibraries.With(["LogoGen.Gpio", .. board.Packages]);
}
