using System.Globalization;

namespace LogoGen.Menu.Notations;

/// <summary>A number with as many digits as its limits have.</summary>
internal sealed record NumberNotation(long Minimum, long Maximum, int Decimals) : Notation(Minimum, Maximum)
{
    /// <summary>What the last digit is worth, for a value that is finer than the display.</summary>
    public long Unit { get; init; } = 1;

    /// <summary>Whether it has its leading zeros outside an entry too, as before 0BA8.</summary>
    public bool IsPadded { get; init; }

    public override IReadOnlyList<Wheel> WheelsOf(long value)
    {
        Wheel[] digits = Wheel.OfDigits(Unsigned(value).PadLeft(Math.Max(Unsigned(Minimum).Length, Unsigned(Maximum).Length), '0'));
        return Minimum < 0 || value < 0 ? [Wheel.Sign(value), .. digits] : digits;
    }

    public override string Show(long value) => IsPadded ? base.Show(value) : Wheel.Sign(value).Text + Unsigned(value);

    public override bool ShowsAll(long value) => value % Unit == 0;

    protected override long? Parse(IReadOnlyList<Wheel> wheels) =>
        long.Parse(Wheel.TextOf(wheels).Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture) * Unit;

    private string Unsigned(long value) => Math.Abs(FixedPoint.Of(value / Unit, Decimals)).ToString(CultureInfo.InvariantCulture);
}
