namespace LogoGen;

public sealed partial class Controller
{
    private readonly TaskCompletionSource _completion = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource _shuttingDown = new();
    private readonly Lock _lifecycle = new();
    private readonly List<IWatchdog> _watchdogs = [];
    private Storage? _storage;
    private SystemdNotifier? _systemd;
    private ExitGuard? _exitGuard;
    private ScanThread? _scanThread;
    private Supervisor? _supervisor;
    private bool _used;
    private bool _ended;

    /// <summary>Completes when the controller has ended, with a <see cref="ControllerException"/> if it failed or could not start.</summary>
    public Task Completion => _completion.Task;

    /// <summary>Raised at the end, once no cycle runs any more and before the safe state is confirmed.</summary>
    internal event Action? ScanEnded;

    /// <summary>What a hand-over works on. The storage and the threads are there once the start has come that far.</summary>
    internal ControllerParts Parts => new(_options, _cycle, _wallClock, _drivers, _services, _storage, _scanThread, _systemd);

    /// <summary>Starts the controller and waits until SIGINT, SIGTERM, SIGHUP, SIGQUIT or the token ends it.</summary>
    /// <exception cref="ControllerException">The controller could not start, or failed.</exception>
    public void Run(CancellationToken cancellationToken = default)
    {
        using ShutdownSignals signals = new(cancellationToken);
        try
        {
            Start(signals.Token);
            Completion.WaitAsync(signals.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (signals.Token.IsCancellationRequested || _shuttingDown.IsCancellationRequested)
        {
            Shutdown();
            Completion.GetAwaiter().GetResult();
        }
    }

    /// <summary>Opens the state folder and the drivers, starts the services, and returns after the first cycle that follows.</summary>
    /// <param name="cancellationToken">Gives up a start that waits for a service.</param>
    /// <exception cref="ControllerException">The controller could not start. All that it had opened is closed again.</exception>
    /// <exception cref="InvalidOperationException">The controller has been started before.</exception>
    public void Start(CancellationToken cancellationToken = default) => Start(predecessor: null, cancellationToken);

    /// <summary>The same, or in place of a process that runs.</summary>
    internal void Start(IPredecessor? predecessor, CancellationToken cancellationToken)
    {
        lock (_lifecycle)
        {
            RequireUnused();
            _used = true;
            using CancellationTokenSource givingUp = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, _shuttingDown.Token);
            try
            {
                givingUp.Token.ThrowIfCancellationRequested();
                Open(predecessor, givingUp.Token);
            }
            catch (Exception exception)
            {
                ControllerException? failure = _scanThread?.Fault ?? exception switch
                {
                    OperationCanceledException when givingUp.IsCancellationRequested => null,
                    _ => exception as ControllerException ?? new ControllerException(exception.Message, exception),
                };
                ControllerException? outcome = End(failure);

                // A mistake in the caller's code keeps its own type.
                bool isExpected = failure is null || exception is ControllerException or IOException or UnauthorizedAccessException;
                if (outcome is null || (!isExpected && _scanThread?.Fault is null))
                {
                    throw;
                }

                throw outcome;
            }
        }
    }

    /// <summary>Makes the outputs safe, saves the retained state, stops the services and closes the drivers. It may be called again.</summary>
    /// <remarks>
    /// <see cref="Completion"/> tells whether the outputs were confirmed and the state was saved. Called on the scan thread, this method
    /// returns at once and the controller ends after that cycle.
    /// </remarks>
    public void Shutdown()
    {
        if (_scanThread is { IsCurrent: true } scanThread)
        {
            scanThread.RequestEnd();
            return;
        }

        _shuttingDown.Cancel();
        lock (_lifecycle)
        {
            _used = true;
            if (!_ended)
            {
                End(null);
            }
        }
    }

    /// <summary>The same as <see cref="Shutdown"/>.</summary>
    public void Dispose() => Shutdown();

    private void Open(IPredecessor? predecessor, CancellationToken cancellationToken)
    {
        Log.Start();
        MachineIdentity.Require(_options.Machine);
        Program.Seed(_options.Seed ?? Random.Shared.Next());
        predecessor?.Meet(cancellationToken);

        // The folder comes first: a second instance must be refused before it touches the outputs of the first.
        OpenStorage();
        ControllerMode? retainedMode = null;
        if (predecessor is null)
        {
            retainedMode = _storage?.Start();
            _drivers.Open(driver => driver.Open(this));
        }
        else
        {
            predecessor.Prepare();
        }

        _cycle.Prepare(_options.StartMode ?? retainedMode ?? ControllerMode.Run, _storage?.Retainer);
        _requests.Open();
        OpenWatchdogs(predecessor?.SystemdTimeout);

        // The thread that reports the end must not be held up by it.
        _scanThread = new ScanThread(_cycle, _options, Statistics, Log, ended: () => new Thread(Shutdown) { Name = "LogoGen end" }.Start());
        _exitGuard = new ExitGuard(_scanThread.Rescue, Shutdown, Completion);
        _supervisor = new Supervisor(_scanThread, _options, _watchdogs);
        _supervisor.Start();
        if (predecessor is null)
        {
            _scanThread.Start(released: _services.IsEmpty);
            _services.Start(this, cancellationToken);
            _scanThread.Release();
            _systemd?.Ready();
        }
        else
        {
            predecessor.Replace(cancellationToken);
        }
    }

    private void OpenStorage()
    {
        if (_options.StateFolder is not null)
        {
            _storage = new Storage(Program, _wallClock, _options, Baton.Files, Log);
            Faults.Watch(() => _storage.Faults);
            return;
        }

        if (Program.Info.FirstRetentiveBlock is { } block)
        {
            Log.Write(EventSeverity.Warning, StateStore.Source, $"There is no state folder, so retentive blocks such as {block} start anew at each start.");
        }

        if (Program.DataLogs.Count > 0)
        {
            Log.Write(EventSeverity.Warning, DataLogSink.Source, "There is no state folder, so no files are written.");
            Faults.Watch(() => ControllerFaults.NoStorage);
        }
    }

    private void OpenWatchdogs(TimeSpan? systemdTimeout)
    {
        if (_options.HardwareWatchdog is { } device)
        {
            _watchdogs.Add(HardwareWatchdog.Open(device, Baton.Files, Log));
        }

        _systemd = _options.NotifySystemd ? SystemdNotifier.Open(Environment.GetEnvironmentVariable, Log) : null;
        if (_systemd is not null)
        {
            _systemd.Timeout ??= systemdTimeout;
            _watchdogs.Add(_systemd);
        }
    }

    /// <returns>What <see cref="Completion"/> fails with, or null after a clean end.</returns>
    private ControllerException? End(ControllerException? startFailure)
    {
        _ended = true;
        _scanThread?.Stop();
        _supervisor?.Stop();
        ScanEnded?.Invoke();
        ControllerException? fault = _scanThread?.Fault;
        Ending ending = new(Log);
        ending.ScanFailed(_drivers.IsSilent ? null : fault);
        ending.Failed(fault is null || _drivers.IsSilent ? startFailure ?? fault : null);
        _requests.Close();

        // Slow devices are being made safe meanwhile, so the state need not wait for one that is dead.
        _storage?.Retainer.Dispose();
        ending.Failed(_storage?.Retainer.Failure);

        // A reset would not reach a dead bus, and would start a plant again that was told to stop.
        _watchdogs.ForEach(watchdog => watchdog.Close(disarm: fault is null));
        _drivers.ConfirmSafeState(ending);
        _storage?.DataLogs?.Dispose();
        ending.Failed(_storage?.DataLogs?.Failure);
        _services.Stop();
        foreach (Func<string?> check in OutputChecks)
        {
            ending.Unconfirmed(_drivers.IsSilent ? null : check());
        }

        _drivers.Close();
        _storage?.Dispose();
        Baton.Files.EmptyPool();
        ControllerException? failure = ending.Conclude();

        // A blocked pipe must not keep the process from ending.
        Log.Stop(TimeSpan.FromSeconds(2));
        _exitGuard?.Dispose();
        if (failure is null)
        {
            _completion.SetResult();
        }
        else
        {
            _completion.SetException(failure);
        }

        return failure;
    }

    private void RequireUnused()
    {
        if (_used)
        {
            throw new InvalidOperationException("The controller has been started or shut down already. Create a new one.");
        }
    }
}
