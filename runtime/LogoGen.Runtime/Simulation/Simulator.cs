namespace LogoGen;

/// <summary>Runs a program on virtual time, for tests and tools.</summary>
/// <remarks>
/// Scans fall on 0, <see cref="ScanPeriod"/>, twice that, and so on. Scans that cannot change anything are run as one.
/// </remarks>
/// <example>
/// <code>
/// var gate = new Gate();
/// var simulator = new Simulator(gate);
/// gate.Inputs.OpenButton = true;
/// simulator.Advance(TimeSpan.FromSeconds(5));
/// Assert.True(gate.Outputs.Motor);
/// </code>
/// </example>
public sealed class Simulator
{
    // Looking for idle time costs many scans, so a busy program is looked at less and less often.
    private const int LongestPause = 1024;

    // Every time zone changes its offset on a quarter of an hour.
    private const long ZoneStep = 15 * TimeSpan.TicksPerMinute;

    private readonly LogoProgram _program;
    private readonly IdleDetector _idle;
    private readonly byte[] _imageLeft;
    private readonly PriorityQueue<Action, (long Time, long Order)> _stimuli = new();
    private readonly HeldInputs _heldInputs;
    private readonly List<(SignalInfo Signal, Action<SignalChange> Report)> _watches = [];
    private readonly List<long?> _watchedValues = [];
    private long _stimulusCount;
    private long _now;
    private long _lastScan;
    private long _nextScan;
    private long? _clockAtZero;
    private bool _clockJumped;
    private bool _isClockUnset;

