namespace LogoGen.Proofs;

/// <summary>When a simulation scans.</summary>
/// <param name="Period">The ticks from one scan to the next; null for no scans but those at the cues.</param>
/// <param name="FollowsCues">Whether each cue brings a scan, from which the period then counts.</param>
internal sealed record Scanning(long? Period, bool FollowsCues)
{
    public const long UsualPeriod = 10 * TimeSpan.TicksPerMillisecond;

    private const long Never = 100_000 * TimeSpan.TicksPerDay;

    /// <summary>The options of <c>logogen sim</c> that mean the same.</summary>
    public IEnumerable<string> Options
    {
        get
        {
            if (FollowsCues)
            {
                yield return "--scan-at-rows";
            }

            if (Period is long period && (FollowsCues || period != UsualPeriod))
            {
                yield return "--scan";
                yield return TimeLiteral.Format(period);
            }
        }
    }

    /// <summary>What those options mean.</summary>
    public static Scanning Of(long? period, bool followsCues) => new(followsCues ? period : period ?? UsualPeriod, followsCues);

    public Simulator CreateSimulator(LogoProgram program, DateTime? start = null, TimeZoneInfo? zone = null) => new(program)
    {
        ScanPeriod = new TimeSpan(Period ?? Never),
        ScansWhenScheduled = FollowsCues,
        Start = start ?? Script.UsualStart,
        TimeZone = zone,
    };
}
