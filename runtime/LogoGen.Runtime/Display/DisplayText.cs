using System.Globalization;

namespace LogoGen;

/// <summary>Writes values as a LOGO!'s display does, without allocating.</summary>
internal static class DisplayText
{
    public const int LongestValue = 32;

    private const long Hundredth = 10 * TimeSpan.TicksPerMillisecond;

    public static ReadOnlySpan<char> Value(Span<char> buffer, ValuePart part, long value)
    {
        SignalInfo signal = part.Reading.Signal;
        return signal.Kind switch
        {
            ValueKind.Time => Duration(buffer, value, StepOf(part, value), roundUp: part.Reading.Timer is not null),
            ValueKind.Hundredths => Number(buffer, value, 2),
            ValueKind.Thousandths => Number(buffer, value, 3),
            ValueKind.Angle => Number(buffer, Blocks.Rounding.Divide(value, 10_000), 2),
            ValueKind.Choice => signal.Choices[(int)value],
            ValueKind.TimeOfDay => value < 0 ? "--:--" : Pair(buffer, value, 60),
            ValueKind.Date => Write(buffer, value, "0000-00-00"),
            ValueKind.Weekdays => Days(buffer, value),
            _ => Number(buffer, value, part.Decimals),
        };
    }

    public static ReadOnlySpan<char> Clock(Span<char> buffer, DateTime? moment, bool isDate) =>
        moment is { } known ? Write(buffer, known, isDate ? "yyyy-MM-dd" : "HH:mm:ss") : isDate ? "----------" : "--:--:--";

    /// <summary>
    /// What the last digit is worth. A time moves to a coarser base once it no longer fits its own, and a parameter that has been set
    /// between two steps to a finer one that shows all of it.
    /// </summary>
    public static long StepOf(ValuePart part, long value)
    {
        if (part.Reading.Signal.Kind != ValueKind.Time)
        {
            return 1;
        }

        long step = FittingStep(part.Step, value);
        if (part.Reading.Signal.Role != SignalRole.Parameter || value % step == 0)
        {
            return step;
        }

        long finer = FittingStep(value % TimeSpan.TicksPerSecond == 0 ? TimeSpan.TicksPerSecond : Hundredth, value);
        return value % finer == 0 ? finer : step;
    }

    private static long FittingStep(long finest, long time) =>
        finest <= Hundredth && Math.Abs(time) <= 9999 * Hundredth ? Hundredth
        : finest <= TimeSpan.TicksPerSecond && Math.Abs(time) <= 5999 * TimeSpan.TicksPerSecond ? TimeSpan.TicksPerSecond
        : TimeSpan.TicksPerMinute;

    private static ReadOnlySpan<char> Number(Span<char> buffer, long value, int decimals) => Write(buffer, FixedPoint.Of(value, decimals), null);

    private static ReadOnlySpan<char> Duration(Span<char> buffer, long ticks, long step, bool roundUp)
    {
        int sign = ticks < 0 ? 1 : 0;
        buffer[0] = '-';
        int length = sign + Pair(buffer[sign..], (Math.Abs(ticks) + (roundUp ? step - 1 : 0)) / step, step == Hundredth ? 100 : 60).Length;
        buffer[length] = step switch { Hundredth => 's', TimeSpan.TicksPerSecond => 'm', _ => 'h' };
        return buffer[..(length + 1)];
    }

    private static ReadOnlySpan<char> Pair(Span<char> buffer, long count, int perUnit) => Write(buffer, (count / perUnit * 100) + (count % perUnit), "00:00");

    private static ReadOnlySpan<char> Days(Span<char> buffer, long mask)
    {
        const string Week = "MTWTFSS";
        for (int day = 0; day < Week.Length; day++)
        {
            buffer[day] = ((mask >> ((day + 1) % Week.Length)) & 1) != 0 ? Week[day] : '-';
        }

        return buffer[..Week.Length];
    }

    private static ReadOnlySpan<char> Write<T>(Span<char> buffer, T value, string? format)
        where T : ISpanFormattable =>
        value.TryFormat(buffer, out int length, format, CultureInfo.InvariantCulture) ? buffer[..length] : "?";
}
