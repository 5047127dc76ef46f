namespace LogoGen;

/// <summary>What happens in one cycle, and the change between RUN and STOP. It runs on the scan thread and knows nothing of pacing.</summary>
internal sealed class ScanCycle(
    LogoProgram program, ControllerOptions options, WallClock clock, DriverSet drivers, RequestQueue requests, ControllerLog log)
{
    private readonly ControllerSnapshot _state = new();
    private readonly ScanClock _time = new(options.TimeProvider, options.ScanPeriod);
    private Retainer? _retainer;
    private volatile ControllerMode _mode;
    private ControllerMode _wanted;
    private TimeSpan _delayLeft;
    private bool _mustRestart;
    private bool _scanned;

    public event Action? BeforeScan;

    public event Action? AfterScan;

    public SnapshotBuffer Published { get; } = new();

    /// <summary>After a stall the scan thread cannot say so itself, but the outputs are safe.</summary>
    public ControllerMode Mode => drivers.IsTripped ? ControllerMode.Stop : _mode;

    public bool IsTripped => drivers.IsTripped;

    /// <summary>RUN or STOP, as it is retained.</summary>
    public ControllerMode WantedMode => _wanted;

    public void Prepare(ControllerMode wanted, Retainer? retainer)
    {
        _retainer = retainer;
        (_mode, _wanted, _delayLeft) = (ControllerMode.Starting, wanted, options.PowerOnDelay);
        clock.Start(program.Info.UsesClock);
        Publish();
    }

    /// <summary>Runs one cycle.</summary>
    /// <param name="released">Whether the start-up is complete, so that the program may run.</param>
    public void Run(bool released)
    {
        drivers.ReadInputs(program.Image);
        requests.BeforeScan(program);
        drivers.ThrowIfUnsafe();
        bool timeMoves = _time.TryAdvance(out TimeSpan elapsed);
        clock.Update();
        if (_mode == ControllerMode.Starting)
        {
            _delayLeft -= elapsed;
            if (released && (_delayLeft <= TimeSpan.Zero || _wanted == ControllerMode.Stop))
            {
                Enter(_wanted);
            }
        }

        if (_mode == ControllerMode.Run && timeMoves)
        {
            Scan(elapsed);
        }
        else
        {
            program.ExchangeMemory();
        }

        Publish();
        requests.AfterScan();
        _retainer?.Sample(_wanted);
    }

    public void SetMode(ControllerMode mode)
    {
        _wanted = mode;
        if (_mode != ControllerMode.Starting && _mode != mode)
        {
            Enter(mode);
        }
    }

    public void CutPower()
    {
        LeaveRun(ControllerMode.Starting);
        program.LosePower();
        (_delayLeft, _mustRestart) = (options.PowerOnDelay, false);
        log.Write(EventSeverity.Information, ControllerLog.Controller, "Simulated power cut.");
    }

    /// <summary>Ends the last cycle in the safe state. The wanted mode stays, for the next start.</summary>
    public void End()
    {
        LeaveRun(ControllerMode.Stop);
        drivers.ThrowIfUnsafe();
        Publish();
    }

    /// <summary>Hands over the state to be saved at the end, between two scans.</summary>
    public void Retain() => _retainer?.SampleLast(_wanted);

    /// <summary>Asks for the safe state for good, on the scan thread.</summary>
    public void Trip()
    {
        Published.Trip(drivers.Safe);
        drivers.Trip();
    }

    /// <summary>Asks for the safe state for good, on any other thread.</summary>
    public void Rescue()
    {
        Published.Trip(drivers.Safe);
        drivers.Rescue();
    }

    /// <summary>Between two cycles, for the process that takes over.</summary>
    public CycleState Freeze() => new()
    {
        Mode = _mode,
        WantedMode = _wanted,
        DelayLeft = _delayLeft,
        MustRestart = _mustRestart,
        HasScanned = _scanned,
        ScanCount = _state.ScanCount,
        Instant = _time.LatestInstant(),
        ClockOffset = clock.Setting?.Offset,
        ClockBasis = clock.Setting?.Basis ?? default,
        WasClockSetInThisRun = clock.WasSetInThisRun,
    };

    /// <summary>Makes the first cycle the one that follows the last of another process.</summary>
    public void Thaw(CycleState state)
    {
        _mode = state.Mode;
        _wanted = state.WantedMode;
        _delayLeft = state.DelayLeft;
        _mustRestart = state.MustRestart;
        _scanned = state.HasScanned;
        _state.ScanCount = state.ScanCount;
        if (state.Instant is long instant)
        {
            _time.ContinueFrom(instant);
        }

        if (state.ClockOffset is TimeSpan offset)
        {
            clock.Inherit(new ClockSetting(offset, state.ClockBasis), state.WasClockSetInThisRun);
        }
    }

    /// <summary>Drives the outputs from now on, which another process did until now.</summary>
    public void TakeOutputs()
    {
        drivers.TakeOutputs(program.Image);
        if (_mode != ControllerMode.Run)
        {
            drivers.EnterSafeState();
        }
    }

    /// <summary>Keeps some outputs at their safe values whatever the program says, and frees all others.</summary>
    public void Withhold(Terminal[] outputs)
    {
        drivers.Withheld = outputs;
        if (_scanned)
        {
            drivers.WriteOutputs(program.Image);
        }
    }

    public void Capture(ControllerSnapshot snapshot, List<SignalInfo> signals)
    {
        snapshot.CopyFrom(_state);
        snapshot.CopyBlocksFrom(program, signals);
    }

    private void Scan(TimeSpan elapsed)
    {
        BeforeScan?.Invoke();

        // Time spent outside RUN does not count for a retentive timer.
        program.ScanAt(_scanned ? elapsed : TimeSpan.Zero, clock.IsValid ? clock.Now.DateTime : null, clock.Now.Offset);
        _scanned = true;
        _state.ScanCount++;
        AfterScan?.Invoke();
        drivers.WriteOutputs(program.Image);
    }

    private void Enter(ControllerMode mode)
    {
        if (mode == ControllerMode.Stop)
        {
            LeaveRun(mode);
        }
        else if (_mustRestart)
        {
            program.Restart();
        }

        (_mode, _mustRestart) = (mode, mode == ControllerMode.Stop);
        log.Write(EventSeverity.Information, ControllerLog.Controller, mode == ControllerMode.Run ? "RUN" : "STOP");
    }

    private void LeaveRun(ControllerMode mode)
    {
        drivers.EnterSafeState();
        program.Image.CopyOutputsFrom(drivers.Safe);
        (_mode, _scanned) = (mode, false);
    }

    private void Publish()
    {
        _state.Image.CopyFrom(program.Image);
        if (_mode != ControllerMode.Run)
        {
            _state.Image.CopyOutputsFrom(drivers.Safe);
        }

        (_state.Mode, _state.LocalTime, _state.IsClockValid) = (_mode, clock.Now, clock.IsValid);
        Published.Publish(_state);
    }
}
