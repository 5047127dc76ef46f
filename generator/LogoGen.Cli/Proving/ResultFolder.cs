using LogoGen.Proofs;

namespace LogoGen.Cli.Proving;

/// <summary>A folder that an option names, for files that are numbered like the rules.</summary>
internal sealed class ResultFolder
{
    private readonly string _path;

    private ResultFolder(string path) => _path = path;

    /// <summary>Null if the option is not given.</summary>
    /// <exception cref="CommandException">It does not name a folder.</exception>
    public static ResultFolder? Of(string option, string? path) => path switch
    {
        null => null,
        _ when string.IsNullOrWhiteSpace(path) || File.Exists(path) =>
            throw new CommandException(ExitCode.WrongCall, $"{option} takes a folder, not '{path}'."),
        _ => new ResultFolder(path),
    };

    /// <returns>The path of the file.</returns>
    public string Write(string name, byte[] content)
    {
        Directory.CreateDirectory(_path);
        string file = Path.Combine(_path, name);
        File.WriteAllBytes(file, content);
        return file;
    }

    /// <returns>The arguments with which <c>logogen sim FILE</c> plays it.</returns>
    public string[] Write(int number, Trace trace) => ["--inputs", Write($"{number}.csv", System.Text.Encoding.UTF8.GetBytes(trace.Stimuli)), .. trace.Options];
}
