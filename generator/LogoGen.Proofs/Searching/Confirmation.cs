namespace LogoGen.Proofs;

/// <summary>Gets the real program to do what a model has done: at an even scan if that can be arranged, else with scans at just the right times.</summary>
internal sealed class Confirmation(Goal goal, Model model, Instantiator instantiate, Budget budget)
{
    private const long ForEvenSearch = 2_000_000;
    private const long ForUnevenSearch = 10_000_000;
    private const long ForReplay = 12_000_000;

    // A timer of so few scans may well end before the circuit has come to rest.
    private const int ScansInShortTime = 8;

    private static readonly long[] UnevenGrains = [Scanning.UsualPeriod, TimeSpan.TicksPerMillisecond, 1];

    private readonly Pacing _even = new(PeriodOf(goal), PeriodOf(goal));

    /// <summary>The first run that it has found in which the approximated blocks behave.</summary>
    public IReadOnlyList<Valuation>? Plausible { get; private set; }

    public static long PeriodOf(Goal goal) => Math.Min(Scanning.UsualPeriod, goal.LongestScan ?? long.MaxValue);

    /// <summary>The cheapest way comes first: the run as it is, with the scans that fall between its steps left to chance.</summary>
    public Sighting? Confirm(IReadOnlyList<Valuation> run) =>
        Evenly(run, _even with { Longest = null })
        ?? Search(_even, model.World.Graph.And(model.IsPlausible, EndsTimesAtRest()), ForEvenSearch, other => Evenly(other, _even))
        ?? budget.Try(ForEvenSearch, new Wandering(goal, model, Plausible ?? run, instantiate).Search)
        ?? Search(_even, model.IsPlausible, ForEvenSearch, other => Evenly(other, _even))
        ?? Unevenly(run)
        ?? Search(new Pacing(Shortest: 1, goal.LongestScan), model.IsPlausible, ForUnevenSearch, Unevenly);

    private Sighting? Search(Pacing pacing, Literal restriction, long steps, Func<IReadOnlyList<Valuation>, Sighting?> replay)
    {
        Refinement refinement = new(model, pacing, restriction);
        List<Valuation>? run = budget.Try(steps, part => refinement.Search(isForUser: true, part) ? refinement.Latest : null);
        Plausible ??= run;
        return run is null ? null : replay(run);
    }

    private Sighting? Evenly(IReadOnlyList<Valuation> run, Pacing pacing) => Replay(run, pacing, new Scanning(pacing.Shortest, FollowsCues: false));

    private Sighting? Unevenly(IReadOnlyList<Valuation> run) => UnevenGrains
        .Where(grain => grain <= _even.Shortest)
        .Select(grain => Replay(run, new Pacing(grain, goal.LongestScan), new Scanning(goal.LongestScan, FollowsCues: true)))
        .FirstOrDefault(sighting => sighting is not null);

    private Sighting? Replay(IReadOnlyList<Valuation> run, Pacing pacing, Scanning scanning) =>
        budget.Try(ForReplay, part => Staging.Stage(model, run, pacing, scanning, part) is { } script ? goal.Replay(script, instantiate, part) : null);

    /// <summary>That a long time ends only after an idle step, which can be stretched to any length. Most such runs fit an even scan at once.</summary>
    private Literal EndsTimesAtRest()
    {
        Graph graph = model.World.Graph;
        IEnumerable<Literal> endings = model.World.Timeline.Observations
            .Where(seen => seen.Deadline.To == Instant.Now && seen.Deadline.Length.Maximum > ScansInShortTime * _even.Shortest)
            .Select(seen => graph.And(seen.IsMade, seen.IsReached))
            .Select(isReached => graph.And(isReached, !graph.Delay(isReached)));
        return graph.Or(!graph.Any(endings), graph.Delay(model.IsIdle));
    }
}
