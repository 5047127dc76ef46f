using System.Text;

namespace LogoGen.Proofs;

/// <summary>All that decides a simulation.</summary>
/// <param name="Cues">In the order of their times.</param>
/// <param name="End">The ticks up to the last scan.</param>
/// <param name="Scanning">When it scans.</param>
internal sealed record Script(IReadOnlyList<Cue> Cues, long End, Scanning Scanning)
{
    public static DateTime UsualStart { get; } = new(2026, 1, 5);

    /// <summary>The options with which <c>logogen sim</c> plays its stimulus file.</summary>
    public IReadOnlyList<string> Options => ["--for", TimeLiteral.Format(End), .. Scanning.Options];

    public Script Until(long end) => new([.. Cues.Where(cue => cue.Time <= end)], end, Scanning);

    /// <summary>As a stimulus file. No cell needs quoting: a heading is an address or a path, and the rest is numbers and fixed words.</summary>
    public string ToCsv()
    {
        List<string> signals = [.. Cues.OfType<SetCue>().Select(cue => cue.Signal).Distinct()];
        bool hasEvents = Cues.Any(cue => cue is EventCue);
        StringBuilder text = new();
        void AddRow(string time, IEnumerable<string> cells, string happening) =>
            text.AppendJoin(',', hasEvents ? [time, .. cells, happening] : cells.Prepend(time)).Append('\n');

        AddRow("time", signals, EventCue.Heading);
        foreach (IGrouping<long, Cue> moment in Cues.GroupBy(cue => cue.Time))
        {
            // A power cut clears the flags, so it must come before the row that sets them.
            string time = TimeLiteral.Format(moment.Key);
            List<EventCue> events = [.. moment.OfType<EventCue>()];
            events.ForEach(cue => AddRow(time, signals.Select(_ => ""), cue.Spelling));
            if (events.Count == 0 || moment.Any(cue => cue is SetCue))
            {
                AddRow(time, signals.Select(signal => CellOf(moment.OfType<SetCue>().LastOrDefault(cue => cue.Signal == signal))), "");
            }
        }

        return text.ToString();
    }

    private static string CellOf(SetCue? cue) => FormattableString.Invariant($"{cue?.Value}");
}
