using System.Globalization;

namespace LogoGen;

/// <summary>How a running controller is doing.</summary>
/// <remarks>It travels as named values, so that every version can read that of any other. Names are added, and never change.</remarks>
internal sealed record ControllerStatus
{
    private const string LinkUp = "link up";
    private const string LinkDown = "link down";

    public required int Process { get; init; }

    public required string Executable { get; init; }

    public required string Program { get; init; }

    public required ControllerMode Mode { get; init; }

    public required TimeSpan ScanPeriod { get; init; }

    public required long Cycles { get; init; }

    public required long Overruns { get; init; }

    public required TimeSpan MeanCycleTime { get; init; }

    public required TimeSpan MaxCycleTime { get; init; }

    /// <summary>What 99 % of the cycles were not later than.</summary>
    public required TimeSpan UsualLateness { get; init; }

    public required TimeSpan MaxLateness { get; init; }

    public required DateTimeOffset LocalTime { get; init; }

    public required bool IsClockValid { get; init; }

    public required bool IsClockSynchronized { get; init; }

    public required ControllerFaults Faults { get; init; }

    public required List<LinkState> Links { get; init; }

    public static ControllerStatus Of(Controller controller)
    {
        ControllerSnapshot snapshot = new();
        controller.Read(snapshot);
        CycleStatistics cycles = controller.Statistics;
        return new ControllerStatus
        {
            Process = Environment.ProcessId,
            Executable = Environment.ProcessPath ?? "",
            Program = controller.Program.Info.Name,
            Mode = snapshot.Mode,
            ScanPeriod = controller.ScanPeriod,
            Cycles = cycles.Cycles,
            Overruns = cycles.Overruns,
            MeanCycleTime = cycles.MeanCycleTime,
            MaxCycleTime = cycles.MaxCycleTime,
            UsualLateness = cycles.GetLateness(99),
            MaxLateness = cycles.MaxLateness,
            LocalTime = snapshot.LocalTime,
            IsClockValid = snapshot.IsClockValid,
            IsClockSynchronized = controller.Parts.Clock.IsSynchronized,
            Faults = controller.Faults.Present,
            Links = controller.Faults.ReadLinks(),
        };
    }

    public static ControllerStatus Read(BinaryReader reader)
    {
        List<Entry> entries = reader.ReadList(() => new Entry(reader.ReadString(), reader.ReadString()));
        return new ControllerStatus
        {
            Process = (int)Number("process"),
            Executable = Text("executable"),
            Program = Text("program"),
            Mode = (ControllerMode)Number("mode"),
            ScanPeriod = new(Number("period")),
            Cycles = Number("cycles"),
            Overruns = Number("overruns"),
            MeanCycleTime = new(Number("mean cycle")),
            MaxCycleTime = new(Number("longest cycle")),
            UsualLateness = new(Number("usual lateness")),
            MaxLateness = new(Number("worst lateness")),
            LocalTime = new(Number("local time"), new TimeSpan(Number("zone offset"))),
            IsClockValid = Number("clock valid") != 0,
            IsClockSynchronized = Number("clock synchronized") != 0,
            Faults = (ControllerFaults)Number("faults"),
            Links = entries.FindAll(entry => entry.Name is LinkUp or LinkDown).ConvertAll(entry => new LinkState(entry.Value, entry.Name == LinkUp)),
        };

        string Text(string name) => entries.Find(entry => entry.Name == name)?.Value ?? "";

        long Number(string name) => long.TryParse(Text(name), CultureInfo.InvariantCulture, out long number) ? number : 0;
    }

    public void Write(BinaryWriter writer)
    {
        List<Entry> entries =
        [
            Number("process", Process),
            new("executable", Executable),
            new("program", Program),
            Number("mode", (int)Mode),
            Number("period", ScanPeriod.Ticks),
            Number("cycles", Cycles),
            Number("overruns", Overruns),
            Number("mean cycle", MeanCycleTime.Ticks),
            Number("longest cycle", MaxCycleTime.Ticks),
            Number("usual lateness", UsualLateness.Ticks),
            Number("worst lateness", MaxLateness.Ticks),
            Number("local time", LocalTime.Ticks),
            Number("zone offset", LocalTime.Offset.Ticks),
            Number("clock valid", IsClockValid ? 1 : 0),
            Number("clock synchronized", IsClockSynchronized ? 1 : 0),
            Number("faults", (int)Faults),
            .. Links.ConvertAll(link => new Entry(link.IsUp ? LinkUp : LinkDown, link.Name)),
        ];
        writer.WriteList(entries, entry =>
        {
            writer.Write(entry.Name);
            writer.Write(entry.Value);
        });

        static Entry Number(string name, long value) => new(name, value.ToString(CultureInfo.InvariantCulture));
    }

    private sealed record Entry(string Name, string Value);
}
