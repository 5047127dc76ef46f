using System.Globalization;

namespace LogoGen.Proofs;

/// <summary>Something that is done to a program just before the first scan at or after a time, in ticks.</summary>
internal abstract record Cue(long Time)
{
    public abstract void Schedule(Simulator simulator, LogoProgram program);
}

/// <summary>Sets a terminal or a softkey.</summary>
/// <param name="Time">When.</param>
/// <param name="Signal">Its address or path.</param>
/// <param name="Value">Its new value.</param>
internal sealed record SetCue(long Time, string Signal, long Value) : Cue(Time)
{
    // Of two programs that are compared, one may lack it or drive it.
    public override void Schedule(Simulator simulator, LogoProgram program)
    {
        if (program.Info.Find(Signal) is { IsWritable: true } signal)
        {
            simulator.Schedule(new TimeSpan(Time), signal, Value);
        }
    }
}

/// <summary>Does nothing, but gives a scan its time where the scans follow the cues.</summary>
internal sealed record ScanCue(long Time) : Cue(Time)
{
    public override void Schedule(Simulator simulator, LogoProgram program) => simulator.Schedule(new TimeSpan(Time), () => { });
}

/// <summary>What a stimulus file has in its column of events.</summary>
internal abstract record EventCue(long Time) : Cue(Time)
{
    public const string Heading = "(event)";
    public const string Spellings = "'power cut', 'acknowledge', 'clock 2026-01-05 06:30' or 'clock not set'";

    public abstract string Spelling { get; }

    /// <summary>As a part of a sentence.</summary>
    public abstract string Description { get; }

    /// <summary>Null if the text is no event.</summary>
    public static EventCue? Parse(long time, string text)
    {
        string words = string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();
        string[] formats = ["'clock 'yyyy-M-d H:mm", "'clock 'yyyy-M-d H:mm:ss", "'clock 'yyyy-M-d't'H:mm", "'clock 'yyyy-M-d't'H:mm:ss"];
        if (DateTime.TryParseExact(words, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime local))
        {
            return new ClockCue(time, local);
        }

        EventCue[] plain = [new PowerCutCue(time), new AcknowledgeCue(time), new ClockCue(time, Local: null)];
        return Array.Find(plain, cue => cue.Spelling == words);
    }
}

internal sealed record PowerCutCue(long Time) : EventCue(Time)
{
    public override string Spelling => "power cut";

    public override string Description => "the program starts anew after a power cut or STOP";

    public override void Schedule(Simulator simulator, LogoProgram program) => simulator.SchedulePowerCut(new TimeSpan(Time));
}

internal sealed record AcknowledgeCue(long Time) : EventCue(Time)
{
    public override string Spelling => "acknowledge";

    public override string Description => "the message is acknowledged";

    public override void Schedule(Simulator simulator, LogoProgram program) =>
        simulator.Schedule(new TimeSpan(Time), () => Array.ForEach(Enum.GetValues<Screen>(), screen => program.Display.Acknowledge(screen)));
}

/// <summary>Sets the wall clock, or with null makes it unset.</summary>
internal sealed record ClockCue(long Time, DateTime? Local) : EventCue(Time)
{
    public override string Spelling => $"clock {Text("yyyy-MM-dd HH:mm") ?? "not set"}";

    public override string Description => Local is null ? "the clock is not set" : $"the clock shows {Text("ddd yyyy-MM-dd HH:mm")}";

    public override void Schedule(Simulator simulator, LogoProgram program) => simulator.ScheduleClock(new TimeSpan(Time), Local);

    private string? Text(string format) => Local?.ToString(format, CultureInfo.InvariantCulture);
}
