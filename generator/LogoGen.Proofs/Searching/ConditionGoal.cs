namespace LogoGen.Proofs;

/// <summary>That a condition is true after some scan, while all scans up to it have kept to the assumptions.</summary>
internal sealed class ConditionGoal : Goal
{
    private readonly Term _condition;
    private readonly Term _violation;
    private readonly List<Term> _parts;

    public ConditionGoal(Compilation program, Term condition, RuleSet rules)
    {
        _condition = condition;
        _violation = new JunctionTerm(Junction.Or, [.. rules.Assumptions.Select(assumption => assumption.Case)]);
        _parts = [.. condition.Parts, .. _violation.Parts];
        Cone = new Cone(program, [.. _parts.OfType<SignalTerm>()]);
        LongestScan = rules.LongestScan;
    }

    public Cone Cone { get; }

    public override IReadOnlyList<Block> Blocks => Cone.Blocks;

    public override IReadOnlyList<long> Marks =>
        [.. _parts.OfType<ConstantTerm>().Select(constant => constant.Value).Where(Counters.Counts.Contains).Distinct()];

    public override IEnumerable<long> Times => _parts.OfType<DelayTerm>().Select(delay => delay.Time);

    public override long? LongestScan { get; }

    public override Model CreateModel(Freedoms freedoms, Budget budget)
    {
        Workshop workshop = new([Cone], freedoms, Marks, budget);
        TermModel terms = new(workshop, new ProgramModel(workshop, Cone));
        return new Model(workshop.World, terms.IsTrue(_condition), !terms.IsTrue(_violation));
    }

    public override Sighting? Replay(Script script, Instantiator instantiate, Budget budget)
    {
        Playback playback = new(instantiate(Cone.Program), script);
        TermJudge judge = new(playback);
        Func<bool> isViolated = judge.Prepare(_violation);
        Func<bool> isMet = judge.Prepare(_condition);
        bool hasStrayed = false;
        bool isSeen = false;
        playback.Run(() => (hasStrayed = isViolated()) || (isSeen = isMet()), budget);
        HashSet<Term> named = [.. _condition.Parts.OfType<SignalTerm>()];
        return isSeen && !hasStrayed ? new Sighting(script.Until(playback.Scan.Time), playback.Changes.FindAll(change => named.Contains(change.Signal))) : null;
    }
}
