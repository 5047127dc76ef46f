namespace LogoGen;

/// <summary><c>state.dropped</c>: the whole state from before the last start that dropped something.</summary>
/// <remarks>
/// A LogoGen that keeps no earlier states leaves the only copy of a count there, so its file is taken in. The sequence number 0 marks a file
/// that has nothing more to give.
/// </remarks>
internal sealed class DroppedFile(StateFolder folder, ControllerLog log)
{
    private const string Name = "state.dropped";

    private StoredState? _toWrite;

    /// <returns>A state that has not been taken in yet, if there is one.</returns>
    public StoredState? Take()
    {
        using StateFile file = new(folder.Path, Name);
        try
        {
            return _toWrite = file.Read() is { } state && file.Sequence > 0 ? state : null;
        }
        catch (Exception exception) when (exception is InvalidDataException or ControllerException || StateFolder.IsDiskFailure(exception))
        {
            log.Write(EventSeverity.Information, StateStore.Source, $"{file.Path} is not used: {exception.Message.TrimEnd('.')}.");
            return null;
        }
    }

    public void Replace(StoredState state) => _toWrite = state;

    /// <summary>Call it once both state files are written: they need the space more, and must hold what was taken in.</summary>
    public void Flush()
    {
        if (_toWrite is null)
        {
            return;
        }

        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        writer.Write(new byte[StateFile.HeaderLength]);
        StateFormat.Write(writer, _toWrite);
        byte[] bytes = stream.ToArray();
        StateFile.FillHeader(bytes, sequence: 0);
        new StateCopies(folder, log).TryWrite(Path.Combine(folder.Path, Name), bytes);
        _toWrite = null;
    }
}
