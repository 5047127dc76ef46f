namespace LogoGen.Proofs;

/// <summary>A finished model.</summary>
/// <param name="world">The scans.</param>
/// <param name="target">What is looked for.</param>
/// <param name="isAllowed">Whether a scan keeps to the assumptions.</param>
internal sealed class Model(World world, Literal target, Literal isAllowed)
{
    public World World => world;

    /// <inheritdoc cref="World.IsIdle"/>
    public Literal IsIdle { get; } = world.IsIdle();

    /// <summary>Whether every block does what a replay can be expected to do too.</summary>
    public Literal IsPlausible => !world.Graph.Any(world.Surprises.Concat(world.Timeline.Overruns));

    /// <summary>Asks for the target, after scans that all keep to the assumptions and to one more condition.</summary>
    public Question Ask(Literal condition)
    {
        Graph graph = world.Graph;
        Literal hasStrayed = graph.AddLatch();
        Literal isValid = graph.All(isAllowed, condition, !hasStrayed);
        graph.SetNext(hasStrayed, !isValid);
        return new Question(graph, graph.And(target, isValid));
    }

    /// <summary>What has to be done to bring about one step of a run.</summary>
    public IEnumerable<Cue> CuesFor(IReadOnlyList<Valuation> steps, int index, long time)
    {
        Valuation? before = steps[index][world.IsStarting] ? null : steps[index - 1];
        return world.Controls.Select(control => control.CueFor(time, steps[index], before)).OfType<Cue>().Distinct();
    }
}
