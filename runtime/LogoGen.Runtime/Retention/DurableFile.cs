using System.Text;

namespace LogoGen;

/// <summary>Changes files so that a power cut or a full disk at any instant leaves the old one or the new one, whole.</summary>
internal static class DurableFile
{
    public const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    public const UnixFileMode Readable = Private | UnixFileMode.GroupRead | UnixFileMode.OtherRead;
    public const UnixFileMode Executable = Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text), Readable);

    public static void Write(string path, byte[] content, UnixFileMode mode) => Replace(path, draft =>
    {
        using FileStream file = new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        SetMode(draft, mode);
        file.Write(content);
        file.Flush(flushToDisk: true);
    });

    public static void Link(string path, string target) => Replace(path, draft => File.CreateSymbolicLink(draft, target));

    /// <summary>Makes a folder and those above it, which the service's user may enter whatever root's umask is.</summary>
    public static void CreateFolder(string path)
    {
        if (Directory.Exists(path))
        {
            return;
        }

        string parent = Path.GetDirectoryName(path)!;
        CreateFolder(parent);
        Directory.CreateDirectory(path);
        SetMode(path, Executable);
        StateFolder.FlushNames(parent);
    }

    private static void Replace(string path, Action<string> create)
    {
        string folder = Path.GetDirectoryName(path)!;
        CreateFolder(folder);

        // systemd and udev pass over a name that begins with a dot.
        string draft = Path.Combine(folder, $".{Path.GetFileName(path)}.new");
        try
        {
            File.Delete(draft);
            create(draft);
            File.Move(draft, path, overwrite: true);
            StateFolder.FlushNames(folder);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void SetMode(string path, UnixFileMode mode)
    {
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, mode);
        }
    }
}
