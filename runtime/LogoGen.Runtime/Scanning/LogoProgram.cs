using System.ComponentModel;
using System.Runtime.CompilerServices;
using LogoGen.Blocks;
using LogoGen.CodeGeneration;

namespace LogoGen;

/// <summary>The base of every generated program class.</summary>
/// <remarks>
/// A scan reads no clock, takes no lock and allocates nothing. An instance is not thread-safe: use it from one thread at a time.
/// </remarks>
public abstract class LogoProgram
{
    // A century: longer than anything a block can tell apart, and too short to overflow a sum of ticks.
    private const long LongestScan = 36525 * TimeSpan.TicksPerDay;
    private const ulong StartupFlag = 1 << 7;

    private readonly BlockStore _blocks;
    private ScanStep[] _steps = [];
    private MemoryExchange? _memory;
    private bool _starting = true;

    // Whether a scan has nothing to do but run the blocks.
    private bool _blocksOnly;

    /// <summary>Starts an instance. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected LogoProgram(ProgramInfo info)
    {
        Info = info;
        _blocks = new BlockStore(info, Observe);
        State = new ProgramState(info, Image, _blocks);
        Context = State.Context;
        Display = new MessageDisplay(State);
    }

    /// <summary>What the program consists of.</summary>
    public ProgramInfo Info { get; }

    /// <summary>The terminals by address.</summary>
    public ProcessImage Image { get; } = new();

    /// <summary>The message texts, as the base module and the text display show them.</summary>
    public MessageDisplay Display { get; }

    /// <summary>The rows of each <c>DataLog</c> block. Unlike the rest of a program, another thread may read them at any time.</summary>
    public IReadOnlyList<DataLogBuffer> DataLogs { get; private set; } = [];

    /// <summary>How many numbers <see cref="SaveRetained"/> writes.</summary>
    public int RetainedLength => _blocks.RetainedLength;

    internal ProgramState State { get; }

    /// <summary>Whether the next scan is the first of a run.</summary>
    internal bool IsStarting => _starting;

    /// <summary>What the blocks share. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal ScanContext Context { get; }

    /// <summary>Runs one cycle.</summary>
    /// <param name="elapsed">The time since the previous scan. The local time, if one was ever given, moves on by as much.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="elapsed"/> is negative.</exception>
    public void Scan(TimeSpan elapsed)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(elapsed.Ticks, nameof(elapsed));
        if (Info.UsesClock)
        {
            Context.AdvanceClock(elapsed.Ticks);
        }

