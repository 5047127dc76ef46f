namespace LogoGen.Compiler.Boards.Catalog;

/// <summary>The <c>controller</c> statement.</summary>
internal static class ControllerSettings
{
    private const string CreateZone = "global::LogoGen.SummerTime.CreateZone";
    private const int LeapYear = 2000;

    private static readonly TimeType SaveInterval = new(TimeSpan.FromMilliseconds(10), TimeSpan.FromDays(1));
    private static readonly Setting StartMonth = new("StartMonth", new NumberType(1, 12), "When summer time starts.") { IsRequired = true };
    private static readonly Setting StartDay = StartMonth with { Name = "StartDay", Type = new NumberType(1, 31) };
    private static readonly Setting EndMonth = StartMonth with { Name = "EndMonth", Summary = "When summer time ends." };
    private static readonly Setting EndDay = EndMonth with { Name = "EndDay", Type = StartDay.Type };

    private static readonly Setting Offset =
        new("Offset", new TimeType(TimeSpan.FromHours(-12), TimeSpan.FromHours(13)), "How far winter time is ahead of UTC.")
        {
            IsPositional = true,
            IsRequired = true,
        };

    private static readonly Setting Shift =
        new("Shift", new TimeType(TimeSpan.Zero, TimeSpan.FromHours(3)), "How far the clock moves.") { Default = new TimeValue(TimeSpan.FromHours(1)) };

    private static readonly Setting Preset = new(
        "SummerTime", new ChoiceType("LogoGen.SummerTimePreset", "None", "EU", "UK", "US1", "US2", "Australia", "Tasmania", "NewZealand"), "The rule.")
    {
        Default = new TextValue("None"),
    };

    private static readonly CallType Zone = new(
        new Construct("Utc", "A zone as a LOGO! has it.", new Code(CreateZone + "({0}, {1})", Offset, Preset)) { Objection = ObjectionToMinutes },
        new Construct(
            "Custom",
            "A zone whose summer time has fixed dates.",
            new Code(CreateZone + "({0}, ({1}, {2}), ({3}, {4}), {5})", Offset, StartMonth, StartDay, EndMonth, EndDay, Shift))
        {
            Objection = given => ObjectionToMinutes(given) ?? ObjectionToDates(given),
        })
    {
        OrText = Texts.Zone,
    };

    public static Construct Controller { get; } = new("controller", "The controller's settings.", new Code("new global::LogoGen.ControllerOptions()")
    {
        Properties =
        [
            new("ScanPeriod", new Setting("Scan", new TimeType(TimeSpan.FromTicks(500), TimeSpan.FromMinutes(1)), "The time between two scans.")),
            new("TimeZone", new Setting("Zone", Zone, "The time zone of the calendar blocks.")),
            new Setting("PowerOnDelay", new TimeType(TimeSpan.Zero, TimeSpan.FromDays(1)), "How long the outputs stay safe after the start."),
            new Setting("StartMode", new ChoiceType("LogoGen.ControllerMode", "Run", "Stop"), "RUN or STOP at the start, whatever is retained."),
            new Setting("StateFolder", Texts.Path("/var/lib/pump"), "The folder for retained state and data logs."),
            new Setting("StateSaveInterval", SaveInterval, "How soon a changed state or count is on the disk."),
            new Setting("RunningTimeSaveInterval", SaveInterval, "How soon a running time is on the disk."),
            new Setting("RequireSynchronizedClock", BitType.Instance, "Whether the clock counts as not set until a time server has set it."),
            new Setting("ResetClock", BitType.Instance, "Whether each start goes back to the machine's time."),
            new Setting("RealTimePriority", new NumberType(0, 98), "The scan's priority; 0 is ordinary scheduling."),
            new Setting("LockMemory", BitType.Instance, "Whether the process is kept from being paged out."),
            new Setting("Processor", new NumberType(0, 1023), "The processor that the scan is pinned to."),
            new Setting("StallTimeout", SaveInterval with { AllowsZero = true }, "How long a cycle may hang; 0 is for ever."),
            new Setting("HardwareWatchdog", Texts.Path("/dev/watchdog"), "The watchdog device to feed."),
            new Setting("NotifySystemd", BitType.Instance, "Whether it reports to systemd."),
            new Setting("Seed", new NumberType(int.MinValue, int.MaxValue), "The seed of the random generators."),
            new Setting("Machine", Texts.Plain("a serial number or a machine id", "10000000c0ffee42"), "The one machine that it runs on."),
        ],
    });

    private static string? ObjectionToMinutes(Arguments given) =>
        new[] { Offset, Shift }.Any(time => given.Time(time)!.Value.Ticks % TimeSpan.TicksPerMinute != 0) ? "A zone takes whole minutes." : null;

    private static string? ObjectionToDates(Arguments given)
    {
        if (!Exists(StartMonth, StartDay) || !Exists(EndMonth, EndDay))
        {
            return "The month does not have that day.";
        }

        if (given[StartMonth] == given[EndMonth] && given[StartDay] == given[EndDay])
        {
            return "Summer time starts and ends on the same day.";
        }

        return given.Time(Offset) + given.Time(Shift) > TimeSpan.FromHours(14) ? "Summer time is at most 14 hours ahead of UTC." : null;

        bool Exists(Setting month, Setting day) => given.Number(day) <= DateTime.DaysInMonth(LeapYear, (int)given.Number(month)!);
    }
}
