using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Text;

namespace LogoGen.Cli;

/// <summary>A file that an option tells a command to write.</summary>
internal sealed class OutputFile
{
    private readonly string _option;

    /// <param name="option">The option that names it.</param>
    /// <param name="path">What the user gave. It may have no extension at all, as <c>/dev/stdout</c> has none.</param>
    /// <param name="extensions">Those of the formats that can be written there, with their dots. The first is for a path without one.</param>
    /// <exception cref="CommandException">The path is a folder's, or promises another format.</exception>
    public OutputFile(string option, string path, params string[] extensions)
    {
        (_option, Name) = (option, path);
        string extension = string.Join(" or ", extensions);
        Format = Array.Find(extensions, Path.GetExtension(path).Is) ?? extensions[0];
        if (string.IsNullOrWhiteSpace(path) || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
        {
            throw new CommandException(ExitCode.WrongCall, $"{option} takes the name of a {extension} file, not '{path}'.");
        }

        if (Path.HasExtension(path) && !Path.GetExtension(path).Is(Format))
        {
            throw new CommandException(
                ExitCode.WrongCall,
                $"{option} writes only {extension} files, not {Path.GetExtension(path)}. Call it '{Path.ChangeExtension(path, Format)}'.");
        }
    }

    public string Name { get; }

    /// <summary>The extension of the format that its name asks for.</summary>
    public string Format { get; }

    /// <summary>Whether there is anything to lose. A device or a pipe has no length, and is never read.</summary>
    public bool HasContent => Resolve(Name) is { Exists: true, Length: > 0 };

    /// <summary>The files that a program is made from: its own, and those that it uses.</summary>
    public static List<string> SourcesOf(Compilation program)
    {
        // One device of a network project is Plant.lnp#Boiler.
        string path = program.Tree.File.Path;
        List<string> sources = [File.Exists(path) || !path.Contains('#') ? path : path[..path.LastIndexOf('#')]];
        _ = new Definitions(
            program.Tree,
            used =>
            {
                sources.Add(used);
                return ProgramReader.ResolveOnDisk(used);
            },
            new());
        return sources;
    }

    /// <exception cref="CommandException">It is one of the command's other files, under whatever name.</exception>
    public void KeepApartFrom(IEnumerable<string> others)
    {
        if (others.FirstOrDefault(IsSameFileAs) is { } other)
        {
            throw new CommandException(ExitCode.WrongCall, $"{_option} needs a file of its own: writing '{Name}' would destroy '{other}'.");
        }
    }

    /// <summary>Empties or creates the file, and its folder if that is missing.</summary>
    public StreamWriter Create()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(Name))!);
        return new StreamWriter(Name) { NewLine = "\n" };
    }

    public void Write(string text)
    {
        using StreamWriter writer = Create();
        writer.Write(text);
    }

    public void Write(byte[] content)
    {
        using StreamWriter writer = Create();
        writer.BaseStream.Write(content);
    }

    private static FileInfo Resolve(string path)
    {
        FileInfo file = new(path);
        return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
    }

    // .NET does not tell a file's identity. A hard link, a linked folder and another letter case all show the same time and bytes.
    private bool IsSameFileAs(string path)
    {
        if (path.Length == 0)
        {
            return false;
        }

        FileInfo own = Resolve(Name);
        FileInfo other = Resolve(path);
        return own.FullName == other.FullName
            || (HasContent && other.Exists && own.Length == other.Length && own.LastWriteTimeUtc == other.LastWriteTimeUtc
                && File.ReadAllBytes(Name).AsSpan().SequenceEqual(File.ReadAllBytes(path)));
    }
}
