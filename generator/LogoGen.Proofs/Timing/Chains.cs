namespace LogoGen.Proofs;

/// <summary>Adds bounds up, along every short way from one instant to another.</summary>
internal sealed class Chains(Graph graph, IEnumerable<ConditionalBound> bounds, Budget budget)
{
    private const int LongestChain = 5;

    private readonly ILookup<Instant, ConditionalBound> _bySubject = bounds
        .GroupBy(each => each.Bound, (bound, alike) => new ConditionalBound(bound, graph.Any(alike.Select(each => each.When))))
        .Where(each => each.When != Literal.False)
        .ToLookup(each => each.Bound.Subject);

    private readonly Dictionary<Way, Literal> _known = [];

    public Literal Imply(Bound bound) => bound.Subject == bound.Base ? Literal.Of(bound.Most >= 0) : Follow(new Way(bound, LowestIndex: 0, Passed: ""));

    /// <summary>Whether an instant is earlier than itself. Each such circle is found once, from its first instant.</summary>
    public Literal Contradict(Instant instant) => Follow(new Way(new Bound(instant, instant, -1), instant.Index, Passed: ""));

    private Literal Follow(Way way)
    {
        if (_known.TryGetValue(way, out Literal implied))
        {
            return implied;
        }

        Bound wanted = way.Wanted;
        string passed = way.Passed + (char)wanted.Subject.Index;
        foreach ((Bound step, Literal when) in _bySubject[wanted.Subject])
        {
            budget.Spend(1);
            if (step.Base == wanted.Base)
            {
                implied = step.Most <= wanted.Most ? graph.Or(implied, when) : implied;
            }
            else if (passed.Length < LongestChain && step.Base.Index >= way.LowestIndex && !passed.Contains((char)step.Base.Index))
            {
                Way rest = way with { Wanted = new Bound(step.Base, wanted.Base, wanted.Most - step.Most), Passed = passed };
                implied = graph.Or(implied, graph.And(when, Follow(rest)));
            }
        }

        return _known[way] = implied;
    }

    /// <param name="Wanted">What is left to be shown.</param>
    /// <param name="LowestIndex">That of the instants which it may pass.</param>
    /// <param name="Passed">The indexes of those that it has, as characters, so that ways compare by them.</param>
    private sealed record Way(Bound Wanted, int LowestIndex, string Passed);
}
