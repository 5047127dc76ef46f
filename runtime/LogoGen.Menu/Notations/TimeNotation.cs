namespace LogoGen.Menu.Notations;

/// <summary>A time in two fields and its time base: <c>05:50s</c>, <c>12:00m</c> or <c>04:10h</c>.</summary>
/// <param name="Minimum">The shortest.</param>
/// <param name="Maximum">The longest.</param>
/// <param name="Step">The ticks in a step of the base that it is shown in, as long as it fits.</param>
internal sealed record TimeNotation(long Minimum, long Maximum, long Step) : Notation(Minimum, Maximum)
{
    private const string Bases = "smh";

    /// <summary>Whether it is a running time, which is cut to its base instead of moving to a finer one.</summary>
    public bool Runs { get; init; }

    public override string Range => $"{base.Range}\nm,h: ..:59";

    private int LeadingDigits => Math.Max((Maximum / TimeSpan.TicksPerHour).Text().Length, 2);

    /// <summary>The ticks in a step of the base that an entry ends with.</summary>
    public static long StepOf(string entered) => SetTime.Steps[Bases.IndexOf(entered[^1], StringComparison.Ordinal)];

    public override IReadOnlyList<Wheel> WheelsOf(long value)
    {
        long step = StepFor(value);
        long steps = Math.Abs(value) / step;
        string whole = (steps / StepsInUnit(step)).Text().PadLeft(LeadingDigits, '0');
        string part = (steps % StepsInUnit(step)).Text().PadLeft(2, '0');
        Wheel[] wheels = [.. Wheel.OfDigits($"{whole}:{part}"), Wheel.Of(Bases, Bases[SetTime.Steps.IndexOf(step)])];
        return Minimum < 0 ? [Wheel.Sign(value), .. wheels] : wheels;
    }

    public override bool ShowsAll(long value) => Runs || value % StepFor(value) == 0;

    protected override long? Parse(IReadOnlyList<Wheel> wheels) => TimeText.Parse(Wheel.TextOf(wheels));

    private static int StepsInUnit(long step) => step == TimeBases.Hundredth ? 100 : 60;

    // A value that was set elsewhere need not fit the base of the program.
    private long StepFor(long value)
    {
        long[] fitting = [.. SetTime.Steps.ToArray().Where(step => (Math.Abs(value) / step / StepsInUnit(step)).Text().Length <= LeadingDigits)];
        IEnumerable<long> inOrder = fitting.Where(step => step >= Step).Concat(fitting.Where(step => step < Step).Reverse());
        return inOrder.FirstOrDefault(step => Runs || value % step == 0, fitting.FirstOrDefault(TimeSpan.TicksPerMinute));
    }
}
