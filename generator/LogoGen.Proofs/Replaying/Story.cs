namespace LogoGen.Proofs;

/// <summary>Tells what a replay has shown, in the user's names and times.</summary>
/// <param name="sighting">The replay.</param>
/// <param name="controls">The signals that its cues set.</param>
internal sealed class Story(Sighting sighting, IEnumerable<SignalControl> controls)
{
    private const int MomentsAtEachEnd = 5;
    private const int ShortestTrain = 4;

    private readonly Dictionary<string, SignalControl> _controls = controls.ToDictionary(control => control.Signal);
    private readonly Dictionary<string, long> _values = [];

    public string Tell()
    {
        Script script = sighting.Script;
        ILookup<long, Cue> cues = script.Cues.ToLookup(cue => cue.Time);
        ILookup<long, Change> changes = sighting.Changes.Where(change => change.Time <= script.End).ToLookup(change => change.Time);
        IEnumerable<long> times = cues.Select(moment => moment.Key).Union(changes.Select(moment => moment.Key)).Union([script.End]).Order();
        List<string> sentences = [.. Sentences([.. times.Select(time => MomentAt(time, cues[time], changes[time])).Where(moment => moment.Text.Length > 0)])];
        if (sentences.Count > (2 * MomentsAtEachEnd) + 1)
        {
            sentences = [.. sentences[..MomentsAtEachEnd], $"{sentences.Count - (2 * MomentsAtEachEnd)} more steps follow.", .. sentences[^MomentsAtEachEnd..]];
        }

        return string.Join(' ', script.Scanning.FollowsCues ? sentences.Append("This takes a slow or uneven scan.") : sentences);
    }

    public static string List(IEnumerable<string> items)
    {
        List<string> all = [.. items];
        return all.Count > 1 ? $"{string.Join(", ", all[..^1])} and {all[^1]}" : string.Concat(all);
    }

    /// <summary>One for each moment, or for a train of pulses in which nothing else happens.</summary>
    private static IEnumerable<string> Sentences(List<Moment> moments)
    {
        for (int start = 0, count; start < moments.Count; start += count)
        {
            string? label = moments[start].Only?.Label;
            List<Moment> train = [.. moments.Skip(start).TakeWhile(moment => label is not null && moment.Only?.Label == label)];
            count = train.Count >= ShortestTrain ? train.Count : 1;
            string time = TimeLiteral.Format(moments[start].Time);
            yield return count == 1
                ? $"At {time} {moments[start].Text}."
                : $"From {time} to {TimeLiteral.Format(train[^1].Time)} {label} goes on {train.Count(moment => moment.Only!.Value != 0)} times, "
                    + $"and ends {train[^1].Only!.Text}.";
        }
    }

    /// <summary>Such as <c>Open and Close go on</c>, with a clause for each value.</summary>
    private static IEnumerable<string> Clauses(IEnumerable<Reading> readings, string verbForOne, string verbForMany) => readings
        .GroupBy(reading => reading.Text)
        .Select(alike => $"{List(alike.Select(reading => reading.Label))} {VerbOf([.. alike], verbForOne, verbForMany)} {alike.Key}");

    private static string VerbOf(List<Reading> alike, string verbForOne, string verbForMany)
    {
        bool isDigital = alike[0].Quantity == Compiler.ValueKind.Bit;
        return alike.Count == 1 ? (isDigital ? verbForOne : "is") : (isDigital ? verbForMany : "are");
    }

    private static Reading ReadingOf(Change change) => new(change.Signal.Label, change.Signal.Quantity, change.Value);

    private Moment MomentAt(long time, IEnumerable<Cue> cues, IEnumerable<Change> changes)
    {
        List<Reading> done = News(cues.OfType<SetCue>().Select(ReadingOf));

        // A running time changes in every scan.
        List<Reading> results = News(changes.Where(change => change.Signal.Quantity != Compiler.ValueKind.Time).Select(ReadingOf));
        List<string> events = [.. cues.OfType<EventCue>().Select(cue => cue.Description)];
        string[] parts = [List([.. events, .. Clauses(done, "goes", "go")]), List(Clauses(results, "goes", "go"))];
        string happenings = string.Join("; then ", parts.Where(part => part.Length > 0));
        if (time < sighting.Script.End)
        {
            Reading? only = events.Count == 0 && done.Concat(results).ToList() is [{ Quantity: Compiler.ValueKind.Bit } one] ? one : null;
            return new Moment(time, happenings, only);
        }

        IEnumerable<Reading> unmoved = sighting.Changes
            .Where(change => change.Time <= sighting.Script.End)
            .GroupBy(change => change.Signal.Label, (_, history) => ReadingOf(history.Last()))
            .ExceptBy(done.Concat(results).Select(reading => reading.Label), reading => reading.Label);
        string states = List(Clauses(unmoved, "is", "are"));
        return new Moment(time, happenings.Length > 0 && states.Length > 0 ? $"{happenings} while {states}" : happenings + states, Only: null);
    }

    /// <summary>Those that change something. Everything starts at 0.</summary>
    private List<Reading> News(IEnumerable<Reading> readings)
    {
        List<Reading> news = [];
        foreach (Reading reading in readings.Where(reading => reading.IsPress || reading.Value != _values.GetValueOrDefault(reading.Label)))
        {
            news.Add(reading);
            _values[reading.Label] = reading.IsPress ? 0 : reading.Value;
        }

        return news;
    }

    private Reading ReadingOf(SetCue cue)
    {
        SignalControl control = _controls[cue.Signal];
        Compiler.ValueKind quantity = control.IsDigital ? Compiler.ValueKind.Bit : Compiler.ValueKind.Number;
        return new Reading(control.Label, quantity, cue.Value, IsPress: control.SpringsBack && cue.Value != 0);
    }

    /// <param name="Time">When it is.</param>
    /// <param name="Text">What happens.</param>
    /// <param name="Only">The digital signal that changes, if nothing else does.</param>
    private sealed record Moment(long Time, string Text, Reading? Only);

    private sealed record Reading(string Label, Compiler.ValueKind Quantity, long Value, bool IsPress = false)
    {
        public string Text => Quantity switch
        {
            Compiler.ValueKind.Bit => Value == 0 ? "off" : "on",
            Compiler.ValueKind.Time => TimeLiteral.Format(Value),
            _ => FormattableString.Invariant($"{Value}"),
        };
    }
}
