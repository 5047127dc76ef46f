namespace LogoGen;

/// <summary>The settings of a <see cref="Controller"/>, which takes a copy of them when it is created.</summary>
public sealed record ControllerOptions
{
    /// <summary>The time from the start of one cycle to the start of the next, from 50 µs to 1 min. The default is 1 ms.</summary>
    public TimeSpan ScanPeriod { get; set; } = TimeSpan.FromMilliseconds(1);

    /// <summary>How long the outputs stay safe after the start, before the first scan. The default is none.</summary>
    public TimeSpan PowerOnDelay { get; set; }

    /// <summary>RUN or STOP at the start. The default, null, is the retained mode, or RUN where none is retained.</summary>
    public ControllerMode? StartMode { get; set; }

    /// <summary>The folder for retained state and data logs. The default, null, keeps nothing.</summary>
    public string? StateFolder { get; set; }

    /// <summary>How soon a changed switching state, count, parameter or mode is on the disk. The default is 1 s.</summary>
    public TimeSpan StateSaveInterval { get; set; } = TimeSpan.FromSeconds(1);

    /// <summary>How soon a running time is on the disk, if nothing else changes. The default is 60 s.</summary>
    public TimeSpan RunningTimeSaveInterval { get; set; } = TimeSpan.FromSeconds(60);

    /// <summary>The time zone of the calendar blocks. The default, null, is that of the system.</summary>
    public TimeZoneInfo? TimeZone { get; set; }

    /// <summary>Whether, on Linux, the clock counts as not set until a time server has set it. For boards without a real-time clock.</summary>
    public bool RequireSynchronizedClock { get; set; }

    /// <summary>Whether the start drops the retained <see cref="ControllerClock.Offset"/>, so that the clock shows the machine's time.</summary>
    public bool ResetClock { get; set; }

    /// <summary>Where elapsed time and the wall clock come from, such as a <see cref="VirtualClock"/>. Cycles keep their real pace.</summary>
    public TimeProvider TimeProvider { get; set; } = TimeProvider.System;

    /// <summary>The scan thread's real-time priority on Linux, from 1 to 98, or 0 for ordinary scheduling. The default is 80.</summary>
    public int RealTimePriority { get; set; } = 80;

    /// <summary>Whether to keep the process from being paged out, on Linux. The default is true.</summary>
    public bool LockMemory { get; set; } = true;

    /// <summary>The processor to pin the scan thread to on Linux, from 0. The default, null, is any.</summary>
    public int? Processor { get; set; }

    /// <summary>How long a cycle may be overdue before the controller fails in the safe state. The default is 1 s; zero is for ever.</summary>
    public TimeSpan StallTimeout { get; set; } = TimeSpan.FromSeconds(1);

    /// <summary>The watchdog device to feed while cycles run, such as <c>/dev/watchdog</c>. The default, null, is none.</summary>
    public string? HardwareWatchdog { get; set; }

    /// <summary>Whether to report readiness to systemd and feed its watchdog, when run as its service. The default is true.</summary>
    public bool NotifySystemd { get; set; } = true;

    /// <summary>Where events are printed. The default is standard error; null prints nothing.</summary>
    public TextWriter? LogWriter { get; set; } = Console.Error;

    /// <summary>The seed of the program's random numbers. The default, null, is another at each start.</summary>
    public int? Seed { get; set; }

    /// <summary>The one machine that the controller starts on, by its board's serial number or its machine id. The default, null, is any.</summary>
    public string? Machine { get; set; }

    internal void Validate()
    {
        TimeSpan day = TimeSpan.FromDays(1), shortestSave = TimeSpan.FromMilliseconds(10);
        Require(ScanPeriod >= TimeSpan.FromMicroseconds(50) && ScanPeriod <= TimeSpan.FromMinutes(1), nameof(ScanPeriod), "from 50 µs to 1 min");
        Require(PowerOnDelay >= TimeSpan.Zero && PowerOnDelay <= day, nameof(PowerOnDelay), "from 0 to 1 day");
        Require(StartMode is null or ControllerMode.Run or ControllerMode.Stop, nameof(StartMode), "Run, Stop or null");
        Require(StateFolder is null || !string.IsNullOrWhiteSpace(StateFolder), nameof(StateFolder), "a path or null");
        Require(StateSaveInterval >= shortestSave && StateSaveInterval <= day, nameof(StateSaveInterval), "from 10 ms to 1 day");
        Require(RunningTimeSaveInterval >= shortestSave && RunningTimeSaveInterval <= day, nameof(RunningTimeSaveInterval), "from 10 ms to 1 day");
        Require(Machine is null || !string.IsNullOrWhiteSpace(Machine), nameof(Machine), "an id or null");
        Require(TimeProvider is not null, nameof(TimeProvider), "set");
        Require(RealTimePriority is >= 0 and <= 98, nameof(RealTimePriority), "from 0 to 98");
        Require(Processor is null or (>= 0 and < 1024), nameof(Processor), "from 0 to 1023, or null");
        Require(
            StallTimeout == TimeSpan.Zero || (StallTimeout >= TimeSpan.FromMilliseconds(10) && StallTimeout <= day),
            nameof(StallTimeout),
            "zero, or from 10 ms to 1 day");
    }

    private static void Require(bool condition, string option, string range)
    {
        if (!condition)
        {
            throw new ArgumentException($"{nameof(ControllerOptions)}.{option} must be {range}.");
        }
    }
}
