using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Syntax;

namespace LogoGen.Cli.Workbench;

/// <summary>Notices when a program, or a file that it uses, has been saved.</summary>
/// <remarks>It polls, because change notifications miss editors that replace the file, and do not reach across network drives or into containers.</remarks>
internal sealed class SourceWatcher
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(20);

    private readonly Dictionary<string, (DateTime Written, long Length)> _stamps = [];
    private bool _hasChanged;

    public SourceWatcher(string path, Compilation program)
    {
        // One device of a network project is Plant.lnp#Boiler.
        string file = Enumerable.Range(1, path.Length).Where(end => end == path.Length || path[end] == '#')
            .Select(end => path[..end]).LastOrDefault(File.Exists, path);
        _stamps[file] = StampOf(file);
        Follow(program);
    }

    /// <summary>Watches the files that a program uses too, even those that are missing.</summary>
    public void Follow(Compilation program) => _ = new Compiler.Binding.Naming.Definitions(program.Tree, Note, new());

    public void Follow(string path) => _stamps.TryAdd(path, StampOf(path));

    public async Task WaitAsync(CancellationToken cancellation)
    {
        do
        {
            await Task.Delay(Period, cancellation);
        }
        while (!Poll());
    }

    /// <summary>Whether a file has changed, and the editor has finished writing: it is as it was at the last call.</summary>
    public bool Poll()
    {
        bool isChanging = false;
        foreach (string path in _stamps.Keys.ToList())
        {
            (DateTime, long) stamp = StampOf(path);
            isChanging |= stamp != _stamps[path];
            _stamps[path] = stamp;
        }

        bool hasSettled = _hasChanged && !isChanging;
        _hasChanged = isChanging;
        return hasSettled;
    }

    private static (DateTime, long) StampOf(string path)
    {
        try
        {
            FileInfo file = new(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return (file.LastWriteTimeUtc, file.Length);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return default;
        }
    }

    private SyntaxTree? Note(string path)
    {
        Follow(path);
        return ProgramReader.ResolveOnDisk(path);
    }
}
