namespace LogoGen.Menu.Pages;

/// <summary>Makes the sheets of parameter mode from the running program.</summary>
internal static class BlockSheets
{
    /// <summary>The parameters and then the actual values of a block; null if it has none to show.</summary>
    public static Sheet? Of(string path, Situation situation)
    {
        if (situation.Circuit.Find(path) is not { Parameters.Count: > 0 } part || BlockOf(path, situation.Program) is not { } block)
        {
            return null;
        }

        List<Row> rows = part.Parameters.ConvertAll(parameter => ParameterRow(block.SignalNamed(parameter.Name), parameter, situation));
        IEnumerable<SignalInfo> actual = block.Signals.Where(signal => signal.Role == SignalRole.ActualValue)
            .Concat(block.Signals.Where(signal => signal is { Role: SignalRole.Output, Kind: not ValueKind.Bit }));
        Row[] all = [.. rows, .. actual.Select(signal => ActualRow(signal, rows, situation))];
        bool lacksName = path.Contains('#', StringComparison.Ordinal);
        return new Sheet(lacksName ? path : part.Title, all, changes => new SetParameters([.. changes.Select(Assign)]))
        {
            Obstacle = lacksName ? Step.Open(TextPage.Notice(Sentences.NeedsName)) : Passwords.ObstacleToChanges(situation),
        };
    }

    /// <summary>The parameters that a message offers to the operator; null once another is on the screen.</summary>
    public static Sheet? OfMessage(string message, Situation situation)
    {
        if (situation.Message is not { } frame || frame.Message?.Path != message)
        {
            return null;
        }

        IEnumerable<Row> rows = frame.Fields.ToArray().DistinctBy(field => field.Signal).Select(field => FieldRow(field, situation));
        return new Sheet(message, [.. rows], changes => new SetMessageValues([.. changes.Select(Assign)]));
    }

    public static BlockInfo? BlockOf(string path, ProgramInfo program) => program.BlockList.Find(block => block.Path == path);

    private static Row FieldRow(DisplayField field, Situation situation)
    {
        SignalInfo signal = field.Signal;
        Quantity quantity = Quantity.Of(signal) with { Decimals = field.Decimals, Step = field.Step };
        return new Row(signal.Path, NameOf(signal), quantity.NotationOn(situation.IsLogo8), field.Value) { IsEditable = true, Block = signal.Block!.Path };
    }

    private static Row ParameterRow(SignalInfo signal, ShownParameter parameter, Situation situation)
    {
        long value = situation.Values[signal];
        Notation notation = (Quantity.Of(signal) with { Step = StepOf(signal, parameter, situation) }).NotationOn(situation.IsLogo8);

        // The one time that cannot be set is the total of an hours counter.
        if (notation is TimeNotation time && signal is { IsWritable: false, Name: "OT" })
        {
            notation = time with { Step = TimeSpan.TicksPerMinute, Runs = true };
        }

        return new Row(signal.Path, NameOf(signal), notation, value) { IsEditable = signal.IsWritable, Follows = parameter.Follows };
    }

    private static long StepOf(SignalInfo signal, ShownParameter parameter, Situation situation)
    {
        if (parameter.TimeBase is { } timeBase)
        {
            return SetTime.Steps[(int)situation.Values[signal.Block!.SignalNamed(timeBase)]];
        }

        long value = situation.Values[signal];
        return situation.Settings.EnteredTimes.Find(time => time.Parameter == signal.Path && time.Value == value)?.Step ?? parameter.Step;
    }

    // An actual value has no range of its own, so it is written like the first parameter of its kind.
    private static Row ActualRow(SignalInfo signal, List<Row> parameters, Situation situation)
    {
        Notation notation = signal.Kind switch
        {
            ValueKind.Time => RunningTimeLike(parameters.Find(row => row.Notation is TimeNotation)),
            ValueKind.Number => NumberLike(parameters.Find(row => row.Notation is NumberNotation)).NotationOn(situation.IsLogo8),
            _ => (Quantity.Of(signal) with { Minimum = 0, Maximum = 0 }).NotationOn(situation.IsLogo8),
        };
        return new Row(signal.Path, NameOf(signal), notation, situation.Values[signal]);

        Quantity NumberLike(Row? row) => new(ValueKind.Number, row?.Notation.Minimum ?? 0, row?.Notation.Maximum ?? 0) { Decimals = signal.Decimals };
    }

    private static TimeNotation RunningTimeLike(Row? row) => row?.Notation is TimeNotation time
        ? time with { Minimum = 0, Step = TimeNotation.StepOf(time.Show(row.Value)), Runs = true }
        : new TimeNotation(0, 0, TimeBases.Hundredth) { Runs = true };

    private static string NameOf(SignalInfo signal) => ShortNames.OfValue(signal.Block!.Function, signal.Name);

    private static Assignment Assign(Change change) =>
        new(change.Row.Key, change.Value, change.Row.Notation is TimeNotation ? TimeNotation.StepOf(change.Text) : null);
}
