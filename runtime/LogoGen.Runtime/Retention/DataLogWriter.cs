namespace LogoGen;

/// <summary>Writes the data logs of a program twice a second, on a thread of its own, and once more when it is disposed.</summary>
internal sealed class DataLogWriter : IDisposable
{
    private const string FolderName = "logs";

    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly ManualResetEventSlim _ending = new(false, spinCount: 0);
    private readonly List<DataLogSink> _sinks = [];
    private readonly ControllerLog _log;
    private readonly Thread _thread;

    public DataLogWriter(LogoProgram program, StateFolder folder, ControllerLog log)
    {
        _log = log;
        foreach (DataLogBuffer buffer in program.DataLogs)
        {
            _sinks.Add(new DataLogSink(buffer, Path.Combine(folder.Path, FolderName), log, folder));
        }

        _thread = new Thread(Run) { Name = "LogoGen data log", IsBackground = true };
    }

    /// <summary>After <see cref="Dispose"/>: why the last rows are not on the disk, or null if they are. It has been logged.</summary>
    public ControllerException? Failure { get; private set; }

    /// <summary>What keeps rows from being written now. Any thread may ask.</summary>
    public ControllerFaults Faults
    {
        get
        {
            ControllerFaults faults = ControllerFaults.None;
            foreach (DataLogSink sink in _sinks)
            {
                faults |= sink.Fault;
            }

            return faults;
        }
    }

    /// <summary>The files in a state folder, by name: those of each log together, the oldest first.</summary>
    public static FileInfo[] List(string stateFolder)
    {
        DirectoryInfo folder = new(Path.Combine(stateFolder, FolderName));
        FileInfo[] files = folder.Exists ? folder.GetFiles("*.csv") : [];
        Array.Sort(files, (first, second) => string.CompareOrdinal(first.Name, second.Name));
        return files;
    }

    /// <summary>Until this is called, the rows wait in their buffers.</summary>
    public void Start() => _thread.Start();

    public void Dispose()
    {
        _ending.Set();
        if (_thread.IsAlive && !_thread.Join(Patience))
        {
            Fail("The disk does not answer. The last rows of the data log may not have been written.");
            return;
        }

        _ending.Dispose();
        if (_sinks.Exists(sink => sink.IsFailing))
        {
            Fail("The last rows of the data log were NOT written.");
        }
    }

    private void Fail(string message)
    {
        Failure = new ControllerException(message);
        _log.Write(EventSeverity.Error, DataLogSink.Source, message);
    }

    private void Run()
    {
        bool last;
        do
        {
            last = _ending.Wait(Period);
            foreach (DataLogSink sink in _sinks)
            {
                sink.Flush(last);
            }
        }
        while (!last);
    }
}
