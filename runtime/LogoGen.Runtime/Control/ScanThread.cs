namespace LogoGen;

/// <summary>The thread that runs the cycles on their deadlines, and ends in the safe state whatever happens.</summary>
/// <param name="cycle">The work of one cycle.</param>
/// <param name="options">The period and the scheduling.</param>
/// <param name="statistics">Receives the timing of each cycle.</param>
/// <param name="log">Receives a fault.</param>
/// <param name="ended">Called when the thread ends or fails without <see cref="Stop"/> having asked for it.</param>
internal sealed class ScanThread(ScanCycle cycle, ControllerOptions options, CycleStatistics statistics, ControllerLog log, Action ended)
{
    // A long period is slept in pieces, so that the thread ends promptly and shows that it is alive.
    private const long LongestSleep = 50_000_000;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestEnd = TimeSpan.FromSeconds(3);

    private readonly TaskCompletionSource _firstCycle = new();
    private readonly TaskCompletionSource _over = new();
    private Thread? _thread;
    private ControllerException? _fault;
    private Interlude? _interlude;
    private volatile bool _released;
    private volatile bool _ending;
    private volatile bool _awaited;
    private volatile int _realTimeThread;
    private long _heartbeat;

    public ControllerException? Fault => Volatile.Read(ref _fault);

    public bool IsOver => _over.Task.IsCompleted;

    public bool IsCurrent => Thread.CurrentThread == _thread;

    /// <summary>Counts up for as long as the thread makes progress, at least once in each <see cref="HeartbeatPeriod"/>.</summary>
    public long Heartbeat => Volatile.Read(ref _heartbeat);

    public TimeSpan HeartbeatPeriod => TimeSpan.FromTicks(Math.Min(options.ScanPeriod.Ticks, LongestSleep / TimeSpan.NanosecondsPerTick));

    /// <param name="released">Whether the program may run at once, without waiting for <see cref="Release"/>.</param>
    /// <param name="prelude">Runs on the thread before its first cycle, and tells whether there is to be one.</param>
    public void Start(bool released, Func<bool>? prelude = null)
    {
        _released = released;
        _thread = new Thread(() => Run(prelude)) { Name = "LogoGen scan", IsBackground = true };
        _thread.Start();
    }

    /// <summary>Lets the program run, and waits for the first cycle in which it may.</summary>
    public void Release()
    {
        _released = true;
        Task.WaitAny(_firstCycle.Task, _over.Task);
        if (Fault is { } fault)
        {
            throw fault;
        }
    }

    /// <summary>Has the thread do some work between two cycles, and waits for it. One caller may do so at a time.</summary>
    /// <param name="work">Tells whether cycles are to go on. If not, the thread ends and leaves the outputs as they are.</param>
    /// <returns>False if the thread has ended without doing it.</returns>
    public bool RunBetweenCycles(Func<bool> work)
    {
        Interlude interlude = new(work);
        Volatile.Write(ref _interlude, interlude);
        Task.WaitAny(interlude.Done.Task, _over.Task);
        return interlude.Done.Task.IsCompleted;
    }

    /// <summary>Shows the supervisor that the thread is alive. Work between two cycles calls it while it waits.</summary>
    public void Beat() => Volatile.Write(ref _heartbeat, _heartbeat + 1);

    /// <summary>A scan that spins in real time would keep the devices, the log and the last save from the processor.</summary>
    public void TakePriorityAway() => RealTime.Leave(_realTimeThread);

    /// <summary>Makes the outputs safe on other threads, whatever the scan is doing.</summary>
    public void Rescue()
    {
        TakePriorityAway();
        cycle.Rescue();
    }

    public void RequestEnd() => _ending = true;

    /// <summary>Waits until the safe state has been asked for: the thread has ended, or has been given up.</summary>
    public void Stop()
    {
        _awaited = true;
        _ending = true;

        // A thread that is stuck after a trip, as in Environment.Exit, must not hold up the last save.
        if (_thread is null || _over.Task.Wait(Grace) || cycle.IsTripped)
        {
            return;
        }

        // The outputs do not wait for a cycle that is slow, but the last save does.
        Rescue();
        if (!_over.Task.Wait(options.StallTimeout > LongestEnd ? options.StallTimeout : LongestEnd))
        {
            Fail("The scan stalled: its last cycle did not end.", null);
        }
    }

    /// <summary>Asks for the safe state for good and ends the controller, from any thread.</summary>
    public void Fail(string reason, Exception? cause)
    {
        _ending = true;

        // The reason is noted first, so that a driver that goes on to hang does not hide it.
        if (Interlocked.CompareExchange(ref _fault, new ControllerException(reason, cause), null) is null)
        {
            log.Write(EventSeverity.Error, ControllerLog.Controller, reason);
        }

        if (IsCurrent)
        {
            // What throws is a driver or a callback, never the scan itself, so the blocks are whole.
            cycle.Retain();
            cycle.Trip();
        }
        else
        {
            Rescue();
        }

        Finish();
    }

    private void Run(Func<bool>? prelude)
    {
        try
        {
            _realTimeThread = RealTime.Enter(options, log);
            if (prelude?.Invoke() != false && RunCycles())
            {
                cycle.End();
            }

            cycle.Retain();
            if (Fault is null)
            {
                Finish();
            }
        }
        catch (Exception exception)
        {
            Fail($"The cycle failed: {exception.Message.TrimEnd('.')}.", exception);
        }
    }

    /// <returns>False if work between two cycles has ended them.</returns>
    private bool RunCycles()
    {
        long period = options.ScanPeriod.Ticks * TimeSpan.NanosecondsPerTick;
        long deadline = MonotonicClock.Now;
        bool running = false;
        bool hasJustCycled = false;
        while (!_ending)
        {
            // Right after a cycle, or in a long pause, but not when a cycle is due that would have to wait for it.
            if (Volatile.Read(ref _interlude) is not null && (hasJustCycled || MonotonicClock.Now < deadline) && !RunInterlude())
            {
                return false;
            }

            long start = MonotonicClock.Now;
            Beat();
            hasJustCycled = false;
            bool released = _released;
            if (released && !running)
            {
                deadline = start;
            }
            else if (start < deadline)
            {
                MonotonicClock.SleepUntil(Math.Min(deadline, start + LongestSleep));
                continue;
            }

            cycle.Run(released);
            hasJustCycled = true;

            // Deadlines that have passed are dropped: a burst of scans would catch up on nothing, since each is given the true time.
            long end = MonotonicClock.Now;
            long missed = (end - deadline) / period;
            if (released)
            {
                statistics.Record(start - deadline, end - start, missed > 0);
            }

            deadline += (missed + 1) * period;
            if (released && !running)
            {
                running = true;
                _firstCycle.SetResult();
            }
        }

        return true;
    }

    private bool RunInterlude()
    {
        Interlude interlude = Interlocked.Exchange(ref _interlude, null)!;
        bool goesOn = interlude.Work();
        interlude.Done.SetResult();
        return goesOn;
    }

    private void Finish()
    {
        if (_over.TrySetResult() && !_awaited)
        {
            // The end is carried out on a new thread.
            TakePriorityAway();
            ended();
        }
    }

    private sealed record Interlude(Func<bool> Work)
    {
        public TaskCompletionSource Done { get; } = new();
    }
}
