namespace LogoGen;

/// <summary>Keeps the retained state in two files and always overwrites the older, so a cut at any byte leaves a whole one.</summary>
internal sealed class StateStore : IDisposable
{
    public const string Source = "retention";

    private const string FirstName = "state.a";
    private const string SecondName = "state.b";

    private readonly StateFolder _folder;
    private readonly ControllerLog _log;
    private readonly StateCopies _copies;
    private readonly StateFile _first;
    private readonly StateFile _second;
    private readonly MemoryStream _bytes = new();
    private readonly BinaryWriter _writer;
    private readonly List<StateFile> _damaged = [];
    private readonly List<StateFile> _unreadable = [];
    private long _sequence;

    public StateStore(StateFolder folder, ControllerLog log)
    {
        (_folder, _log) = (folder, log);
        _copies = new StateCopies(folder, log);
        (_first, _second) = (new StateFile(folder.Path, FirstName), new StateFile(folder.Path, SecondName));
        _writer = new BinaryWriter(_bytes);
    }

    /// <summary>Why the last save failed, or null if it worked.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Whether both files are still where the next start will look, with what was last written to them.</summary>
    public bool IsInPlace => _folder.IsInPlace && _first.IsInPlace && _second.IsInPlace;

    /// <summary>Whether either file holds a whole state.</summary>
    public bool HasCopy => Newer.Sequence >= 0;

    private StateFile Newer => _first.Sequence > _second.Sequence ? _first : _second;

    private StateFile Older => Newer == _first ? _second : _first;

    /// <summary>The latest whole state in a folder that another process may be using; null if there is none.</summary>
    /// <exception cref="ControllerException">It has a later format.</exception>
    public static StoredState? Peek(string folder)
    {
        using StateFile first = new(folder, FirstName), second = new(folder, SecondName);
        StoredState? ofFirst = TryRead(first), ofSecond = TryRead(second);
        return first.Sequence > second.Sequence ? ofFirst : ofSecond;

        static StoredState? TryRead(StateFile file)
        {
            try
            {
                return file.Read();
            }
            catch (InvalidDataException)
            {
                return null;
            }
        }
    }

    /// <returns>The latest whole state, or null if there is none.</returns>
    public StoredState? Load()
    {
        StoredState? first = Read(_first), second = Read(_second);
        StoredState? state = Newer == _first ? first : second;
        _sequence = Math.Max(Newer.Sequence, 0);
        if (state is null && _damaged.Count + _unreadable.Count > 0)
        {
            _log.Write(EventSeverity.Error, Source, "No copy of the retained state is whole. Every block starts anew, with the program's parameters.");
        }

        return state;
    }

    /// <summary>Writes a state to the disk. A failure is reported once, and so is the recovery.</summary>
    public bool TrySave(StoredState state)
    {
        _bytes.SetLength(StateFile.HeaderLength);
        _bytes.Position = StateFile.HeaderLength;
        StateFormat.Write(_writer, state);
        try
        {
            _folder.Claim();
            SetAside();
            Reclaim(_first);
            Reclaim(_second);
            Older.Write(_bytes.GetBuffer().AsSpan(0, (int)_bytes.Length), ++_sequence);
            if (Failure is not null)
            {
                _log.Write(EventSeverity.Information, Source, "The retained state is being saved again.");
            }

            Failure = null;
        }
        catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
        {
            if (Failure is null)
            {
                _log.Write(
                    EventSeverity.Error, Source, $"The retained state cannot be saved, and a power cut would lose what changes now: {exception.Message}");
            }

            Failure = exception;
        }

        return Failure is null;
    }

    public void Dispose()
    {
        _first.Dispose();
        _second.Dispose();
        _writer.Dispose();
    }

    private StoredState? Read(StateFile file)
    {
        try
        {
            return file.Read();
        }
        catch (InvalidDataException exception)
        {
            _log.Write(EventSeverity.Warning, Source, $"{file.Path} is damaged and is not used: {exception.Message}.");
            _damaged.Add(file);
        }
        catch (UnauthorizedAccessException exception)
        {
            // The state is most likely sound, and starting without it would lose it.
            throw new ControllerException($"{file.Path} may not be read. Give the folder and its files to the user that runs the controller.", exception);
        }
        catch (IOException exception)
        {
            _log.Write(EventSeverity.Warning, Source, $"{file.Path} cannot be read and is not used: {exception.Message}");
            _unreadable.Add(file);
        }

        return null;
    }

    private void SetAside()
    {
        // A damaged file is copied, so that its space stays claimed. One that could not be read may yet be sound, and is never overwritten.
        foreach (StateFile file in _damaged)
        {
            _copies.TryCopy(file.Path, ".damaged");
        }

        _damaged.Clear();
        while (_unreadable is [StateFile file, ..])
        {
            if (File.Exists(file.Path))
            {
                File.Move(file.Path, file.Path + ".damaged", overwrite: true);
            }

            _unreadable.RemoveAt(0);
        }
    }

    /// <summary>The running program has the true state, so a file that someone else has put there is set aside and outnumbered.</summary>
    private void Reclaim(StateFile file)
    {
        if (file.IsInPlace)
        {
            return;
        }

        _sequence = Math.Max(_sequence, file.Forget());
        string copy = File.Exists(file.Path) && _copies.TryCopy(file.Path, ".replaced") && File.Exists(file.Path + ".replaced")
            ? $" What was there is in {file.Path}.replaced."
            : "";
        _log.Write(
            EventSeverity.Warning,
            Source,
            $"{file.Path} was replaced or removed during the run, and is written anew.{copy} To restore a backup, stop the controller first.");
    }
}