        Cycle(elapsed);
    }

    /// <summary>Runs one cycle of a program with calendar blocks.</summary>
    /// <param name="elapsed">The time since the previous scan. Durations depend on this alone.</param>
    /// <param name="localTime">The time on the wall clock.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="elapsed"/> is negative.</exception>
    public void Scan(TimeSpan elapsed, DateTime localTime) => ScanAt(elapsed, localTime, null);

    /// <summary>Runs one cycle of a program with calendar blocks, in a time zone that may be on summer time.</summary>
    /// <param name="elapsed">The time since the previous scan. Durations depend on this alone.</param>
    /// <param name="localTime">The time on the wall clock, with its offset from UTC.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="elapsed"/> is negative.</exception>
    public void Scan(TimeSpan elapsed, DateTimeOffset localTime) => ScanAt(elapsed, localTime.DateTime, localTime.Offset);

    /// <summary>Starts the random numbers anew. The same seed gives the same run; a new program has seed 0.</summary>
    public void Seed(int seed) => Context.RandomState = (ulong)seed;

    /// <summary>The value of a signal after the last scan, as its <see cref="SignalInfo.Kind"/> explains it.</summary>
    /// <exception cref="ArgumentException">The signal belongs to another program.</exception>
    public long Read(SignalInfo signal)
    {
        ArgumentNullException.ThrowIfNull(signal);
        return State.Read(signal);
    }

    /// <summary>Sets a terminal or a parameter for the next scan, if it is writable and the value is in range.</summary>
    /// <returns>Whether the value was taken.</returns>
    /// <exception cref="ArgumentException">The signal belongs to another program.</exception>
    public bool TryWrite(SignalInfo signal, long value)
    {
        ArgumentNullException.ThrowIfNull(signal);
        return State.TryWrite(signal, value);
    }

    /// <summary>Sets a terminal or a parameter for the next scan.</summary>
    /// <exception cref="InvalidOperationException">The signal is not writable.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside the signal's range.</exception>
    public void Write(SignalInfo signal, long value)
    {
        if (!TryWrite(signal, value))
        {
            throw signal.Refusal(value);
        }
    }

    /// <summary>
    /// Checks a value against the block's other parameters, as the compiler does: an average takes 100 samples a second at most.
    /// <see cref="Write"/> and <see cref="TryWrite"/> do not, so that code can set such a pair in either order.
    /// </summary>
    /// <returns>Why the value does not go with the others, in words for the operator; null if it does.</returns>
    /// <exception cref="ArgumentException">The signal belongs to another program.</exception>
    public string? FindConflict(SignalInfo signal, long value)
    {
        ArgumentNullException.ThrowIfNull(signal);
        return State.FindConflict(signal, value)?.Objection;
    }

    /// <summary>Goes from STOP to RUN: outputs, flags and blocks start anew. Retentive blocks, parameters and inputs stay.</summary>
    public void Restart() => Restart(keepRetentive: true);

    /// <summary>Writes the state of the retentive blocks, without allocating.</summary>
    /// <param name="state">Room for exactly <see cref="RetainedLength"/> numbers. They fit this program only.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="state"/> has another length.</exception>
    public void SaveRetained(Span<long> state)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(state.Length, RetainedLength, nameof(state));
        _blocks.Save(state);
    }

    /// <summary>Starts anew as after a power cut, with the state that <see cref="SaveRetained"/> wrote, without allocating.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="state"/> is not <see cref="RetainedLength"/> long.</exception>
    public void RestoreRetained(ReadOnlySpan<long> state)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(state.Length, RetainedLength, nameof(state));
        Restart(keepRetentive: false);
        _blocks.Restore(state);
        RestartSteps();
    }

    /// <summary>Loses what a power cut loses.</summary>
    internal void LosePower()
    {
        if (_memory is null)
        {
            Image.V.Clear();
        }
        else
        {
            _memory.ClearUnmapped();
        }

        Restart();
    }

    /// <summary>Takes up the mapped values that were written to variable memory, in a cycle without a scan.</summary>
    internal void ExchangeMemory() => _memory?.Exchange();

    /// <summary>Lets another thread judge a change of variable memory before it asks for it.</summary>
    internal MappedWrites CreateMappedWrites() => new(State, _memory?.Map ?? new MemoryMap());

    /// <summary>Runs one cycle at a local time, or with the clock not set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ScanAt(TimeSpan elapsed, DateTime? localTime, TimeSpan? utcOffset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(elapsed.Ticks, nameof(elapsed));
        Context.SetClock(localTime, utcOffset);
        Cycle(elapsed);
    }

    /// <summary>Saves or restores all that the next scans depend on.</summary>
    internal void Carry(ref StateCarrier carrier)
    {
        carrier.Carry(ref _starting);
        carrier.Carry(ref _blocksOnly);
        State.Carry(ref carrier);
        foreach (ScanStep step in _steps)
        {
            step.Carry(ref carrier);
        }
    }

    /// <summary>Saves or restores all that one block depends on. The other side may be another program.</summary>
    internal void Carry(BlockInfo block, ref StateCarrier carrier)
    {
        _blocks.Carry(block, ref carrier);
        foreach (ScanStep step in _steps)
        {
            step.Carry(block, ref carrier);
        }
    }

    /// <summary>Goes on from what was taken over from another program, without the first scan's M8 if that program had had it.</summary>
    internal void Continue(bool isStarting)
    {
        _starting = isStarting;
        _blocksOnly = !isStarting && _steps.Length == 0;
        foreach (ScanStep step in _steps)
        {
            step.Continue();
        }
    }

    /// <summary>Hands over the banks, in the order of their description, and sets the parameters. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Initialize(params BlockBank[] banks)
    {
        State.Initialize(banks);
        _steps = [.. Info.Steps.ConvertAll(create => create(State))];
        foreach (ScanStep step in _steps)
        {
            _memory ??= step as MemoryExchange;
            if (step is DataLogRecorder recorder)
            {
                DataLogs = [.. DataLogs, recorder.Buffer];
            }
        }

        Restart(keepRetentive: false);
    }

    /// <summary>Reads the terminals, runs the blocks and writes the terminals. For generated code.</summary>
    /// <param name="elapsed">The ticks since the previous scan.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract void Run(long elapsed);

    /// <summary>Works out the gates that an optimized <see cref="Run"/> did not store. For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void Observe()
    {
    }

    private void Restart(bool keepRetentive)
    {
        _blocks.Reset(keepRetentive);
        Image.ClearOutputs();
        Context.RunningTime = 0;
        _starting = true;
        _blocksOnly = false;
        RestartSteps();
    }

    private void RestartSteps()
    {
        foreach (ScanStep step in _steps)
        {
            step.Restart();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cycle(TimeSpan elapsed)
    {
        long ticks = Math.Min(elapsed.Ticks, LongestScan);
        if (_blocksOnly)
        {
            _blocks.Invalidate();
            Run(ticks);
        }
        else
        {
            CycleWithSteps(ticks);
        }
    }

    private void CycleWithSteps(long ticks)
    {
        Context.RunningTime += Math.Min(ticks, long.MaxValue - Context.RunningTime);
        if (_starting)
        {
            Image.M |= StartupFlag;
        }

        _memory?.BeforeScan();
        _blocks.Invalidate();
        Run(ticks);
        if (_starting)
        {
            EndStartup();
        }

        foreach (ScanStep step in _steps)
        {
            step.AfterScan();
        }
    }

    private void EndStartup()
    {
        _starting = false;
        _blocksOnly = _steps.Length == 0;
        if (!Info.DrivesStartupFlag)
        {
            Image.M &= ~StartupFlag;
        }
    }
}
