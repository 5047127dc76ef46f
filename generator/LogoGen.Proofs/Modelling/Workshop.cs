using LogoGen.Solver.Checking;

namespace LogoGen.Proofs;

/// <summary>Makes the classes that build one model, for the programs in it to share.</summary>
internal sealed class Workshop
{
    private readonly Representatives? _representatives;

    /// <param name="cones">The programs.</param>
    /// <param name="freedoms">What else may happen.</param>
    /// <param name="marks">The numbers that the rule compares with.</param>
    /// <param name="budget">Pays for the work.</param>
    /// <param name="classOf">For a comparison of programs, the classes of their <see cref="Carriers"/>. Equal signals are then looked for too.</param>
    public Workshop(IReadOnlyList<Cone> cones, Freedoms freedoms, IReadOnlyList<long> marks, Budget budget, Func<Carried, object>? classOf = null)
    {
        Changing = [.. freedoms.Changing, .. cones.SelectMany(cone => Changeable.WrittenByProgram(cone.Program.Circuit))];
        World = new World(freedoms, cones.Any(cone => cone.IsRetentive), budget);
        Calendar calendar = new(World, cones.SelectMany(cone => cone.Blocks), block => block.Settings.Any(Changing.Contains) || Changing.Contains(block));
        Blocks = new BlockModeller(World, calendar, marks);
        Carriers = new Carriers(World, classOf ?? (carried => carried));
        _representatives = classOf is null ? null : new Representatives(World.Graph, budget);
    }

    public World World { get; }

    public BlockModeller Blocks { get; }

    public Carriers Carriers { get; }

    /// <summary>The subjects of each <see cref="Changeable"/> that may change in any scan.</summary>
    public HashSet<object> Changing { get; }

    /// <summary>In a comparison, the one spelling of a digital signal.</summary>
    public Word Canonical(Word signal) =>
        _representatives is not null && signal is { Minimum: 0, Maximum: 1 } ? Word.Of(_representatives.Of(signal[0])) : signal;
}
