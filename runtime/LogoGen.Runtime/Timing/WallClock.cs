using System.Globalization;

namespace LogoGen;

/// <summary>The local time of each cycle, and whether it can be trusted: the machine's time, moved by the controller's setting.</summary>
/// <remarks>It belongs to the scan thread. Any thread may read <see cref="Setting"/>, and read or change the <see cref="Zone"/>.</remarks>
internal sealed class WallClock(ControllerOptions options, TimeZoneInfo zone, ControllerLog log)
{
    public const string Source = "clock";

    private static readonly long Earliest = new DateTime(1900, 1, 1).Ticks;
    private static readonly long Latest = new DateTime(9900, 1, 1).Ticks;

    private readonly MachineClock _machine = new(options);
    private readonly ChangeLog _changes = new(log, Source);
    private volatile ClockSetting? _setting;
    private volatile TimeZoneInfo _zone = zone;
    private TimeZoneInfo? _zoneOfMinute;
    private bool _wasSetInThisRun;
    private long _minute = -1;
    private TimeSpan _zoneOffset;

    public DateTimeOffset Now { get; private set; }

    public TimeZoneInfo Zone
    {
        get => _zone;
        set => _zone = value;
    }

    public bool IsValid { get; private set; } = true;

    /// <summary>Null while the clock shows the machine's time.</summary>
    public ClockSetting? Setting => _setting;

    /// <summary>Whether a time server has set the machine's clock.</summary>
    public bool IsSynchronized => _machine.Trust == ClockTrust.Synchronized;

    /// <summary>Whether the <see cref="Setting"/> was made since the machine's clock began to be watched.</summary>
    public bool WasSetInThisRun => _wasSetInThisRun;

    /// <summary>Takes up the setting of the process before, which has watched the machine's clock until now.</summary>
    public void Inherit(ClockSetting setting, bool wasSetInThisRun)
    {
        (_setting, _wasSetInThisRun) = (setting, wasSetInThisRun);
        if (options.ResetClock)
        {
            Reset();
        }
    }

    /// <summary>Takes up the setting of an earlier run, before the start.</summary>
    public void Restore(ClockSetting retained)
    {
        _setting = retained;
        if (options.ResetClock)
        {
            Reset();
        }
        else
        {
            _changes.Write(EventSeverity.Information, $"The clock runs {retained}, as it was set in an earlier run.");
        }
    }

    /// <param name="needed">Whether the program has calendar blocks.</param>
    public void Start(bool needed)
    {
        Update();
        if (needed && _machine.FindDoubt() is { } doubt)
        {
            log.Write(
                EventSeverity.Warning,
                Source,
                $"The clock may be wrong: no time server has set it, and {doubt}. RequireSynchronizedClock makes calendar blocks wait.");
        }
    }

    public void Update()
    {
        _machine.Read();
        FollowCorrection();
        long ticks = _machine.UtcNow.UtcTicks + (_setting?.Offset.Ticks ?? 0);
        DateTimeOffset utc = new(Math.Clamp(ticks, Earliest, Latest), TimeSpan.Zero);

        // Zones change their offset on a whole minute.
        if (utc.UtcTicks / TimeSpan.TicksPerMinute != _minute || _zone != _zoneOfMinute)
        {
            _zoneOfMinute = _zone;
            (_minute, _zoneOffset) = (utc.UtcTicks / TimeSpan.TicksPerMinute, _zoneOfMinute.GetUtcOffset(utc));
        }

        Now = utc.ToOffset(_zoneOffset);
        Judge();
        _changes.Flush();
    }

    public void Set(DateTime localTime, string origin)
    {
        // A panel that sends the time again and again must not make the clock stutter, or wear the disk.
        Update();
        if (IsValid && localTime.Ticks / TimeSpan.TicksPerSecond == Now.Ticks / TimeSpan.TicksPerSecond)
        {
            return;
        }

        ClockSetting setting = new(InstantOf(localTime) - _machine.UtcNow, _machine.Trust);
        (_setting, _wasSetInThisRun) = (setting, true);
        string time = localTime.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
        string caveat = (setting.CanBeRetained, options.StateFolder) switch
        {
            (false, _) => " That clock is not valid, so the setting lasts only for this run.",
            (_, null) => " There is no state folder, so the setting lasts only for this run.",
            _ => "",
        };
        _changes.Write(EventSeverity.Information, $"The clock was set to {time} by {origin}, and runs {setting}.{caveat}");
    }

    public void Reset()
    {
        if (_setting is { } setting)
        {
            (_setting, _wasSetInThisRun) = (null, false);
            _changes.Write(EventSeverity.Information, $"The clock shows the machine's time again. It ran {setting}.");
        }
    }

    private DateTimeOffset InstantOf(DateTime localTime)
    {
        TimeZoneInfo present = _zone;
        if (!present.IsAmbiguousTime(localTime))
        {
            return new(localTime, present.GetUtcOffset(localTime));
        }

        TimeSpan[] offsets = present.GetAmbiguousTimeOffsets(localTime);
        DateTimeOffset one = new(localTime, offsets[0]), other = new(localTime, offsets[^1]);
        return (one - Now).Duration() <= (other - Now).Duration() ? one : other;
    }

    /// <summary>An offset that made up for a wrong machine clock must not be added once more when that clock is put right.</summary>
    private void FollowCorrection()
    {
        if (_setting is not { Basis: not ClockTrust.Synchronized } setting || (_machine.Step == TimeSpan.Zero && _machine.Trust <= setting.Basis))
        {
            return;
        }

        if (!_wasSetInThisRun)
        {
            // How wrong the machine was when the offset was measured cannot be told any more.
            _setting = null;
            _changes.Write(EventSeverity.Warning, $"The machine's clock has been corrected, so the setting of an earlier run is dropped. It was {setting}.");
            return;
        }

        _setting = new ClockSetting(setting.Offset - _machine.Step, _machine.Trust);
        if (_machine.Step != TimeSpan.Zero)
        {
            _changes.Write(EventSeverity.Information, $"The machine's clock has jumped. The controller's goes on as it was set, now {_setting}.");
        }
    }

    private void Judge()
    {
        bool valid = _wasSetInThisRun || _machine.Trust != ClockTrust.Invalid;
        if (valid != IsValid)
        {
            IsValid = valid;
            log.Write(
                valid ? EventSeverity.Information : EventSeverity.Warning,
                Source,
                valid ? "The clock is set." : $"The clock is not valid: {_machine.Objection}. Calendar blocks stay off until it is.");
        }
    }
}
