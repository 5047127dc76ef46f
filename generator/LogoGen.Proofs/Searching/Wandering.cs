namespace LogoGen.Proofs;

/// <summary>
/// The last resort, for blocks that the model only approximates: it tries the real program with seeded random inputs and waits, half of
/// the time after those of a run that the model has found. What it finds is then cut down to the moves that matter.
/// </summary>
internal sealed class Wandering
{
    private const int MostTries = 400;
    private const int MostRandomMoves = 10;
    private const int MostPulses = 300;
    private const long ForOneTry = 400_000;

    private readonly Goal _goal;
    private readonly Instantiator _instantiate;
    private readonly List<Control> _controls;
    private readonly List<List<Cue>> _guide;
    private readonly long _period;
    private readonly long[] _waits;
    private readonly Random _random = new(Seed: 1);

    public Wandering(Goal goal, Model model, IReadOnlyList<Valuation> guide, Instantiator instantiate)
    {
        _goal = goal;
        _instantiate = instantiate;
        _controls = model.World.Controls;
        _guide = [.. guide.Select((_, index) => model.CuesFor(guide, index, time: 0).ToList())];
        _period = Confirmation.PeriodOf(goal);
        IEnumerable<long> times = goal.Blocks.SelectMany(block => block.Settings)
            .Where(setting => setting is { Parameter.Quantity: Compiler.ValueKind.Time, Value: > 0 })
            .Select(setting => setting.Value)
            .Concat(goal.Times);
        IEnumerable<long> waits = times.SelectMany(time => new[] { time, 3 * time }).Concat([_period, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute]);
        _waits = [.. waits.Select(wait => ((wait / _period) + 2) * _period).Distinct()];
    }

    public Sighting? Search(Budget budget)
    {
        for (int attempt = 0; attempt < MostTries && budget.Left > 0; attempt++)
        {
            List<Step> steps = attempt % 2 == 0 ? _guide.ConvertAll(cues => new Step(cues, Wait())) : [];
            for (int moves = _random.Next(MostRandomMoves); moves >= 0; moves--)
            {
                steps.AddRange(RandomSteps());
            }

            if (Replay(steps, budget) is { } sighting)
            {
                return Shorten(steps, sighting, budget);
            }
        }

        return null;
    }

    private long Wait() => _random.Next(2) == 0 ? _period : _waits[_random.Next(_waits.Length)];

    private List<Step> RandomSteps()
    {
        if (_controls.Count == 0)
        {
            return [new Step([], Wait())];
        }

        Control control = _controls[_random.Next(_controls.Count)];
        if (control is SignalControl { IsDigital: true } input && _random.Next(8) == 0)
        {
            return [.. Enumerable.Range(1, 2 * _random.Next(MostPulses)).Select(edge => new Step([new SetCue(0, input.Signal, edge % 2)], _period))];
        }

        return [new Step([.. _controls.Where(other => other == control || _random.Next(4) == 0).Select(each => each.AtRandom(0, _random))], Wait())];
    }

    /// <summary>Drops ever shorter stretches of steps, then single cues, and then waits, as long as the goal is still seen.</summary>
    private Sighting Shorten(List<Step> steps, Sighting sighting, Budget budget)
    {
        void Try(List<Step> simpler)
        {
            if (Replay(simpler, budget) is { } seen)
            {
                steps = simpler;
                sighting = seen;
            }
        }

        for (int length = steps.Count / 2; length > 0; length /= 2)
        {
            for (int start = steps.Count - length; start >= 0; start -= length)
            {
                Try([.. steps[..start], .. steps[(start + length)..]]);
            }
        }

        for (int index = 0; index < steps.Count; index++)
        {
            steps[index].Cues.ForEach(cue => Try([.. steps[..index], steps[index].Without(cue), .. steps[(index + 1)..]]));
            Try([.. steps[..index], steps[index] with { Wait = _period }, .. steps[(index + 1)..]]);
        }

        return sighting;
    }

    private Sighting? Replay(List<Step> steps, Budget budget) => budget.Try(ForOneTry, part =>
    {
        List<Cue> cues = [];
        long time = 0;
        foreach (Step step in steps)
        {
            cues.AddRange(step.Cues.Select(cue => cue with { Time = time }));
            time += step.Wait;
        }

        return _goal.Replay(new Script(cues, time, new Scanning(_period, FollowsCues: false)), _instantiate, part);
    });

    private sealed record Step(List<Cue> Cues, long Wait)
    {
        public Step Without(Cue cue) => this with { Cues = [.. Cues.Except([cue])] };
    }
}
