namespace LogoGen.Proofs;

/// <summary>
/// What the model remembers about time. At first that is next to nothing, and a running timer may end in any scan. Each run that turns out
/// to be impossible adds the bounds that show it, such as "A started no later than B". Each of those gets a latch, which is true while the
/// scans so far imply the bound, and a scan whose answers contradict what is known is ruled out. Only impossible runs are lost that way.
/// </summary>
internal sealed class TimeKnowledge
{
    private readonly Model _model;
    private readonly Pacing _pacing;
    private readonly Graph _graph;
    private readonly List<Bound> _remembered = [];

    /// <summary>The starts that are compared with each other. Comparing all would be too slow.</summary>
    private readonly List<HashSet<Instant>> _groups = [];

    public TimeKnowledge(Model model, Pacing pacing)
    {
        _model = model;
        _pacing = pacing;
        _graph = model.World.Graph;

        // These would otherwise be learnt one run at a time.
        foreach (IGrouping<Instant, Deadline> deadlines in model.World.Timeline.Observations.Select(seen => seen.Deadline).GroupBy(deadline => deadline.From))
        {
            if (deadlines.Key.IsStart && deadlines.Count() > 1)
            {
                IEnumerable<Deadline> afterwards = deadlines.Where(deadline => deadline is { To.IsStart: false, Length.Constant: not null });
                Learn([deadlines.Key], [.. afterwards.Where(deadline => deadline.To == Instant.PreviousScan).Select(NotYet)]);
            }
        }

        static Bound NotYet(Deadline deadline) => Bounds.Of(deadline, isReached: false, Bounds.RangeOf(deadline.Length));
    }

    /// <summary>Tells whether any of it is new.</summary>
    /// <param name="starts">Running times that are to be compared.</param>
    /// <param name="bounds">Bounds between them and the scan before.</param>
    public bool Learn(IReadOnlyCollection<Instant> starts, IReadOnlyCollection<Bound> bounds)
    {
        List<Bound> added = [.. bounds.Except(_remembered)];
        bool wereCompared = _groups.Exists(group => group.IsSupersetOf(starts));
        HashSet<Instant> joined = [.. starts, .. _groups.Where(group => group.Overlaps(starts)).SelectMany(group => group)];
        _groups.RemoveAll(group => group.Overlaps(starts));
        _groups.Add(joined);
        _remembered.AddRange(added);
        return added.Count > 0 || !wereCompared;
    }

    /// <summary>Builds the latches, and returns whether the answers of a scan agree with them and with each other.</summary>
    public Literal IsConsistent(Budget budget) => !_graph.Any(_groups.Select(group => IsContradicted([Instant.Now, Instant.PreviousScan, .. group], budget)));

    private Literal IsContradicted(List<Instant> instants, Budget budget)
    {
        bool IsAmong(Bound bound) => instants.Contains(bound.Subject) && instants.Contains(bound.Base);

        List<ConditionalBound> known = [.. _remembered.Where(IsAmong).Select(bound => new ConditionalBound(bound, _graph.AddLatch()))];
        Chains chains = new(_graph, OfOneScan().Where(each => IsAmong(each.Bound)).Concat(known), budget);
        foreach ((Bound bound, Literal latch) in known)
        {
            _graph.SetNext(latch, _graph.Any(
                from subject in MovesOf(bound.Subject)
                from @base in MovesOf(bound.Base)
                let before = new Bound(subject.Source, @base.Source, bound.Most - subject.Shift + @base.Shift)
                select _graph.All(subject.When, @base.When, chains.Imply(before))));
        }

        return _graph.Any(instants.Select(chains.Contradict));
    }

    private List<Move> MovesOf(Instant instant) => instant.IsStart ? _model.World.Timeline[instant].Moves : [new Move(Literal.True, Instant.Now, Shift: 0)];

    private IEnumerable<ConditionalBound> OfOneScan() => _pacing.BoundsIn(_model)
        .Concat(
            from time in _model.World.Timeline.Times
            from bound in Bounds.OfZero(time)
            select new ConditionalBound(bound, time.IsZero))
        .Concat(
            from seen in _model.World.Timeline.Observations
            from isReached in (bool[])[true, false]
            let bound = Bounds.Of(seen.Deadline, isReached, Bounds.RangeOf(seen.Deadline.Length))
            select new ConditionalBound(bound, _graph.And(seen.IsMade, seen.IsReached.NegatedIf(!isReached))));
}
