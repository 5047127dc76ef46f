namespace LogoGen.Menu.Settings;

/// <summary>The settings of one controller's menu, and their file in its state folder. Any thread may use it.</summary>
internal sealed class SettingsFile
{
    private const int LongestFile = 1 << 20;

    // A password that cannot be read must not become no password.
    private static readonly MenuSettings Locked = new() { AdministratorPassword = PasswordHash.Decoy, ProgramPassword = PasswordHash.Decoy };

    private readonly Lock _gate = new();
    private readonly string? _path;
    private volatile MenuSettings _current = new();

    /// <param name="stateFolder">Null keeps nothing.</param>
    /// <exception cref="ControllerException">The file has a later format.</exception>
    public SettingsFile(string? stateFolder)
    {
        _path = stateFolder is null ? null : Path.Combine(stateFolder, "menu");
        if (_path is not null && Path.Exists(_path))
        {
            MenuSettings? read = SettingsFormat.Read(ReadBytes(_path), _path);
            _current = read ?? Locked;
            Complaint = read is null ? $"{_path} is damaged or cannot be read, so no password works. Restore it or delete it, and restart." : null;
        }
    }

    public MenuSettings Current => _current;

    /// <summary>What is wrong with the file that was found, if anything.</summary>
    public string? Complaint { get; }

    /// <summary>Changes the settings, once they are on the disk.</summary>
    /// <returns>Why they could not be written, and so stay as they were; or null.</returns>
    public string? Change(Func<MenuSettings, MenuSettings> change)
    {
        // The file may yet be mended, and the passwords that stand in for its own must not be written.
        if (Complaint is not null)
        {
            return Complaint;
        }

        lock (_gate)
        {
            try
            {
                MenuSettings next = change(_current);
                if (_path is not null)
                {
                    DurableFile.Write(_path, SettingsFormat.Write(next), DurableFile.Private);
                }

                _current = next;
                return null;
            }
            catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
            {
                return exception.Message;
            }
        }
    }

    private static byte[] ReadBytes(string path)
    {
        try
        {
            return new FileInfo(path).Length <= LongestFile ? File.ReadAllBytes(path) : [];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
