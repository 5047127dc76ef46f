namespace LogoGen.Menu.Notations;

/// <summary>One of a few values, each with its name.</summary>
internal sealed record ChoiceNotation(long[] Values, string[] Names) : Notation(Values.Min(), Values.Max())
{
    public override IReadOnlyList<Wheel> WheelsOf(long value) => [new Wheel(Names, Math.Max(Array.IndexOf(Values, value), 0))];

    public override bool ShowsAll(long value) => Values.Contains(value);

    protected override long? Parse(IReadOnlyList<Wheel> wheels) => Values[wheels[0].Index];
}
