using Kind = LogoGen.Compiler.TerminalKind;

namespace LogoGen.Proofs;

/// <summary>That two programs, given the same, leave some output unlike after a scan. An output that a program does not drive is 0.</summary>
internal sealed class DifferenceGoal : Goal
{
    private readonly Compilation[] _programs;
    private readonly List<Pair> _outputs;
    private List<Pair> _doubtful;

    public DifferenceGoal(Compilation first, Compilation second)
    {
        _programs = [first, second];
        _outputs =
        [
            .. from address in _programs.SelectMany(program => program.Circuit.Terminals).Where(IsCompared).Select(terminal => terminal.Address).Distinct()
               select new Pair(OutputOf(first, address, "first"), OutputOf(second, address, "second")),
        ];
        _doubtful = [.. _outputs, .. MemoryLayout.FloatsOf(first.Circuit).Zip(MemoryLayout.FloatsOf(second.Circuit), (one, other) => new Pair(one, other))];
    }

    public override IReadOnlyList<Block> Blocks => [.. ConesOf(_doubtful).SelectMany(cone => cone.Blocks)];

    /// <summary>Most outputs come out as the very same nodes. The model is then made again, of the others alone.</summary>
    public override Model CreateModel(Freedoms freedoms, Budget budget)
    {
        Func<Carried, object> classOf = _ => 0;
        while (true)
        {
            Cone[] cones = ConesOf(_doubtful);
            Workshop workshop = new(cones, freedoms, marks: [], budget, classOf);
            ProgramModel[] models = Array.ConvertAll(cones, cone => new ProgramModel(workshop, cone));
            if (!workshop.Carriers.AreClassesRight)
            {
                classOf = workshop.Carriers.FinerClasses;
                continue;
            }

            Word ValueOf(ProgramModel model, SignalTerm? signal) => signal is null ? Word.Zero : (Word)model.Read(signal);

            List<Literal> differences = _doubtful.ConvertAll(pair =>
                !workshop.World.Words.Equal(ValueOf(models[0], pair.First), ValueOf(models[1], pair.Second)));
            if (!differences.Contains(Literal.False))
            {
                return new Model(workshop.World, workshop.World.Graph.Any(differences), isAllowed: Literal.True);
            }

            _doubtful = [.. _doubtful.Where((_, index) => differences[index] != Literal.False)];
        }
    }

    public override Sighting? Replay(Script script, Instantiator instantiate, Budget budget)
    {
        List<Change> changes = [.. Record(0, pair => pair.First), .. Record(1, pair => pair.Second)];
        Dictionary<SignalTerm, long> values = [];
        foreach (IGrouping<long, Change> scan in changes.GroupBy(change => change.Time).OrderBy(scan => scan.Key))
        {
            scan.ToList().ForEach(change => values[change.Signal] = change.Value);
            if (_outputs.Find(pair => ValueOf(pair.First) != ValueOf(pair.Second)) is { } unlike)
            {
                return new Sighting(script.Until(scan.Key), changes.FindAll(change => change.Signal == unlike.First || change.Signal == unlike.Second));
            }
        }

        return null;

        long ValueOf(SignalTerm? signal) => signal is null ? 0 : values[signal];

        List<Change> Record(int side, Func<Pair, SignalTerm?> pick)
        {
            Playback playback = new(instantiate(_programs[side]), script);
            _outputs.Select(pick).OfType<SignalTerm>().ToList().ForEach(signal => playback.Watch(signal));
            playback.Run(isDone: () => false, budget);
            return playback.Changes;
        }
    }

    private static bool IsCompared(TerminalNode terminal) => terminal is { Driver: not null, Address.Kind: Kind.Q or Kind.AQ or Kind.NQ or Kind.NAQ };

    private static SignalTerm? OutputOf(Compilation program, Address address, string side) =>
        program.Circuit.Terminals.Find(terminal => terminal.Address == address && terminal.Driver is not null) is { } output
            ? SignalTerm.Of(output) with { Label = $"the {side} program's {output.Label}" }
            : null;

    private Cone[] ConesOf(List<Pair> pairs) =>
    [
        new(_programs[0], [.. pairs.Select(pair => pair.First).OfType<SignalTerm>()]),
        new(_programs[1], [.. pairs.Select(pair => pair.Second).OfType<SignalTerm>()]),
    ];

    /// <summary>What is compared, with null where a program lacks it.</summary>
    private sealed record Pair(SignalTerm? First, SignalTerm? Second);
}
