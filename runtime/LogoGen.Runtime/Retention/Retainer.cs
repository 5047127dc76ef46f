namespace LogoGen;

/// <summary>Keeps a program's state on the disk. The scan thread only copies numbers; a worker compares and writes them.</summary>
internal sealed class Retainer : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly LogoProgram _program;
    private readonly ControllerLog _log;
    private readonly StateStore _store;
    private readonly DroppedFile _dropped;
    private readonly ClockFile _clock;
    private readonly RetainedValues _values;
    private readonly SavePolicy _policy;
    private readonly Worker _writer;
    private readonly long[] _sample;
    private volatile bool _sampleWaits;
    private volatile long[]? _lastSample;
    private volatile bool _ending;
    private volatile ControllerException? _failure;
    private bool _hasSample;
    private bool _hasBothCopies;
    private long _nextSample;

    public Retainer(LogoProgram program, WallClock clock, StateFolder folder, ControllerOptions options, ControllerLog log)
    {
        (_program, _log) = (program, log);
        _store = new StateStore(folder, log);
        _dropped = new DroppedFile(folder, log);
        _clock = new ClockFile(folder, clock, log);
        _values = new RetainedValues(program);
        _policy = new SavePolicy(_values.Paces, options.StateSaveInterval, options.RunningTimeSaveInterval);
        _sample = new long[_values.Paces.Length];
        _writer = new Worker("LogoGen state", Save);
    }

    /// <summary>After <see cref="Dispose"/>: why the last state is not on the disk, or null if it is. It has been logged.</summary>
    public ControllerException? Failure => _failure;

    /// <summary>What keeps the state from being saved now. Any thread may ask.</summary>
    public ControllerFaults Faults => StorageFault.Of(_store.Failure) | StorageFault.Of(_clock.Failure);

    /// <summary>Restores the program and the clock, before the first cycle.</summary>
    /// <returns>The retained mode, if there is one.</returns>
    public ControllerMode? Start()
    {
        StoredState? stored = _store.Load();
        _clock.Restore();
        if (stored is not null)
        {
            Restore(stored);
        }

        _writer.Start();
        return stored?.Mode;
    }

    /// <summary>Restores the program from the state of a process that still runs and writes the files. <see cref="TakeUpFiles"/> follows.</summary>
    public Restoration Inherit(StoredState stored) => Restore(stored);

    /// <summary>Starts saving, once the process before has saved for the last time.</summary>
    public void TakeUpFiles()
    {
        _store.Load();
        _clock.TakeUp();
        _writer.Start();
    }

    /// <summary>What a save would write now, on the scan thread.</summary>
    public StoredState Copy(ControllerMode mode) => _values.Copy(mode);

    /// <summary>Called after every cycle, on the scan thread. While the worker is behind, it takes no sample.</summary>
    public void Sample(ControllerMode mode)
    {
        long now = MonotonicClock.Now;
        if (now >= _nextSample && !_sampleWaits)
        {
            _values.Capture(_sample, mode);
            _nextSample = now + _policy.SamplePeriod;
            _sampleWaits = true;
            _writer.Wake();
        }
    }

    /// <summary>Takes the state that <see cref="Dispose"/> will save. Without it, as after a stall, that is the last sample.</summary>
    public void SampleLast(ControllerMode mode)
    {
        long[] sample = new long[_sample.Length];
        _values.Capture(sample, mode);
        _lastSample = sample;
    }

    public void Dispose()
    {
        _ending = true;
        if (_writer.Stop(Patience))
        {
            _store.Dispose();
        }
        else
        {
            Fail("The disk does not answer. The latest state may not have been saved.", null);
        }
    }

    private Restoration Restore(StoredState stored)
    {
        List<StoredState> states = KeptState.Unpack(stored);
        if (_dropped.Take() is { } older)
        {
            KeptState.AddOlder(states, older);
        }

        StateRestorer restorer = new(_program, _values, _log);
        _values.Keep(KeptState.Pack(restorer.Restore(states), _log));
        if (restorer.HasDropped)
        {
            _dropped.Replace(stored);
        }

        return restorer.Outcome;
    }

    private void Save()
    {
        bool ending = _ending;
        if (_sampleWaits)
        {
            _policy.Take(_sample);
            _hasSample = true;
            _sampleWaits = false;
        }

        if (ending && _lastSample is { } last)
        {
            _policy.Take(last);
            _hasSample = true;
        }

        // Without any sample the start failed, and the files stay as they were.
        if (_hasSample && ending)
        {
            SaveLast(_values.Describe(_policy.Latest));
            SaveClockLast();
        }
        else if (_hasSample)
        {
            SaveIfDue();
            _clock.SaveIfDue(MonotonicClock.Now, _policy.UrgentPeriod);
        }
    }

    private void SaveIfDue()
    {
        if (_hasBothCopies && !_store.IsInPlace)
        {
            _hasBothCopies = false;
            _policy.Urge();
        }

        long now = MonotonicClock.Now;
        if (_policy.IsDue(now))
        {
            // Both copies are written at first, to claim their space.
            StoredState state = _values.Describe(_policy.Latest);
            _hasBothCopies = _store.TrySave(state) && (_hasBothCopies || TrySaveSecondCopy(state));
            _policy.Tried(now, _hasBothCopies);
        }
    }

    private void SaveLast(StoredState state)
    {
        const int Tries = 3;
        for (int tried = 0; tried < Tries; tried++)
        {
            // One copy is enough for the next start. With the second, either alone holds everything.
            if (_store.TrySave(state))
            {
                TrySaveSecondCopy(state);
                if (_store.IsInPlace && _store.HasCopy)
                {
                    return;
                }
            }
        }

        string reason = _store.Failure?.Message.TrimEnd('.') ?? "its files keep being replaced";
        Fail($"The retained state was NOT saved at the end, so the next start goes on from an earlier one: {reason}.", _store.Failure);
    }

    private void SaveClockLast()
    {
        _clock.Save();
        if (_clock.Failure is { } failure && _failure is null)
        {
            Fail($"The setting of the clock was NOT saved at the end: {failure.Message}", failure);
        }
    }

    private bool TrySaveSecondCopy(StoredState state)
    {
        if (!_store.TrySave(state))
        {
            return false;
        }

        _dropped.Flush();
        return true;
    }

    private void Fail(string message, Exception? cause)
    {
        _failure = new ControllerException(message, cause);
        _log.Write(EventSeverity.Error, StateStore.Source, message);
    }
}
