using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Import;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Cli.Loading;

/// <summary>Finds and parses the files that belong to a program by their name: its board file and its rules file.</summary>
internal static class Companions
{
    /// <summary>The file of a program that has an extension; null if there is none.</summary>
    public static string? Find(Compilation program, string extension)
    {
        string wanted = CompanionPaths.Of(program.Tree.File.Path, extension);
        return File.Exists(wanted) ? wanted : Neighbours(wanted).FirstOrDefault(wanted.Is);
    }

    /// <summary>The program that a file belongs to; null if there is none.</summary>
    public static Compilation? FindProgram(string companionPath)
    {
        // The devices of a network project are known only once it is read.
        string stem = Path.GetFileNameWithoutExtension(companionPath);
        List<Compilation> programs = [.. Neighbours(companionPath)
            .Where(path => Path.GetExtension(path).Is(".logo") || SoftComfort.HasExtension(path))
            .Where(path => Path.GetFileNameWithoutExtension(path) is var name && (name.Is(stem) || name.Is(Path.GetFileNameWithoutExtension(stem))))
            .SelectMany(ProgramReader.ReadAll)
            .Where(program => !program.IsLibrary)];
        string? found = CompanionPaths.ProgramOf(companionPath, programs.Select(program => program.Tree.File.Path));
        return programs.Find(program => program.Tree.File.Path == found);
    }

    /// <summary>A file that cannot be read gives a tree with that error.</summary>
    public static SyntaxTree Parse(string path, Func<SourceFile, SyntaxTree> parse)
    {
        try
        {
            return parse(ProgramText.Read(path, ProgramReader.ReadBytes(path)));
        }
        catch (IOException exception)
        {
            SourceFile empty = new(path, "");
            return new SyntaxTree(empty, [], [Problems.UnreadableFile.At(empty.At(default), exception.Message)]);
        }
    }

    /// <summary>The files in the folder of a path, spelled as that is.</summary>
    private static List<string> Neighbours(string path)
    {
        string folder = path[..^Path.GetFileName(path).Length];
        try
        {
            return [.. Directory.EnumerateFiles(folder.Length == 0 ? "." : folder).Select(file => folder + Path.GetFileName(file))];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
