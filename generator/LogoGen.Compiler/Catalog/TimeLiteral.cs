namespace LogoGen.Compiler.Catalog;

/// <summary>A duration as written, with the step of the time base that a LOGO! would keep it in. Both are in ticks.</summary>
internal readonly record struct TimeLiteral(long Ticks, long Step)
{
    /// <summary>Reads <c>250ms</c>, <c>1.5s</c>, <c>1m30s</c>, or the device's <c>05:50s</c>. Null if it is none of these.</summary>
    public static TimeLiteral? Parse(string text) =>
        TimeText.ParseLength(text) is { } time ? new TimeLiteral(Math.Min(time.Ticks, long.MaxValue / 2), StepOf(time)) : null;

    /// <summary>For an assembly that sees the internals of the runtime too, and so cannot name <see cref="TimeText"/>.</summary>
    public static string Format(long ticks) => TimeText.Format(ticks);

    // The device's form names its time base. Any other moves up to the first that holds it.
    private static long StepOf(WrittenTime time)
    {
        if (time.LargestUnit >= TimeSpan.TicksPerHour || Outgrows(TimeSpan.TicksPerSecond))
        {
            return TimeSpan.TicksPerMinute;
        }

        return time.LargestUnit == TimeSpan.TicksPerMinute || Outgrows(TimeBases.Hundredth) ? TimeSpan.TicksPerSecond : TimeBases.Hundredth;

        bool Outgrows(long step) => !time.IsDeviceForm && time.Ticks > TimeBases.MaxSteps(step) * step;
    }
}
