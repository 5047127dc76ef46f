using System.Collections.Concurrent;

namespace LogoGen;

/// <summary>Runs a program in real time on a thread of its own, with its drivers and services.</summary>
/// <remarks>
/// Once the controller has started, the program belongs to the scan thread. Other threads read a <see cref="ControllerSnapshot"/>, and
/// change the program through <see cref="WriteAsync(WriteBatch)"/> or <see cref="InvokeAsync(Action)"/>. A controller starts only once.
/// </remarks>
public sealed partial class Controller : IDisposable
{
    private readonly ControllerOptions _options;
    private readonly DriverSet _drivers;
    private readonly RequestQueue _requests = new();
    private readonly WallClock _wallClock;
    private readonly ScanCycle _cycle;
    private readonly ServiceSet _services;

    /// <summary>Creates a controller for a program. Nothing runs or is opened until it starts.</summary>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public Controller(LogoProgram program, ControllerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        _options = options is null ? new() : options with { };
        _options.Validate();
        _options.StateFolder = _options.StateFolder is { } folder ? Path.GetFullPath(folder) : null;
        Program = program;
        Log = new ControllerLog(_options.LogWriter);
        _drivers = new DriverSet(Log);
        foreach ((Terminal output, int value) in program.Info.SafeValues)
        {
            _drivers.SetSafeValue(output, value);
        }

        _services = new ServiceSet(Log);
        _wallClock = new WallClock(_options, _options.TimeZone ?? _options.TimeProvider.LocalTimeZone, Log);
        Clock = new ControllerClock(this, _wallClock);
        _cycle = new ScanCycle(program, _options, _wallClock, _drivers, _requests, Log);
        if (program.Info.DiagnosticInputs.Count > 0)
        {
            BeforeScan += new DiagnosticInputs(program, Faults).Load;
        }
    }

    /// <summary>Raised on the scan thread before each scan, once the inputs are read. An exception ends the controller.</summary>
    public event Action? BeforeScan
    {
        add => _cycle.BeforeScan += value;
        remove => _cycle.BeforeScan -= value;
    }

    /// <summary>Raised on the scan thread after each scan, before the outputs are written. An exception ends the controller.</summary>
    public event Action? AfterScan
    {
        add => _cycle.AfterScan += value;
        remove => _cycle.AfterScan -= value;
    }

    /// <summary>The program. Any thread may use its <see cref="LogoProgram.Info"/>; the rest belongs to the scan thread.</summary>
    public LogoProgram Program { get; }

    /// <summary>The time from the start of one cycle to the start of the next.</summary>
    public TimeSpan ScanPeriod => _options.ScanPeriod;

    /// <summary>The folder for retained state, where a service may keep files of its own too; null if nothing is kept.</summary>
    public string? StateFolder => _options.StateFolder;

    /// <summary>The time zone of the local time. The menu can give it another summer time.</summary>
    public TimeZoneInfo TimeZone => _wallClock.Zone;

    /// <summary>The controller's own clock, which can be set without touching the machine's.</summary>
    public ControllerClock Clock { get; }

    /// <summary>What is wrong now, such as a failed device or a full disk.</summary>
    public FaultMonitor Faults { get; } = new();

    /// <summary>RUN or STOP. It is STOP before the start and after the end.</summary>
    public ControllerMode Mode => _cycle.Mode;

    /// <summary>What has happened lately. Drivers and services write to it too.</summary>
    public ControllerLog Log { get; }

    /// <summary>How long the cycles take and how punctual they are.</summary>
    public CycleStatistics Statistics { get; } = new();

    /// <summary>What the drivers and services pass on in a hand-over.</summary>
    internal Baton Baton { get; } = new();

    /// <summary>For services that switch outputs. Each is asked once they have stopped, and names the outputs that it could not confirm.</summary>
    internal ConcurrentQueue<Func<string?>> OutputChecks { get; } = [];

    /// <summary>The first service of a kind, if there is one.</summary>
    internal T? FindService<T>()
        where T : class
    {
        foreach (IControllerService service in _services.All)
        {
            if (service is T found)
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>Adds a driver, which the controller then owns. Drivers are called in the order in which they were added.</summary>
    /// <returns>This controller.</returns>
    /// <exception cref="InvalidOperationException">The controller has started.</exception>
    public Controller Add(IIODriver driver)
    {
        ArgumentNullException.ThrowIfNull(driver);
        RequireUnused();
        _drivers.Add(driver);
        return this;
    }

    /// <summary>Adds a service. Services start in the order in which they were added, and stop in reverse.</summary>
    /// <returns>This controller.</returns>
    /// <exception cref="InvalidOperationException">The controller has started.</exception>
    public Controller AddService(IControllerService service)
    {
        ArgumentNullException.ThrowIfNull(service);
        RequireUnused();
        _services.Add(service);
        return this;
    }

    /// <summary>Sets what an output takes in the safe state. Without one, a digital output is 0 and an analog output holds its value.</summary>
    /// <param name="output">A Q or an AQ.</param>
    /// <param name="value">0 or 1, or the analog preset.</param>
    /// <exception cref="ArgumentException">The terminal is no output, or cannot hold the value.</exception>
    /// <exception cref="InvalidOperationException">The drivers have been opened.</exception>
    public void SetSafeValue(Terminal output, int value) => _drivers.SetSafeValue(output, value);

    /// <inheritdoc cref="SetSafeValue(Terminal, int)"/>
    /// <param name="output">The name or address of a Q or an AQ.</param>
    /// <param name="value">0 or 1, or the analog preset.</param>
    public void SetSafeValue(string output, int value) => SetSafeValue(
        Program.Info.Find(output)?.Terminal ?? throw new ArgumentException($"{Program.Info.Name} has no output '{output}'.", nameof(output)), value);

    /// <summary>What an output takes in the safe state, so that a driver can claim it at that value.</summary>
    /// <param name="output">A Q or an AQ. An AQ without a preset gives its last value, which is 0 before the first scan.</param>
    /// <exception cref="ArgumentException">The terminal is no output.</exception>
    public int GetSafeValue(Terminal output) => _drivers.GetSafeValue(output);

    /// <summary>The files of each data log, oldest first. Open one with <see cref="FileShare.ReadWrite"/>, since it may be growing.</summary>
    public IReadOnlyList<FileInfo> GetDataLogFiles() => _options.StateFolder is { } folder ? DataLogWriter.List(folder) : [];
}
