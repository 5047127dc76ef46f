namespace LogoGen.Proofs;

/// <summary>Turns a run of a model into a script for the real program.</summary>
internal static class Staging
{
    private const int MostSteps = 200_000;
    private const int ScansInEncore = 20;

    /// <summary>Null if the run has no times at that pace.</summary>
    /// <param name="model">The model.</param>
    /// <param name="run">Its steps.</param>
    /// <param name="pacing">The times that may lie between them.</param>
    /// <param name="scanning">How the script is to scan.</param>
    /// <param name="budget">Pays for it.</param>
    public static Script? Stage(Model model, IReadOnlyList<Valuation> run, Pacing pacing, Scanning scanning, Budget budget)
    {
        if (WithoutLeaps(model, run) is not { } steps || Timetable.Find(model, steps, pacing, budget) is not { } times)
        {
            return null;
        }

        List<Cue> cues = [];
        for (int index = 0; index < steps.Count; index++)
        {
            // An idle step stands for all the scans since the step before, so the first of them gets its inputs.
            long time = index > 0 && pacing.Longest is long longest ? Math.Min(times[index], times[index - 1] + longest) : times[index];
            cues.AddRange(model.CuesFor(steps, index, time));
            if (scanning.FollowsCues)
            {
                cues.Add(new ScanCue(times[index]));
            }
        }

        return new Script(cues, times[^1] + (scanning.FollowsCues ? 0 : EncoreOf(model, pacing)), scanning);
    }

    /// <summary>The real program scans between the steps too. It may be a few scans behind the model, or half a period of a blinking output.</summary>
    private static long EncoreOf(Model model, Pacing pacing) =>
        model.World.Timeline.Times.SelectMany(time => time.Moves).Select(move => Math.Abs(move.Shift)).Append(ScansInEncore * pacing.Shortest).Max();

    /// <summary>For each pulse that a counter has leapt, repeats the steps between its two edges before. Null if those are too many.</summary>
    private static List<Valuation>? WithoutLeaps(Model model, IReadOnlyList<Valuation> run)
    {
        List<List<Valuation>> expanded = [.. run.Select(step => new List<Valuation> { step })];
        long count = run.Count;
        foreach (Leap leap in model.World.Leaps)
        {
            List<int> edges = [.. Enumerable.Range(0, run.Count).Where(index => run[index][leap.IsEdge])];
            for (int edge = 2; edge < edges.Count; edge++)
            {
                List<Valuation> round = [.. run.Take((edges[edge - 2] + 1)..(edges[edge - 1] + 1))];
                long pulses = leap.Pulses.ValueIn(run[edges[edge]]);
                count += pulses * round.Count;
                if (count > MostSteps)
                {
                    return null;
                }

                expanded[edges[edge - 1]].AddRange(Enumerable.Repeat(round, (int)pulses).SelectMany(steps => steps));
            }
        }

        return [.. expanded.SelectMany(steps => steps)];
    }
}
