namespace LogoGen.Proofs;

/// <summary>A counter that is moved on by many pulses at one edge. A replay gives it those pulses by repeating what led to the edge before.</summary>
/// <param name="IsEdge">Whether it counts in this scan.</param>
/// <param name="Pulses">How many it is given besides.</param>
internal sealed record Leap(Literal IsEdge, Word Pulses);

/// <summary>Lets one counter leap to just before its next threshold, so that a count of thousands is found in a few steps.</summary>
internal sealed class Leaper
{
    private const int ShortestLeap = 6;

    private readonly WordMath _words;
    private readonly Literal _isEdge;
    private readonly Literal _leaps;
    private readonly Literal _isDown;

    public Leaper(World world, Literal counts, Literal isDown)
    {
        Graph graph = world.Graph;
        _words = world.Words;
        _isDown = isDown;
        _isEdge = graph.And(counts, !graph.Delay(counts));

        // From the third edge on, there is a whole round before it to repeat.
        Literal hasHadOne = graph.AddLatch();
        Literal hasHadTwo = graph.AddLatch();
        graph.SetNext(hasHadOne, graph.Or(hasHadOne, _isEdge));
        graph.SetNext(hasHadTwo, graph.Or(hasHadTwo, graph.And(hasHadOne, _isEdge)));
        _leaps = graph.All(_isEdge, hasHadTwo, graph.AddInput());
    }

    /// <summary>Whether counting one by one may take many steps.</summary>
    /// <param name="block">Any block.</param>
    /// <param name="marks">The numbers that a rule compares with.</param>
    public static bool Helps(Block block, IEnumerable<long> marks)
    {
        bool IsFar(long count) => Math.Abs(count - block["Start"].Value) > ShortestLeap;

        return block.Function == Counters.Counter && (block.References.Any() || IsFar(block["On"].Value) || IsFar(block["Off"].Value) || marks.Any(IsFar));
    }

    public Leap Apply(BlockStruct counter, IEnumerable<long> marks)
    {
        var count = (Word)counter.Get("Cnt");
        Word target = count;
        Literal isFound = Literal.False;
        foreach (Word mark in marks.Select(mark => Word.Of(mark)).Append((Word)counter.Get("On")).Append((Word)counter.Get("Off")))
        {
            Word stop = _words.Clamp(
                _words.Add(mark, _words.Select(_isDown, Word.Of(1), Word.Of(-1))), Word.Of(Counters.Counts.Minimum), Word.Of(Counters.Counts.Maximum));
            Literal isNearest = _words.Graph.All(_leaps, Precedes(count, stop), _words.Graph.Or(!isFound, Precedes(stop, target)));
            target = _words.Select(isNearest, stop, target);
            isFound = _words.Graph.Or(isFound, isNearest);
        }

        counter.Set("Cnt", target);
        return new Leap(_isEdge, _words.Abs(_words.Subtract(target, count)));
    }

    private Literal Precedes(Word first, Word second) => _words.Graph.Select(_isDown, _words.Less(second, first), _words.Less(first, second));
}
