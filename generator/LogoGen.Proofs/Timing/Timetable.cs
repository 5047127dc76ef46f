namespace LogoGen.Proofs;

/// <summary>Why a run is impossible: the running times that take part, and the bounds that its steps hand on to each other.</summary>
internal sealed record Lesson(IReadOnlyCollection<Instant> Starts, IReadOnlyCollection<Bound> Bounds);

/// <summary>Finds the times of a run's scans at which its timers answer as the run has it, or the reason why there are none.</summary>
internal sealed class Timetable
{
    private readonly Model _model;
    private readonly IReadOnlyList<Valuation> _steps;
    private readonly Pacing _pacing;
    private readonly bool _isForReplay;
    private readonly List<Instant> _instants;
    private readonly Dictionary<Instant, int> _places;
    private readonly DifferenceSystem _system;

    private Timetable(Model model, IReadOnlyList<Valuation> steps, Pacing pacing, bool isForReplay)
    {
        _model = model;
        _steps = steps;
        _pacing = pacing;
        _isForReplay = isForReplay;
        List<Valuation> distinct = [.. steps.Distinct()];
        List<Observation> made = [.. model.World.Timeline.Observations.Where(seen => distinct.Exists(step => step[seen.IsMade]))];
        _instants = [.. made
            .SelectMany(seen => new[] { seen.Deadline.From, seen.Deadline.To })
            .Union([Instant.Now, Instant.PreviousScan])
            .OrderBy(each => each.Index)];
        _places = _instants.Index().ToDictionary(each => each.Item, each => each.Index);
        _system = new DifferenceSystem((steps.Count + 1) * _instants.Count);
        List<ConditionalBound> gaps = [.. pacing.BoundsIn(model)];
        for (int index = 0; index < steps.Count; index++)
        {
            AddStep(index, gaps, made);
        }
    }

    /// <summary>Null if the run is possible, as far as the ranges of its lengths tell.</summary>
    public static Lesson? Refute(Model model, IReadOnlyList<Valuation> steps, Pacing pacing, Budget budget)
    {
        Timetable timetable = new(model, steps, pacing, isForReplay: false);
        return timetable._system.FindContradiction(budget) is { } circle ? timetable.LessonOf(circle) : null;
    }

    /// <summary>The earliest times of the steps that are multiples of the shortest scan; null if there are none.</summary>
    public static long[]? Find(Model model, IReadOnlyList<Valuation> steps, Pacing pacing, Budget budget)
    {
        Timetable timetable = new(model, steps, pacing, isForReplay: true);
        return timetable._system.FindContradiction(budget) is null ? timetable.ReadTimes() : null;
    }

    // The program's time stands still at a restart, but the simulation's does not.
    private long[] ReadTimes()
    {
        long[] times = new long[_steps.Count];
        for (int index = 1; index < times.Length; index++)
        {
            long gap = _system.Values[UnknownOf(index, Instant.Now)] - _system.Values[UnknownOf(index - 1, Instant.Now)];
            times[index] = times[index - 1] + Math.Max(gap, _pacing.Shortest);
        }

        return times;
    }

    private int UnknownOf(int step, Instant instant) => (step * _instants.Count) + _places[instant];

    private Instant InstantOf(int unknown) => _instants[unknown % _instants.Count];

    private void AddStep(int index, List<ConditionalBound> gaps, List<Observation> observations)
    {
        Valuation step = _steps[index];
        foreach (ConditionalBound gap in gaps.Where(gap => step[gap.When]))
        {
            Add(index, gap.Bound);
        }

        foreach (Observation seen in observations.Where(seen => step[seen.IsMade]))
        {
            long length = seen.Deadline.Length.ValueIn(step);
            Add(index, Bounds.Of(seen.Deadline, step[seen.IsReached], _isForReplay ? new ValueRange(length, length) : Bounds.RangeOf(seen.Deadline.Length)));
        }

        HandOn(index, Instant.PreviousScan, Instant.Now, shift: 0);
        foreach (RunningTime time in _instants.Where(instant => instant.IsStart).Select(start => _model.World.Timeline[start]))
        {
            if (index == 0 && step[time.IsZero])
            {
                Array.ForEach(Bounds.OfZero(time), bound => Add(index, bound));
            }

            if (time.Moves.Find(move => step[move.When]) is { } move && _places.ContainsKey(move.Source))
            {
                HandOn(index, time.Start, move.Source, move.Shift);
            }
        }
    }

    private void Add(int step, Bound bound)
    {
        long grain = _isForReplay ? _pacing.Shortest : 1;
        long beyond = ((bound.Most % grain) + grain) % grain;
        _system.Add(new Difference(UnknownOf(step, bound.Subject), UnknownOf(step, bound.Base), bound.Most - beyond, step));
    }

    private void HandOn(int step, Instant instant, Instant source, long shift)
    {
        _system.Add(new Difference(UnknownOf(step + 1, instant), UnknownOf(step, source), shift, step));
        _system.Add(new Difference(UnknownOf(step, source), UnknownOf(step + 1, instant), -shift, step));
    }

    /// <summary>Wherever the circle dips below a step and comes back, that part of it is a bound which the step has to be told of.</summary>
    private Lesson LessonOf(List<Difference> circle)
    {
        int last = circle.Max(difference => difference.Step);
        int turn = circle.FindIndex(difference => difference.Step == last);
        circle = [.. circle[turn..], .. circle[..turn], circle[turn]];
        List<Bound> bounds = [];
        for (int step = circle.Min(difference => difference.Step) + 1; step <= last; step++)
        {
            Difference? dip = null;
            foreach (Difference difference in circle)
            {
                if (difference.Step < step)
                {
                    dip = dip is null ? difference : dip with { Base = difference.Base, Most = dip.Most + difference.Most };
                }
                else if (dip is not null)
                {
                    bounds.Add(new Bound(InstantOf(dip.Subject), InstantOf(dip.Base), dip.Most));
                    dip = null;
                }
            }
        }

        return new Lesson([.. circle.Select(difference => InstantOf(difference.Subject)).Where(instant => instant.IsStart).Distinct()], [.. bounds.Distinct()]);
    }
}