    /// <summary>Takes a program that has not scanned yet.</summary>
    public Simulator(LogoProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);
        _program = program;
        _idle = new IdleDetector(program);
        _heldInputs = new HeldInputs(program);
        _imageLeft = new byte[program.Image.Bytes.Length];
    }

    /// <summary>Raised after each scan that is run.</summary>
    internal event Action<SimulatedScan>? Scanned;

    /// <summary>The time between two scans; 10 ms unless set.</summary>
    public TimeSpan ScanPeriod
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, TimeSpan.Zero);
            field = value;
        }
    } = TimeSpan.FromMilliseconds(10);

    /// <summary>The local time of the first scan; Monday 5 January 2026, 00:00 unless set.</summary>
    public DateTime Start { get; init; } = new(2026, 1, 5);

    /// <summary>The zone whose summer time the clock follows; with null it never changes.</summary>
    public TimeZoneInfo? TimeZone { get; init; }

    /// <summary>Whether scans that cannot change anything are run as one; true unless set. The results are the same.</summary>
    public bool SkipsIdleTime { get; init; } = true;

    /// <summary>Whether there is a scan at each scheduled time too, from which the period then counts.</summary>
    internal bool ScansWhenScheduled { get; init; }

    /// <summary>The virtual time since the start.</summary>
    public TimeSpan Elapsed => new(_now);

    /// <summary>The time on the simulated wall clock. Setting it makes the clock jump, and affects no running time.</summary>
    public DateTime LocalTime
    {
        get => ClockAt(_now).Local;
        set
        {
            _clockAtZero = Universal(value) - _now;
            _clockJumped = true;
        }
    }

    /// <summary>
    /// Lets time pass, scanning up to and including its end. Terminals that were set since the last call are seen at
    /// once, in an extra scan that takes no time, so a delay of 5 s has ended after advancing 5 s.
    /// </summary>
    public void Advance(TimeSpan duration) => Run(duration, null);

    /// <summary>Lets time pass as <see cref="Advance"/> does, but stops at the first scan after which a condition holds.</summary>
    /// <param name="condition">A test of outputs or counts. It is not asked during idle time, when only running times move.</param>
    /// <param name="limit">The longest time to wait.</param>
    /// <returns>The time that passed.</returns>
    /// <exception cref="TimeoutException">The condition did not come true within <paramref name="limit"/>.</exception>
    public TimeSpan AdvanceUntil(Func<bool> condition, TimeSpan limit)
    {
        ArgumentNullException.ThrowIfNull(condition);
        TimeSpan start = Elapsed;
        return Run(limit, condition) ? Elapsed - start : throw new TimeoutException($"The condition was still false after {limit}.");
    }

    /// <summary>Presses a pushbutton: inverts a digital input, lets time pass, and puts it back for one scan period.</summary>
    /// <param name="input">The input's name or address.</param>
    /// <param name="duration">How long it is held; 100 ms if left out.</param>
    /// <exception cref="ArgumentException">There is no digital terminal of that name.</exception>
    public void Press(string input, TimeSpan? duration = null)
    {
        SignalInfo signal = Find(input) is { Kind: ValueKind.Bit } bit ? bit : throw new ArgumentException($"{input} is not digital.", nameof(input));
        long rest = _program.Read(signal);
        _program.Write(signal, 1 - rest);
        Advance(duration ?? TimeSpan.FromMilliseconds(100));
        _program.Write(signal, rest);
        Advance(ScanPeriod);
    }

    /// <summary>Cuts the power for a while. The wall clock runs on; only retentive blocks keep their state.</summary>
    public void PowerCut(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        _program.Restart();
        _lastScan = _nextScan = _now += duration.Ticks;
    }

    /// <summary>Sets a signal just before the first scan at or after a time.</summary>
    /// <exception cref="InvalidOperationException">The signal is not writable.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside the signal's range.</exception>
    public void Schedule(TimeSpan time, SignalInfo signal, long value)
    {
        ArgumentNullException.ThrowIfNull(signal);
        if (!signal.IsWritable || !signal.Accepts(value))
        {
            throw signal.Refusal(value);
        }

        Schedule(time, () =>
        {
            _program.Write(signal, value);
            _heldInputs.Hold(signal, value);
        });
    }

    /// <summary>Reports a signal after the next scan, and then after each scan that changes it.</summary>
    public void Watch(SignalInfo signal, Action<SignalChange> report)
    {
        ArgumentNullException.ThrowIfNull(signal);
        ArgumentNullException.ThrowIfNull(report);
        _watches.Add((signal, report));
        _watchedValues.Add(null);
        _idle.Include(signal);
    }

    /// <summary>Collects what <see cref="Watch"/> reports in a list, which grows as time passes.</summary>
    /// <param name="signal">A name that <see cref="ProgramInfo.Find"/> knows.</param>
    /// <exception cref="ArgumentException">There is no signal of that name.</exception>
    public IReadOnlyList<SignalChange> Record(string signal)
    {
        List<SignalChange> changes = [];
        Watch(Find(signal), changes.Add);
        return changes;
    }

    /// <summary>Does something just before the first scan at or after a time.</summary>
    internal void Schedule(TimeSpan time, Action action) => _stimuli.Enqueue(action, (time.Ticks, _stimulusCount++));

    /// <summary>Makes the first scan at or after a time the first after a power cut.</summary>
    internal void SchedulePowerCut(TimeSpan time) => Schedule(time, () =>
    {
        _program.Restart();
        _lastScan = _now;
    });

    /// <summary>Sets the clock for the first scan at or after a time. With null it is not set.</summary>
    internal void ScheduleClock(TimeSpan time, DateTime? local) => Schedule(time, () =>
    {
        _isClockUnset = local is null;
        _clockAtZero = Universal(local ?? Start) - _now;
    });

    /// <summary>As <see cref="AdvanceUntil"/>, and tells whether the condition came true.</summary>
    internal bool Run(TimeSpan duration, Func<bool>? condition)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        long end = checked(_now + duration.Ticks);
        if (_nextScan > _now && (_clockJumped || !_program.Image.Bytes.SequenceEqual(_imageLeft)))
        {
            ScanAt(_now);
        }

        bool met = _nextScan > _now && condition?.Invoke() == true;
        for (int pause = 1, untilLook = 1; !met && _nextScan <= end;)
        {
            bool looking = SkipsIdleTime && untilLook-- <= 0;
            if (looking)
            {
                _idle.Remember();
            }

            Step(1);
            met = condition?.Invoke() == true;
            if (looking && !met)
            {
                long scans = _idle.IsAsRemembered() ? IdleScans(end) : 0;
                if (scans > 0)
                {
                    Step(scans);
                }

                untilLook = pause = scans > pause ? 1 : Math.Min(pause * 2, LongestPause);
            }
        }

        _now = met ? _now : end;
        _clockJumped = false;
        _program.Image.Bytes.CopyTo(_imageLeft);
        return met;
    }

    private SignalInfo Find(string name) =>
        _program.Info.Find(name) ?? throw new ArgumentException($"{_program.Info.Name} has no signal called {name}.", nameof(name));

    /// <summary>How many of the coming scans fall before anything can happen.</summary>
    private long IdleScans(long end)
    {
        long idle = Math.Min(_program.State.Blocks.IdleTime(_program.Context), end - _now + 1);
        if (_stimuli.TryPeek(out _, out (long Time, long Order) next))
        {
            idle = Math.Min(idle, next.Time - _now);
        }

        if (TimeZone is not null && _program.Info.UsesClock)
        {
            idle = Math.Min(idle, ZoneStep - (ClockAt(_now).Local.Ticks % ZoneStep));
        }

        return (idle - 1) / ScanPeriod.Ticks;
    }

    private void Step(long scans)
    {
        _now = _nextScan + ((scans - 1) * ScanPeriod.Ticks);
        _nextScan = _now + ScanPeriod.Ticks;
        ScanAt(_now, skipped: scans - 1);
        if (ScansWhenScheduled && _stimuli.TryPeek(out _, out (long Time, long Order) next))
        {
            _nextScan = Math.Min(_nextScan, next.Time);
        }
    }

    private void ScanAt(long time, long skipped = 0)
    {
        while (_stimuli.TryPeek(out _, out (long Time, long Order) due) && due.Time <= time)
        {
            _stimuli.Dequeue()();
        }

        _heldInputs.Store();
        bool isFirst = _program.IsStarting;
        TimeSpan elapsed = new(time - _lastScan);
        _lastScan = time;
        _program.Context.SkippedScans = skipped;
        if (_program.Info.UsesClock)
        {
            (DateTime local, TimeSpan? offset) = ClockAt(time);
            _program.ScanAt(elapsed, _isClockUnset ? null : local, offset);
        }
        else
        {
            _program.Scan(elapsed);
        }

        _program.Context.SkippedScans = 0;
        for (int i = 0; i < _watches.Count; i++)
        {
            long value = _program.Read(_watches[i].Signal);
            if (value != _watchedValues[i])
            {
                _watchedValues[i] = value;
                _watches[i].Report(new SignalChange(new TimeSpan(time), value));
            }
        }

        Scanned?.Invoke(new SimulatedScan(time, elapsed.Ticks, isFirst));
    }

    private (DateTime Local, TimeSpan? Offset) ClockAt(long time)
    {
        long universal = (_clockAtZero ??= Universal(Start)) + time;
        TimeSpan? offset = TimeZone?.GetUtcOffset(Limited(universal, DateTimeKind.Utc));
        return (Limited(universal + (offset?.Ticks ?? 0), DateTimeKind.Unspecified), offset);

        static DateTime Limited(long ticks, DateTimeKind kind) => new(Math.Clamp(ticks, 0, DateTime.MaxValue.Ticks), kind);
    }

    private long Universal(DateTime local) => local.Ticks - (TimeZone?.GetUtcOffset(DateTime.SpecifyKind(local, DateTimeKind.Unspecified)).Ticks ?? 0);
}
