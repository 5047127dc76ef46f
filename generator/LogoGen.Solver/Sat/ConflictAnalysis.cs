using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Sat;

/// <summary>Follows the reasons on the trail backwards, to tell why something has gone wrong.</summary>
internal sealed class ConflictAnalysis(Trail trail, VariableOrder order)
{
    private const int DeepestReason = 12;

    private readonly List<int> _marked = [];
    private readonly List<Literal> _learnt = [];
    private readonly HashSet<int> _levels = [];
    private bool[] _isMarked = [];

    public void Grow(int capacity) => Array.Resize(ref _isMarked, capacity);

    /// <summary>The clause at the first unique implication point. Its first literal is of this level, and its second of the next lower one.</summary>
    public Clause Learn(Clause conflict)
    {
        _learnt.Clear();
        int open = MarkAll(conflict.Literals);
        int position = trail.Count;
        while (true)
        {
            Literal latest = trail[--position];
            if (_isMarked[latest.Index] && --open == 0)
            {
                return Finish(!latest);
            }

            if (_isMarked[latest.Index])
            {
                open += MarkAll(trail.ReasonOf(latest)!.Literals);
            }
        }
    }

    /// <summary>Adds an assumption that has turned out false to a set, with the assumptions that made it so.</summary>
    public void CollectCore(Literal failed, HashSet<Literal> core)
    {
        core.Add(failed);
        Mark(failed);
        for (int next = 0; next < _marked.Count; next++)
        {
            Literal variable = Literal.At(_marked[next]);
            if (trail.LevelOf(variable) == 0)
            {
                continue;
            }

            if (trail.ReasonOf(variable) is not { } reason)
            {
                core.Add(variable.NegatedIf(trail.IsFalse(variable)));
                continue;
            }

            foreach (Literal literal in reason.Literals)
            {
                Mark(literal);
            }
        }

        Unmark();
    }

    private Clause Finish(Literal asserted)
    {
        _learnt.RemoveAll(literal => IsImplied(literal, DeepestReason));
        Unmark();
        Literal[] literals = [asserted, .. _learnt];
        _levels.Clear();
        for (int position = 1; position < literals.Length; position++)
        {
            _levels.Add(trail.LevelOf(literals[position]));
            if (trail.LevelOf(literals[position]) > trail.LevelOf(literals[1]))
            {
                (literals[1], literals[position]) = (literals[position], literals[1]);
            }
        }

        return new Clause(literals, _levels.Count + 1);
    }

    /// <summary>Returns how many of the newly marked literals are of this level. The others go into the clause.</summary>
    private int MarkAll(Literal[] literals)
    {
        int ofThisLevel = 0;
        foreach (Literal literal in literals)
        {
            if (trail.LevelOf(literal) == 0 || !Mark(literal))
            {
                continue;
            }

            order.Bump(literal.Index);
            if (trail.LevelOf(literal) == trail.Level)
            {
                ofThisLevel++;
            }
            else
            {
                _learnt.Add(literal);
            }
        }

        return ofThisLevel;
    }

    /// <summary>Whether a literal is false only because of others in the clause.</summary>
    private bool IsImplied(Literal literal, int depth)
    {
        if (depth == 0 || trail.ReasonOf(literal) is not { } reason)
        {
            return false;
        }

        foreach (Literal cause in reason.Literals.AsSpan(1))
        {
            if (!_isMarked[cause.Index] && trail.LevelOf(cause) > 0 && !IsImplied(cause, depth - 1))
            {
                return false;
            }
        }

        Mark(literal);
        return true;
    }

    private bool Mark(Literal literal)
    {
        if (_isMarked[literal.Index])
        {
            return false;
        }

        _marked.Add(literal.Index);
        return _isMarked[literal.Index] = true;
    }

    private void Unmark()
    {
        foreach (int variable in _marked)
        {
            _isMarked[variable] = false;
        }

        _marked.Clear();
    }
}
