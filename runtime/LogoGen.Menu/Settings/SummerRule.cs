using System.Globalization;

namespace LogoGen.Menu.Settings;

/// <summary>When summer time is. Its text is how it is stored and logged.</summary>
internal abstract record SummerRule
{
    /// <summary>Null if the text is no rule.</summary>
    public static SummerRule? Parse(string text)
    {
        if (Enum.GetNames<SummerTimePreset>().Contains(text))
        {
            return new PresetRule(Enum.Parse<SummerTimePreset>(text));
        }

        string[] words = text.Split(' ', '-');
        if (words.Length != 5 || !Array.TrueForAll(words, word => word.Length is > 0 and <= 3 && word.All(char.IsAsciiDigit)))
        {
            return null;
        }

        int[] numbers = Array.ConvertAll(words, word => int.Parse(word, CultureInfo.InvariantCulture));
        return new CustomRule(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    /// <summary>The zone with this rule and the winter time of another; null if there is no such zone.</summary>
    public TimeZoneInfo? On(TimeZoneInfo zone)
    {
        try
        {
            return CreateZone(zone.BaseUtcOffset);
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidTimeZoneException)
        {
            return null;
        }
    }

    protected abstract TimeZoneInfo CreateZone(TimeSpan winter);
}

internal sealed record PresetRule(SummerTimePreset Preset) : SummerRule
{
    public override string ToString() => Preset.ToString();

    protected override TimeZoneInfo CreateZone(TimeSpan winter) => SummerTime.CreateZone(winter, Preset);
}

internal sealed record CustomRule(int StartMonth, int StartDay, int EndMonth, int EndDay, int Minutes) : SummerRule
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{StartMonth:00}-{StartDay:00} {EndMonth:00}-{EndDay:00} {Minutes:000}");

    protected override TimeZoneInfo CreateZone(TimeSpan winter) => StartMonth == EndMonth && StartDay == EndDay
        ? throw new ArgumentException("Summer time starts and ends on the same day.")
        : SummerTime.CreateZone(winter, (StartMonth, StartDay), (EndMonth, EndDay), TimeSpan.FromMinutes(Minutes));
}
