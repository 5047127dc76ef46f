using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Boards;

/// <summary>Tells board files from others, and names that of a program.</summary>
internal static class BoardPaths
{
    public const string Extension = ".board";

    public static bool IsBoard(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    public static string Of(string programPath) => CompanionPaths.Of(programPath, Extension);
}
