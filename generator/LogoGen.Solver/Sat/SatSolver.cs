using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Sat;

/// <summary>A conflict-driven clause-learning solver, for many small questions about one growing formula. Variable 0 is false.</summary>
internal sealed class SatSolver
{
    private const int ConflictsPerRestart = 100;
    private const int GlueWorthKeeping = 2;

    // What a conflict costs besides its propagations.
    private const int StepsPerConflict = 20;

    private readonly Trail _trail = new();
    private readonly VariableOrder _order = new();
    private readonly ConflictAnalysis _analysis;
    private readonly List<Clause> _clauses = [];
    private readonly HashSet<Literal> _core = [];
    private bool[] _wasTrue = [];
    private int[] _lastCall = [];
    private int _call;
    private int _variables;
    private int _learnt;
    private int _mostLearnt = 3000;
    private bool _isContradictory;

    public SatSolver()
    {
        _analysis = new ConflictAnalysis(_trail, _order);
        Add(!AddVariable());
    }

    public Literal AddVariable()
    {
        if (_variables == _wasTrue.Length)
        {
            int capacity = Math.Max(2 * _variables, 256);
            _trail.Grow(capacity);
            _order.Grow(capacity);
            _analysis.Grow(capacity);
            Array.Resize(ref _wasTrue, capacity);
            Array.Resize(ref _lastCall, capacity);
        }

        return Literal.At(_variables++);
    }

    /// <summary>Adds a clause in which no literal stands twice. The last solution is lost.</summary>
    public void Add(params ReadOnlySpan<Literal> clause)
    {
        Backtrack(0);
        Keep(clause, glue: 0);
    }

    /// <summary>Whether all clauses and assumptions can be true at once.</summary>
    /// <param name="assumptions">What is to be true for this call alone.</param>
    /// <param name="budget">Pays for each propagation.</param>
    /// <param name="domain">The variables that need a value, if the caller knows that any such values extend to the rest; else null.</param>
    public bool Solve(ReadOnlySpan<Literal> assumptions, Budget budget, List<int>? domain = null)
    {
        Backtrack(0);
        _core.Clear();
        _order.Clear();
        _call++;
        int count = domain?.Count ?? _variables;
        for (int position = 0; position < count; position++)
        {
            int variable = domain?[position] ?? position;
            _lastCall[variable] = _call;
            _order.Insert(variable);
        }

        // Setting a variable up takes a fraction of propagating one.
        _trail.Work = count / 8;
        for (int restart = 1; !_isContradictory; restart++)
        {
            if (Search(assumptions, ConflictsPerRestart * Luby(restart), budget) is bool answer)
            {
                Pay(budget);
                return answer;
            }

            Backtrack(0);
        }

        return false;
    }

    /// <summary>The value in the last solution. A variable that it has left open is false.</summary>
    public bool ValueOf(Literal literal) => _trail.IsTrue(Literal.At(literal.Index)) != literal.IsNegated;

    /// <summary>After there was no solution: whether an assumption is among those that are to blame.</summary>
    public bool IsInCore(Literal assumption) => _core.Contains(assumption);

    /// <summary>1, 1, 2, 1, 1, 2, 4 and so on.</summary>
    private static int Luby(int position)
    {
        int half = 1 << int.Log2(position);
        return position == (2 * half) - 1 ? half : Luby(position - half + 1);
    }

    /// <returns>Null when it is time to restart.</returns>
    private bool? Search(ReadOnlySpan<Literal> assumptions, int conflicts, Budget budget)
    {
        ForgetIfFull();
        while (!_isContradictory)
        {
            if (_trail.Propagate() is { } conflict)
            {
                Resolve(conflict);
                Pay(budget);
                conflicts--;
            }
            else if (conflicts <= 0)
            {
                return null;
            }
            else if (_trail.Level < assumptions.Length)
            {
                if (!TryAssume(assumptions[_trail.Level]))
                {
                    return false;
                }
            }
            else if (!TryDecide())
            {
                return true;
            }
        }

        return false;
    }

    private bool TryAssume(Literal assumption)
    {
        if (_trail.IsFalse(assumption))
        {
            _analysis.CollectCore(assumption, _core);
            return false;
        }

        _trail.OpenLevel();
        if (_trail.IsOpen(assumption))
        {
            _trail.Assign(assumption, reason: null);
        }

        return true;
    }

    private bool TryDecide()
    {
        while (_order.TryTake(out int variable))
        {
            if (_trail.IsOpen(Literal.At(variable)))
            {
                _trail.OpenLevel();
                _trail.Assign(Literal.At(variable).NegatedIf(!_wasTrue[variable]), reason: null);
                return true;
            }
        }

        return false;
    }

    private void Resolve(Clause conflict)
    {
        _trail.Work += StepsPerConflict;
        if (_trail.Level == 0)
        {
            _isContradictory = true;
            return;
        }

        Clause learnt = _analysis.Learn(conflict);
        _order.Age();
        if (learnt.Literals is [var only])
        {
            Add(only);
            return;
        }

        Backtrack(_trail.LevelOf(learnt.Literals[1]));
        Attach(learnt);
        _trail.Assign(learnt.Literals[0], learnt);
    }

    private void Backtrack(int level)
    {
        foreach (Literal literal in _trail.Undo(level))
        {
            _wasTrue[literal.Index] = !literal.IsNegated;
            if (_lastCall[literal.Index] == _call)
            {
                _order.Insert(literal.Index);
            }
        }
    }

    /// <summary>Keeps what is still open of a clause, while no decision stands.</summary>
    private void Keep(ReadOnlySpan<Literal> clause, int glue)
    {
        Literal[] open = new Literal[clause.Length];
        int count = 0;
        foreach (Literal literal in clause)
        {
            if (_trail.IsTrue(literal))
            {
                return;
            }

            if (_trail.IsOpen(literal))
            {
                open[count++] = literal;
            }
        }

        if (count == 0)
        {
            _isContradictory = true;
        }
        else if (count == 1)
        {
            _trail.Assign(open[0], reason: null);
        }
        else
        {
            Array.Resize(ref open, count);
            Attach(new Clause(open, glue));
        }
    }

    private void Attach(Clause clause)
    {
        _clauses.Add(clause);
        _trail.Attach(clause);
        _learnt += clause.Glue > GlueWorthKeeping ? 1 : 0;
    }

    /// <summary>Drops the less useful half of the learnt clauses.</summary>
    private void ForgetIfFull()
    {
        if (_learnt < _mostLearnt)
        {
            return;
        }

        Clause[] kept = [.. Enumerable.Reverse(_clauses).OrderBy(clause => clause.Glue).SkipLast(_learnt / 2)];
        _mostLearnt += _mostLearnt / 10;
        _learnt = 0;
        _clauses.Clear();
        _trail.DetachAll();
        _trail.Work += kept.Length;
        foreach (Clause clause in kept)
        {
            Keep(clause.Literals, clause.Glue);
        }
    }

    private void Pay(Budget budget)
    {
        int work = _trail.Work;
        _trail.Work = 0;
        budget.Spend(work + 1);
    }
}
