using LogoGen.Solver.Graphs;
using LogoGen.Solver.Sat;

namespace LogoGen.Solver.Checking;

/// <summary>Gives literals that are the same function of the inputs and latches one spelling, so that what is built on them is shared.</summary>
internal sealed class Representatives(Graph graph, Budget budget)
{
    private const int MostCandidates = 8;
    private const long ForOneComparison = 10_000;

    private readonly Encoding _encoding = new(graph);
    private readonly Random _random = new(Seed: 1);
    private readonly List<Int128> _samples = [0];
    private readonly List<Int128> _supports = [0];
    private readonly Dictionary<Int128, List<Literal>> _bySample = [];
    private readonly Dictionary<Literal, Literal> _known = new() { [Literal.False] = Literal.False };

    public Literal Of(Literal literal)
    {
        // A function and its negation meet under the sample whose lowest bit is 0.
        bool negate = (SampleOf(literal) & 1) != 0;
        Literal wanted = literal.NegatedIf(negate);
        if (!_known.TryGetValue(wanted, out Literal representative))
        {
            representative = _known[wanted] = Find(wanted);
        }

        return representative.NegatedIf(negate);
    }

    private Literal Find(Literal literal)
    {
        // Many functions are true too seldom for a sample to show it. Those are told apart by what they depend on.
        Int128 sample = SampleOf(literal) == 0 ? _supports[literal.Index] : SampleOf(literal);
        List<Literal> candidates = _bySample.GetValueOrDefault(sample) ?? (_bySample[sample] = []);
        foreach (Literal candidate in candidates.Take(MostCandidates))
        {
            if (AreEqual(literal, candidate))
            {
                return candidate;
            }
        }

        candidates.Add(literal);
        return literal;
    }

    private bool AreEqual(Literal first, Literal second) => IsImpossible(first, !second) && IsImpossible(!first, second);

    private bool IsImpossible(Literal first, Literal second) => budget.Try(
        ForOneComparison,
        part => _encoding.Solver.Solve([_encoding[first], _encoding[second]], part, _encoding.DomainOf([first, second])) ? null : part) is not null;

    /// <summary>Its values under 128 random assignments.</summary>
    private Int128 SampleOf(Literal literal)
    {
        while (_samples.Count <= literal.Index)
        {
            Node node = graph[_samples.Count];
            _samples.Add(node.Kind == NodeKind.And ? SampleOf(node.Left) & SampleOf(node.Right) : new Int128(RandomBits(), RandomBits()));
            _supports.Add(node.Kind == NodeKind.And ? _supports[node.Left.Index] | _supports[node.Right.Index] : Int128.One << _random.Next(128));
        }

        return literal.IsNegated ? ~_samples[literal.Index] : _samples[literal.Index];
    }

    private ulong RandomBits() => (ulong)_random.NextInt64(long.MinValue, long.MaxValue);
}
