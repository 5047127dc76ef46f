namespace LogoGen;

/// <summary>Retains the setting of the clock. It has a file of its own, so the state files stay as every release reads them.</summary>
/// <remarks>The file is replaced whole, and is absent while the clock shows the machine's time.</remarks>
internal sealed class ClockFile(StateFolder folder, WallClock clock, ControllerLog log)
{
    private readonly string _path = Path.Combine(folder.Path, "clock");
    private ClockSetting? _saved;
    private long _nextTry;

    /// <summary>Why the present setting is not on the disk, or null if the last save worked.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Gives the clock its retained setting, before the start.</summary>
    /// <exception cref="ControllerException">The file may not be read, or has a later format.</exception>
    public void Restore()
    {
        if (!File.Exists(_path))
        {
            return;
        }

        _saved = ClockFormat.Read(ReadBytes(), _path);
        if (_saved is null)
        {
            log.Write(EventSeverity.Warning, WallClock.Source, $"{_path} is damaged and is not used. The clock shows the machine's time until it is set.");
        }
        else
        {
            clock.Restore(_saved);
        }
    }

    /// <summary>Notes what the file holds, for a clock that has its setting from the process before.</summary>
    public void TakeUp() => _saved = File.Exists(_path) ? ClockFormat.Read(ReadBytes(), _path) : null;

    /// <summary>Saves a changed setting, but not more often than once in an interval, however often a client sets the clock.</summary>
    public void SaveIfDue(long now, long interval)
    {
        if (now >= _nextTry && Save())
        {
            _nextTry = now + interval;
        }
    }

    /// <summary>Saves a changed setting. A failure is reported once, and so is the recovery.</summary>
    /// <returns>Whether there was anything to try.</returns>
    public bool Save()
    {
        ClockSetting? setting = clock.Setting is { CanBeRetained: true } retained ? retained : null;
        if (Failure is null && setting == _saved && (setting is null || File.Exists(_path)))
        {
            return false;
        }

        try
        {
            Store(setting);
            if (Failure is not null)
            {
                log.Write(EventSeverity.Information, WallClock.Source, "The setting of the clock is saved now.");
            }

            (_saved, Failure) = (setting, null);
        }
        catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
        {
            if (Failure is null)
            {
                log.Write(EventSeverity.Error, WallClock.Source, $"The setting of the clock cannot be saved, and a restart would lose it: {exception.Message}");
            }

            Failure = exception;
        }

        return true;
    }

    private byte[] ReadBytes()
    {
        try
        {
            return new FileInfo(_path).Length <= ClockFormat.LongestFile ? File.ReadAllBytes(_path) : [];
        }
        catch (UnauthorizedAccessException exception)
        {
            throw new ControllerException($"{_path} may not be read. Give the folder and its files to the user that runs the controller.", exception);
        }
        catch (IOException)
        {
            // A bad sector is damage like any other, and no reason to keep the plant from starting.
            return [];
        }
    }

    private void Store(ClockSetting? setting)
    {
        folder.Claim();
        if (setting is null)
        {
            File.Delete(_path);
            StateFolder.FlushNames(folder.Path);
        }
        else
        {
            new StateCopies(folder, log).Replace(_path, file => file.Write(ClockFormat.Write(setting)));
        }
    }
}
