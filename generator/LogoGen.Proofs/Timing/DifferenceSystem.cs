namespace LogoGen.Proofs;

/// <summary>That one unknown is at most so much greater than another.</summary>
/// <param name="Subject">The one.</param>
/// <param name="Base">The other.</param>
/// <param name="Most">The difference.</param>
/// <param name="Step">The step of a run that it comes from.</param>
internal sealed record Difference(int Subject, int Base, long Most, int Step);

/// <summary>Solves differences by Bellman-Ford: it raises unknowns until all hold, or until it goes round in a circle.</summary>
internal sealed class DifferenceSystem(int unknowns)
{
    // Far below any time, and far from an overflow.
    private const long Unknown = long.MinValue / 4;

    private readonly List<Difference>?[] _bySubject = new List<Difference>?[unknowns];
    private readonly Difference?[] _raisedBy = new Difference?[unknowns];

    /// <summary>After <see cref="FindContradiction"/> has found none: the least solution in which unknown 0 is 0.</summary>
    public long[] Values { get; } = new long[unknowns];

    public void Add(Difference difference) => (_bySubject[difference.Subject] ??= []).Add(difference);

    /// <summary>Differences that lead from an unknown back to itself and add up to less than 0; null if there are none.</summary>
    public List<Difference>? FindContradiction(Budget budget)
    {
        Array.Fill(Values, Unknown, 1, unknowns - 1);

        // Taking the earliest first keeps a long run from being gone through again and again.
        PriorityQueue<int, int> waiting = new(Enumerable.Range(0, unknowns).Where(each => _bySubject[each] is not null).Select(each => (each, each)));
        bool[] isWaiting = Array.ConvertAll(_bySubject, differences => differences is not null);
        for (long turn = 1; waiting.TryDequeue(out int subject, out _); turn++)
        {
            isWaiting[subject] = false;
            budget.Spend(1);
            foreach (Difference difference in _bySubject[subject] ?? [])
            {
                if (Values[subject] - difference.Most <= Values[difference.Base])
                {
                    continue;
                }

                Values[difference.Base] = Values[subject] - difference.Most;
                _raisedBy[difference.Base] = difference;
                if (!isWaiting[difference.Base])
                {
                    isWaiting[difference.Base] = true;
                    waiting.Enqueue(difference.Base, difference.Base);
                }
            }

            if (turn % unknowns == 0 && FindCircle() is { } circle)
            {
                return circle;
            }
        }

        return null;
    }

    private List<Difference>? FindCircle()
    {
        int[] walks = new int[unknowns];
        for (int start = 0; start < unknowns; start++)
        {
            int unknown = start;
            while (walks[unknown] == 0 && _raisedBy[unknown] is { } cause)
            {
                walks[unknown] = start + 1;
                unknown = cause.Subject;
            }

            if (walks[unknown] == start + 1)
            {
                return CircleThrough(unknown);
            }
        }

        return null;
    }

    private List<Difference> CircleThrough(int unknown)
    {
        List<Difference> circle = [_raisedBy[unknown]!];
        while (circle[^1].Subject != unknown)
        {
            circle.Add(_raisedBy[circle[^1].Subject]!);
        }

        circle.Reverse();
        return circle;
    }
}
