namespace LogoGen.Proofs;

/// <summary>Under a condition, a running time counts from an instant of this scan plus some ticks in the next.</summary>
internal sealed record Move(Literal When, Instant Source, long Shift);

/// <summary>A field of a block that holds a running time. After a scan in which none of its moves applies, nothing is known of its start.</summary>
/// <param name="Start">When it was zero.</param>
/// <param name="IsZero">Whether the scan before has left it at zero.</param>
internal sealed record RunningTime(Instant Start, Literal IsZero)
{
    public List<Move> Moves { get; } = [];
}

/// <summary>A comparison in a block's code: whether at least so many ticks lie between two instants.</summary>
internal sealed record Deadline(Instant From, Instant To, Word Length);

/// <param name="deadline">What is asked.</param>
/// <param name="isReached">The answer. It is an input of the graph, which only the timing constraints hold to the truth.</param>
internal sealed class Observation(Deadline deadline, Literal isReached)
{
    public Deadline Deadline => deadline;

    public Literal IsReached => isReached;

    /// <summary>Whether the code gets to the comparison in this scan.</summary>
    public Literal IsMade { get; set; }
}

/// <summary>The running times of a model, and what its code asks about them.</summary>
internal sealed class Timeline(Graph graph)
{
    private readonly OrderedDictionary<Deadline, Observation> _observations = [];

    public List<RunningTime> Times { get; } = [];

    public IEnumerable<Observation> Observations => _observations.Values;

    /// <summary>The conditions under which a time has run so far that the model no longer follows it.</summary>
    public List<Literal> Overruns { get; } = [];

    public RunningTime this[Instant start] => Times[start.Index - Instant.FirstStart];

    public RunningTime Add(Literal isZero)
    {
        Times.Add(new RunningTime(new Instant(Times.Count + Instant.FirstStart), isZero));
        return Times[^1];
    }

    public Literal Observe(Deadline deadline, Literal when)
    {
        if (when == Literal.False)
        {
            return Literal.False;
        }

        if (!_observations.TryGetValue(deadline, out Observation? observation))
        {
            observation = _observations[deadline] = new Observation(deadline, graph.AddInput());
        }

        observation.IsMade = graph.Or(observation.IsMade, when);
        return observation.IsReached;
    }

    /// <summary>Returns a way to forget all that is added from now on.</summary>
    public Action Mark()
    {
        int times = Times.Count;
        int observations = _observations.Count;
        int overruns = Overruns.Count;
        return () =>
        {
            Times.RemoveRange(times, Times.Count - times);
            Overruns.RemoveRange(overruns, Overruns.Count - overruns);
            while (_observations.Count > observations)
            {
                _observations.RemoveAt(_observations.Count - 1);
            }
        };
    }
}
