namespace LogoGen.Proofs;

/// <summary>A number that lasts from one scan to the next.</summary>
internal sealed class Register
{
    private readonly Graph _graph;
    private readonly Word _initial;
    private readonly List<Literal> _latches = [];

    /// <param name="graph">Where its latches go.</param>
    /// <param name="initial">Its value before the first scan.</param>
    /// <param name="range">All the values that it will have.</param>
    public Register(Graph graph, Word initial, ValueRange range)
    {
        _graph = graph;
        _initial = initial;

        // A latch starts false, so it holds whether its bit differs from the initial one.
        Value = Word.Create(range.Minimum, range.Maximum, initial.IsLong, bit =>
        {
            _latches.Add(graph.AddLatch());
            return graph.Xor(_latches[bit], initial[bit]);
        });
    }

    /// <summary>What the scan before has left.</summary>
    public Word Value { get; }

    /// <summary>Whether this scan leaves something else.</summary>
    public Literal Changes => _graph.Any(_latches.Select(latch => _graph.Xor(latch, _graph[latch.Index].Next)));

    public void SetNext(Word next)
    {
        for (int bit = 0; bit < _latches.Count; bit++)
        {
            _graph.SetNext(_latches[bit], _graph.Xor(next[bit], _initial[bit]));
        }
    }
}
