namespace LogoGen.Proofs;

/// <summary>A simulation in which the real program has done something, and the same in words.</summary>
internal sealed record Evidence(Script Script, string Story);

/// <summary>What is known of a goal. It may be neither excluded nor seen.</summary>
internal sealed record Finding
{
    /// <summary>Whether it is proved that no scan does it.</summary>
    public bool IsExcluded { get; init; }

    public Evidence? Evidence { get; init; }

    /// <summary>Whether a model has done it, although the real program was not seen to.</summary>
    public bool IsSuspected { get; init; }

    /// <summary>The problem that the solver was last given; null if the model was too large to make.</summary>
    public Question? Question { get; init; }
}

/// <summary>Decides a goal: by a proof on its model, or by a replay on the real program.</summary>
internal sealed class Inquiry(Goal goal, Instantiator instantiate, Budget budget)
{
    /// <summary>The steps for one goal.</summary>
    public const long Steps = 100_000_000;

    private const long ForModel = 20_000_000;
    private const long ForFirstLook = 2_000_000;
    private const long ForLeaping = 10_000_000;
    private const long ForProof = 40_000_000;
    private const long ForWandering = 20_000_000;

    /// <summary>The latest run of the exact model, which wandering goes by.</summary>
    private IReadOnlyList<Valuation> _guide = [];
    private bool _isSuspected;

    /// <summary>Whether the model alone excludes a goal within so many steps.</summary>
    public static bool Excludes(Goal goal, Freedoms freedoms, long steps, Budget budget) =>
        (ExcludeWhateverTheCounts(goal, freedoms, steps / 2, budget) ?? Exclude(goal, freedoms, steps, budget)) is not null;

    /// <summary>A first look decides nearly all. What is left needs either a long proof or a long run, and the runs are quicker to try.</summary>
    public Finding Decide()
    {
        if (ExcludeWhateverTheCounts(goal, Freedoms.None, ForFirstLook / 2, budget) is { } simple)
        {
            return simple;
        }

        if (budget.Try(ForModel, part => RefinementOf(goal, Freedoms.None, part)) is not { } exact)
        {
            return new Finding();
        }

        return Attempt(exact, ForFirstLook)
            ?? AttemptWithLeaps()
            ?? (_isSuspected ? null : Wander(exact, ForFirstLook) ?? Attempt(exact, ForProof))
            ?? Wander(exact, ForWandering)
            ?? new Finding { IsSuspected = _isSuspected, Question = exact.Question };
    }

    /// <summary>Most interlocks do not depend on a count, and the bits of one slow their proof down.</summary>
    private static Finding? ExcludeWhateverTheCounts(Goal goal, Freedoms freedoms, long steps, Budget budget)
    {
        List<Block> counters = [.. goal.Blocks.Where(block => block.Function == Counters.Counter)];
        return counters.Count == 0 ? null : Exclude(goal, freedoms with { Changing = freedoms.Changing.Union(counters).ToHashSet() }, steps, budget);
    }

    private static Finding? Exclude(Goal goal, Freedoms freedoms, long steps, Budget budget) => budget.Try(steps, part =>
    {
        Refinement refinement = RefinementOf(goal, freedoms, part);
        return refinement.Search(isForUser: false, part) ? null : new Finding { IsExcluded = true, Question = refinement.Question };
    });

    private static Refinement RefinementOf(Goal goal, Freedoms freedoms, Budget budget) =>
        new(goal.CreateModel(freedoms, budget), new Pacing(Shortest: 0, goal.LongestScan), restriction: Literal.True);

    private static Finding? Seen(Sighting? sighting, Refinement refinement) => sighting is null ? null : new Finding
    {
        Evidence = new Evidence(sighting.Script, new Story(sighting, refinement.Model.World.Controls.OfType<SignalControl>()).Tell()),
        Question = refinement.Question,
    };

    private Finding? AttemptWithLeaps() =>
        !_isSuspected && goal.Blocks.Any(block => Leaper.Helps(block, goal.Marks))
        && budget.Try(ForModel, part => RefinementOf(goal, new Freedoms { CountersLeap = true }, part)) is { } leaping
            ? Attempt(leaping, ForLeaping)
            : null;

    /// <summary>Null unless it decides the goal.</summary>
    private Finding? Attempt(Refinement refinement, long steps)
    {
        bool isExact = !refinement.Model.World.Freedoms.CountersLeap;
        Finding? answer = budget.Try(steps, part => new Finding { IsExcluded = !refinement.Search(isForUser: true, part), Question = refinement.Question });
        IReadOnlyList<Valuation>? guide = refinement.Latest;
        if (answer is { IsExcluded: false })
        {
            Confirmation confirmation = new(goal, refinement.Model, instantiate, budget);
            answer = Seen(confirmation.Confirm(refinement.Latest!), refinement);
            guide = confirmation.Plausible ?? guide;
            _isSuspected |= isExact;
        }

        _guide = isExact ? guide ?? [] : _guide;
        return answer;
    }

    private Finding? Wander(Refinement exact, long steps) => Seen(budget.Try(steps, new Wandering(goal, exact.Model, _guide, instantiate).Search), exact);
}
