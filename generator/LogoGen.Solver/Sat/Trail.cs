using System.Runtime.InteropServices;
using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Sat;

/// <summary>The literals that are true so far, in their order and with their reasons, and the propagation that finds more.</summary>
internal sealed class Trail
{
    private readonly List<int> _levelStarts = [];
    private Literal[] _literals = [];
    private bool[] _isTrue = [];
    private int[] _levels = [];
    private Clause?[] _reasons = [];
    private List<Watch>?[] _watches = [];
    private int _propagated;

    public int Count { get; private set; }

    /// <summary>How many decisions stand.</summary>
    public int Level => _levelStarts.Count;

    /// <summary>How many literals have been propagated since this was last set.</summary>
    public int Work { get; set; }

    public Literal this[int position] => _literals[position];

    public void Grow(int capacity)
    {
        Array.Resize(ref _literals, capacity);
        Array.Resize(ref _levels, capacity);
        Array.Resize(ref _reasons, capacity);
        Array.Resize(ref _isTrue, 2 * capacity);
        Array.Resize(ref _watches, 2 * capacity);
    }

    public bool IsTrue(Literal literal) => _isTrue[literal.Code];

    public bool IsFalse(Literal literal) => _isTrue[literal.Code ^ 1];

    public bool IsOpen(Literal literal) => !IsTrue(literal) && !IsFalse(literal);

    public int LevelOf(Literal literal) => _levels[literal.Index];

    /// <summary>Null for a decision.</summary>
    public Clause? ReasonOf(Literal literal) => _reasons[literal.Index];

    public void OpenLevel() => _levelStarts.Add(Count);

    public void Assign(Literal literal, Clause? reason)
    {
        _isTrue[literal.Code] = true;
        _levels[literal.Index] = Level;
        _reasons[literal.Index] = reason;
        _literals[Count++] = literal;
    }

    /// <summary>Takes back the decisions above a level, and returns the literals that were true because of them.</summary>
    public ReadOnlySpan<Literal> Undo(int level)
    {
        if (level >= Level)
        {
            return [];
        }

        ReadOnlySpan<Literal> undone = _literals.AsSpan(_levelStarts[level]..Count);
        foreach (Literal literal in undone)
        {
            _isTrue[literal.Code] = false;
        }

        _propagated = Count = _levelStarts[level];
        _levelStarts.RemoveRange(level, Level - level);
        return undone;
    }

    public void Attach(Clause clause)
    {
        WatchesOf(clause.Literals[0]).Add(new Watch(clause, clause.Literals[1]));
        WatchesOf(clause.Literals[1]).Add(new Watch(clause, clause.Literals[0]));
    }

    public void DetachAll() => Array.ForEach(_watches, watches => watches?.Clear());

    /// <summary>Assigns all that follows, and returns a clause that has become false, if one has.</summary>
    public Clause? Propagate()
    {
        while (_propagated < Count)
        {
            Work++;
            if (Visit(!_literals[_propagated++]) is { } conflict)
            {
                return conflict;
            }
        }

        return null;
    }

    private List<Watch> WatchesOf(Literal literal) => _watches[literal.Code] ??= [];

    private Clause? Visit(Literal falsified)
    {
        if (_watches[falsified.Code] is not { } list)
        {
            return null;
        }

        Span<Watch> watches = CollectionsMarshal.AsSpan(list);
        Clause? conflict = null;
        int count = watches.Length;
        for (int position = 0; position < count && conflict is null; position++)
        {
            ref Watch watch = ref watches[position];
            if (IsTrue(watch.Blocker))
            {
                continue;
            }

            Literal[] literals = watch.Clause.Literals;
            Literal other = literals[0] == falsified ? literals[1] : literals[0];
            literals[0] = other;
            literals[1] = falsified;
            watch.Blocker = other;
            if (IsTrue(other))
            {
                continue;
            }

            if (TryWatchAnother(watch.Clause))
            {
                watches[position--] = watches[--count];
            }
            else if (IsFalse(other))
            {
                conflict = watch.Clause;
            }
            else
            {
                Assign(other, watch.Clause);
            }
        }

        CollectionsMarshal.SetCount(list, count);
        return conflict;
    }

    private bool TryWatchAnother(Clause clause)
    {
        Literal[] literals = clause.Literals;
        for (int position = 2; position < literals.Length; position++)
        {
            if (!IsFalse(literals[position]))
            {
                (literals[1], literals[position]) = (literals[position], literals[1]);
                WatchesOf(literals[1]).Add(new Watch(clause, literals[0]));
                return true;
            }
        }

        return false;
    }

    /// <param name="Clause">The clause to look at when the watched literal becomes false.</param>
    /// <param name="Blocker">Another of its literals. While that is true, the look is spared.</param>
    private record struct Watch(Clause Clause, Literal Blocker);
}
