namespace LogoGen.Proofs;

/// <summary>What a model lets happen besides that which every proof has to cover.</summary>
internal sealed record Freedoms
{
    public static Freedoms None { get; } = new();

    /// <summary>The subjects of each <see cref="Changeable"/> that may change in any scan.</summary>
    public IReadOnlySet<object> Changing { get; init; } = new HashSet<object>();

    /// <summary>Whether a counter may <see cref="Leap"/>.</summary>
    public bool CountersLeap { get; init; }
}

/// <summary>One graph, in which a step is a scan, and all that the programs and rules in it share.</summary>
internal sealed class World
{
    private const int MostNodes = 4_000_000;

    private readonly Dictionary<string, SignalControl> _signals = [];
    private readonly Dictionary<string, Word> _parameters = [];
    private readonly List<Register> _registers = [];
    private readonly Budget _budget;
    private int _paidNodes;

    /// <param name="freedoms">What else may happen.</param>
    /// <param name="isRetentive">Whether anything outlasts a restart. If not, a restart is just the start again, and is left out.</param>
    /// <param name="budget">Pays for the nodes.</param>
    public World(Freedoms freedoms, bool isRetentive, Budget budget)
    {
        _budget = budget;
        Freedoms = freedoms;
        Words = new WordMath(Graph);
        Timeline = new Timeline(Graph);
        Algebra = new Algebra(Words, Timeline);
        Cut = isRetentive ? Graph.AddInput() : Literal.False;
        IsStarting = !Graph.Delay(!Cut);
        if (isRetentive)
        {
            Controls.Add(new PowerControl(Cut, Graph.Delay(Cut)));
        }
    }

    public Graph Graph { get; } = new();

    public WordMath Words { get; }

    public Timeline Timeline { get; }

    public Algebra Algebra { get; }

    public Freedoms Freedoms { get; }

    /// <summary>Whether a power cut or STOP follows this scan.</summary>
    public Literal Cut { get; }

    /// <summary>Whether this is the first scan of a run. No time has then passed.</summary>
    public Literal IsStarting { get; }

    public List<Control> Controls { get; } = [];

    public List<Leap> Leaps { get; } = [];

    /// <summary>The conditions under which an approximated block does something that a replay is not likely to.</summary>
    public List<Literal> Surprises { get; } = [];

    /// <summary>The conditions under which a scan cannot be repeated, although it may change no register.</summary>
    public List<Literal> OneOffs { get; } = [];

    /// <summary>Whether a scan changes nothing but running times, so that it can stand for any number of scans.</summary>
    public Literal IsIdle() => !Graph.Any([
        IsStarting,
        Cut,
        .. OneOffs,
        .. _registers.Select(register => register.Changes),
        .. Timeline.Times.SelectMany(time => time.Moves).Where(move => move.Shift != 0).Select(move => move.When),
        .. Timeline.Observations.Select(seen => Graph.And(seen.IsMade, seen.IsReached)).Select(reached => Graph.Xor(reached, Graph.Delay(reached))),
    ]);

    /// <summary>Makes a register part of the state.</summary>
    public void Keep(Register register, Word next)
    {
        register.SetNext(next);
        _registers.Add(register);
    }

    /// <summary>A free signal. Two programs that are compared get the same one.</summary>
    public Word Input(string signal, string label, ValueRange range, bool springsBack = false)
    {
        if (!_signals.TryGetValue(signal, out SignalControl? control))
        {
            control = _signals[signal] = new SignalControl(signal, label, Words.Free(range.Minimum, range.Maximum), springsBack);
            Controls.Add(control);
        }

        if (springsBack)
        {
            OneOffs.Add(control.Value[0]);
        }

        return control.Value;
    }

    /// <summary>A parameter that may have any value in each scan.</summary>
    public Word Parameter(string identity, ValueRange range) =>
        _parameters.GetValueOrDefault(identity) ?? (_parameters[identity] = Words.Free(range.Minimum, range.Maximum, isLong: true));

    /// <exception cref="OutOfStepsException">The graph has become too large.</exception>
    public void PayForNodes()
    {
        _budget.Spend(Graph.Count - _paidNodes);
        _paidNodes = Graph.Count <= MostNodes ? Graph.Count : throw new OutOfStepsException();
    }
}
