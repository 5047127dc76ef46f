namespace LogoGen.Menu.Notations;

/// <summary>What the catalog says of a value, from which its notation follows.</summary>
internal sealed record Quantity(ValueKind Kind, long Minimum, long Maximum)
{
    // What is left beside a name of two letters on the narrowest display.
    private const int LongestChoice = 8;

    public IReadOnlyList<long> Values { get; init; } = [];

    public IReadOnlyList<string> Choices { get; init; } = [];

    public int Decimals { get; init; }

    /// <summary>For a time, the ticks in a step of its base.</summary>
    public long Step { get; init; } = TimeBases.Hundredth;

    public static Quantity Of(SignalInfo signal) =>
        new(signal.Kind, signal.Minimum, signal.Maximum) { Values = signal.Values, Choices = signal.Choices, Decimals = signal.Decimals };

    /// <param name="isWide">Whether the display is that of a LOGO! 8.</param>
    public Notation NotationOn(bool isWide) => Kind switch
    {
        _ when Values.Count > 0 => new ChoiceNotation([.. Values], [.. Values.Select(Name)]),
        ValueKind.Bit => new ChoiceNotation([0, 1], ["Off", "On"]),
        ValueKind.Choice => new ChoiceNotation(
            [.. Choices.Select((_, index) => (long)index)], [.. Choices.Select(choice => Cells.Cut(choice, LongestChoice))]),
        ValueKind.Time => new TimeNotation(Minimum, Maximum, Step),
        ValueKind.TimeOfDay => new TimeOfDayNotation(),
        ValueKind.Date => new DateNotation(Minimum, Maximum, ShowsCentury: isWide),
        ValueKind.Weekdays => new WeekdaysNotation(),
        ValueKind.Hundredths => Number(decimals: 2, isWide),
        ValueKind.Thousandths => Number(decimals: 3, isWide),
        ValueKind.Angle => Number(decimals: 4, isWide) with { Unit = 100 },
        _ => Number(Decimals, isWide),
    };

    private NumberNotation Number(int decimals, bool isWide) => new(Minimum, Maximum, decimals) { IsPadded = !isWide };

    private string Name(long value) => Kind == ValueKind.Time ? TimeText.Format(value) : value.Text();
}
