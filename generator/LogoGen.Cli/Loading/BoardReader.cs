using LogoGen.Compiler;
using LogoGen.Compiler.Boards;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;

namespace LogoGen.Cli.Loading;

/// <summary>Finds and compiles board files on disk.</summary>
internal static class BoardReader
{
    /// <summary>The board that a command is to work on, after printing its diagnostics. Null if it has errors.</summary>
    /// <param name="program">A program without errors.</param>
    /// <param name="programPath">The program as the command line names it.</param>
    /// <param name="boardPath">Null for the board file beside the program.</param>
    /// <param name="diagnostics">Where to print.</param>
    /// <exception cref="CommandException">There is no board file.</exception>
    public static BoardCompilation? Read(Compilation program, string programPath, string? boardPath, TextWriter diagnostics)
    {
        string path = boardPath ?? FindBeside(program) ?? throw new CommandException(
            ExitCode.BadInput,
            $"There is no {BoardPaths.Of(program.Tree.File.Path)}, which says what each terminal is wired to. "
            + $"'logogen board {programPath}' writes a first one.");
        BoardCompilation board = Compile(path, program);
        foreach (Diagnostic diagnostic in board.Diagnostics)
        {
            diagnostics.WriteLine(diagnostic);
        }

        return board.HasErrors ? null : board;
    }

    public static BoardCompilation Compile(string path, Compilation program) => BoardCompilation.Create(Companions.Parse(path, SyntaxTree.ParseBoard), program);

    /// <summary>The board file of a program; null if it has none.</summary>
    public static string? FindBeside(Compilation program) => Companions.Find(program, BoardPaths.Extension);
}
