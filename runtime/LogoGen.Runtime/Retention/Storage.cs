namespace LogoGen;

/// <summary>All that a controller keeps in its state folder.</summary>
internal sealed class Storage : IDisposable
{
    private readonly StateFolder _folder;

    /// <summary>Locks the folder. Nothing is read or written yet.</summary>
    /// <exception cref="ControllerException">The folder is in use, or cannot be made.</exception>
    public Storage(LogoProgram program, WallClock clock, ControllerOptions options, SharedFiles files, ControllerLog log)
    {
        _folder = new StateFolder(options.StateFolder!, files);
        Retainer = new Retainer(program, clock, _folder, options, log);
        DataLogs = program.DataLogs.Count > 0 ? new DataLogWriter(program, _folder, log) : null;
    }

    public Retainer Retainer { get; }

    public DataLogWriter? DataLogs { get; }

    /// <summary>What keeps anything from being written now. Any thread may ask.</summary>
    public ControllerFaults Faults => Retainer.Faults | (DataLogs?.Faults ?? ControllerFaults.None);

    /// <summary>Restores the program, and starts writing.</summary>
    /// <returns>The retained mode, if there is one.</returns>
    public ControllerMode? Start()
    {
        DataLogs?.Start();
        return Retainer.Start();
    }

    /// <summary>Starts writing for a program that runs already, once the process before has written for the last time.</summary>
    public void TakeUpFiles()
    {
        DataLogs?.Start();
        Retainer.TakeUpFiles();
    }

    /// <summary>Unlocks the folder. The writers have been disposed before.</summary>
    public void Dispose() => _folder.Dispose();
}
