using LogoGen.Compiler;
using LogoGen.Compiler.Boards;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Import;
using LogoGen.Compiler.Import.Printing;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Cli.Loading;

/// <summary>Compiles the programs in a file on disk. What goes wrong becomes a diagnostic.</summary>
internal static class ProgramReader
{
    // No encoding takes more for one character.
    private const long MaxBytes = 4L * SourceFile.MaxLength;

    /// <summary>Every program in the file; always at least one, if only to carry the error.</summary>
    /// <param name="path">A file, or one device of a network project: <c>Plant.lnp#Boiler</c>.</param>
    public static IReadOnlyList<Compilation> ReadAll(string path) => [.. Parse(path).Select(tree => Compilation.Create(tree, ResolveOnDisk))];

    /// <summary>The one program that a command is to work on, after printing its diagnostics. Null if it has errors.</summary>
    /// <exception cref="CommandException">The path is that of a board or a rules file.</exception>
    public static Compilation? Read(string path, TextWriter diagnostics)
    {
        if (BoardPaths.IsBoard(path) || RulePaths.IsRules(path))
        {
            string kind = BoardPaths.IsBoard(path) ? "board" : "rules";
            throw new CommandException(ExitCode.WrongCall, $"{path} is a {kind} file. Name its program, the .logo or Soft Comfort file.");
        }

        Compilation compilation = TheOne(ReadAll(path));
        foreach (Diagnostic diagnostic in compilation.Diagnostics)
        {
            diagnostics.WriteLine(diagnostic);
        }

        return compilation.HasErrors ? null : compilation;
    }

    /// <exception cref="CommandException">They are the devices of a network project.</exception>
    public static Compilation TheOne(IReadOnlyList<Compilation> programs)
    {
        string paths = string.Join(", ", programs.Select(program => $"'{program.Tree.File.Path}'"));
        return programs is [var only]
            ? only
            : throw new CommandException(ExitCode.WrongCall, $"The project has {programs.Count} devices. Name one of them: {paths}.");
    }

    public static SyntaxTree? ResolveOnDisk(string path) => File.Exists(path) ? Parse(path)[0] : null;

    /// <summary>As <see cref="ResolveOnDisk"/>, but also for one device of a network project.</summary>
    public static SyntaxTree? ResolveAnyProgram(string path)
    {
        string project = path[..Math.Max(0, path.LastIndexOf('#'))];
        return ResolveOnDisk(path) ?? (File.Exists(project) ? Parse(project).Find(tree => tree.File.Path.Is(path)) : null);
    }

    /// <summary>Reads a whole file, but stops at the limit even where its length is not known, as for a pipe.</summary>
    /// <exception cref="IOException">The file cannot be read, or is too large.</exception>
    public static byte[] ReadBytes(string path)
    {
        if (!File.Exists(path))
        {
            throw new IOException(Directory.Exists(path) ? "it is a folder. Name a file in it." : "it does not exist. Check the path.");
        }

        try
        {
            using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using MemoryStream content = new();
            byte[] buffer = new byte[64 * 1024];
            for (int count; (count = file.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, content.Length + count <= MaxBytes ? count : throw new IOException($"it is larger than {MaxBytes >> 20} MB."));
            }

            return content.ToArray();
        }
        catch (UnauthorizedAccessException exception)
        {
            throw new IOException("permission to read it is denied.", exception);
        }
    }

    private static List<SyntaxTree> Parse(string path)
    {
        int mark = Enumerable.Range(0, path.Length).LastOrDefault(i => path[i] == '#' && SoftComfort.HasExtension(path[..i]), -1);
        (string file, string? device) = mark < 0 || File.Exists(path) ? (path, null) : (path[..mark], path[(mark + 1)..]);
        try
        {
            byte[] content = ReadBytes(file);
            return SoftComfort.Claims(file, content)
                ? [.. Pick(SoftComfort.Import(file, content), file, device).Select(program => ImportedText.Parse(program.File))]
                : [SyntaxTree.Parse(ProgramText.Read(file, content))];
        }
        catch (IOException exception)
        {
            SourceFile empty = new(file, "");
            return [new SyntaxTree(empty, [], [Problems.UnreadableFile.At(empty.At(default), exception.Message)])];
        }
    }

    // A file without devices is a single program, or the error that says why its devices are not known.
    private static IReadOnlyList<ImportedProgram> Pick(IReadOnlyList<ImportedProgram> programs, string file, string? device) =>
        device is null || programs is [{ Device: null }] ? programs
        : programs.FirstOrDefault(program => program.Device!.Is(Identifiers.FromTitle(device) ?? "")) is { } chosen ? [chosen]
        : throw new CommandException(
            ExitCode.WrongCall, $"{file} has no device '{device}'. It has {string.Join(", ", programs.Select(program => program.Device))}.");
}
