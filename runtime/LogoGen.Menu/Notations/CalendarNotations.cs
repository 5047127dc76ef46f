namespace LogoGen.Menu.Notations;

/// <summary>A time of day, or with a dash in its first place none.</summary>
internal sealed record TimeOfDayNotation() : Notation(CalendarText.NoTime, CalendarText.TimeOfDay(23, 59))
{
    private const char Dash = '-';

    public override string Range => $"00:00..23:59\n{Show(CalendarText.NoTime)}";

    public override IReadOnlyList<Wheel> WheelsOf(long value)
    {
        string text = value < 0 ? "--:--" : CalendarText.FormatTimeOfDay(value);
        string digits = value < 0 ? Dash + Wheel.Digits : Wheel.Digits;
        return [Wheel.Of($"{Dash}012", text[0]), Wheel.Of(digits, text[1]), Wheel.Fixed(":"), Wheel.Of(digits, text[3]), Wheel.Of(digits, text[4])];
    }

    protected override long? Parse(IReadOnlyList<Wheel> wheels)
    {
        string text = Wheel.TextOf(wheels);
        return text[0] == Dash ? CalendarText.NoTime : CalendarText.ParseTimeOfDay(text.Replace(Dash, '0'));
    }
}

/// <summary>A date of this century, which a narrow display shows without the 20.</summary>
internal sealed record DateNotation(long Minimum, long Maximum, bool ShowsCentury) : Notation(Minimum, Maximum)
{
    private const string Century = "20";

    public override IReadOnlyList<Wheel> WheelsOf(long value) =>
        [Wheel.Fixed(ShowsCentury ? Century : ""), .. Wheel.OfDigits(CalendarText.FormatDate(value)[Century.Length..])];

    protected override long? Parse(IReadOnlyList<Wheel> wheels) => CalendarText.ParseDate(Century + Wheel.TextOf(wheels.Skip(1)));
}

/// <summary>Days of the week from Monday on, each as its letter or a dash.</summary>
internal sealed record WeekdaysNotation() : Notation(0, (1 << WeekdayText.DaysInWeek) - 1)
{
    private const string Letters = "MTWTFSS";

    public override IReadOnlyList<Wheel> WheelsOf(long value) =>
        [.. Letters.Select((letter, day) => new Wheel(["-", letter.ToString()], WeekdayText.Contains(value, day + 1) ? 1 : 0))];

    protected override long? Parse(IReadOnlyList<Wheel> wheels) =>
        wheels.Select((wheel, day) => (long)wheel.Index << ((day + 1) % WeekdayText.DaysInWeek)).Sum();
}
