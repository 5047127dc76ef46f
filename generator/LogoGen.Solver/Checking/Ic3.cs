using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Checking;

/// <summary>
/// IC3, also called property-directed reachability (Bradley 2011; Een, Mishchenko and Brayton 2011). Frame n has at least the states that
/// n steps reach. The frames are narrowed until one is closed under a step, or a run to the target turns up.
/// </summary>
internal sealed class Ic3(Question question, Budget budget)
{
    // Each question leaves a dead clause behind.
    private const int QuestionsPerSolver = 500;

    /// <summary>The cubes that each frame excludes and the next does not.</summary>
    private readonly List<List<Cube>> _lemmas = [[]];
    private readonly int[] _usesInLemmas = new int[question.Graph.Count];
    private FrameSolver _solver = new(question.Graph);

    private int Last => _lemmas.Count - 1;

    /// <summary>A run to the target; null if there is none.</summary>
    public Run? Search()
    {
        while (true)
        {
            while (_solver.CanMakeTrue(question.Target, Last, budget))
            {
                if (Refute(new Obligation(_solver.Explain(), Then: null)) is { } first)
                {
                    return RunFrom(first);
                }
            }

            _lemmas.Add([]);
            if (Propagate() is int closed)
            {
                Invariant.Confirm(question, [.. _lemmas.Skip(closed).SelectMany(cubes => cubes)]);
                return null;
            }
        }
    }

    private static Run RunFrom(Obligation first)
    {
        List<HashSet<int>> steps = [];
        for (Obligation? step = first; step is not null; step = step.Then)
        {
            steps.Add(step.Cause.HighInputs);
        }

        return new Run(steps);
    }

    /// <summary>Takes some states out of the last frame, or returns the first step of a run that reaches them.</summary>
    private Obligation? Refute(Obligation goal)
    {
        PriorityQueue<Obligation, Urgency> queue = new();
        int order = 0;
        queue.Enqueue(goal, new Urgency(Last, order));
        while (queue.TryDequeue(out Obligation? obligation, out Urgency urgency))
        {
            Cube states = obligation.Cause.States;
            int frame = urgency.Frame;
            if (states.HasStart)
            {
                return obligation;
            }

            RenewSolverIfDue();
            if (!IsExcluded(states, frame))
            {
                if (_solver.CanEnter(states, frame - 1, budget))
                {
                    queue.Enqueue(obligation, urgency);
                    queue.Enqueue(new Obligation(_solver.Explain(), obligation), new Urgency(frame - 1, ++order));
                    continue;
                }

                frame = Learn(_solver.Widen(states), frame);
            }

            // Following it into the later frames finds runs that are longer than there are frames.
            if (frame < Last)
            {
                queue.Enqueue(obligation, new Urgency(frame + 1, ++order));
            }
        }

        return null;
    }

    /// <summary>Excludes as many states as it can along with a cube, from as many frames as it can. Returns the last of those.</summary>
    private int Learn(Cube cube, int frame)
    {
        foreach (Literal literal in cube.Literals.OrderBy(literal => _usesInLemmas[literal.Index]).ToList())
        {
            if (cube.Has(literal) && cube.Without(literal) is { HasStart: false } larger && !_solver.CanEnter(larger, frame - 1, budget))
            {
                cube = _solver.Widen(larger);
            }
        }

        while (frame < Last && !_solver.CanEnter(cube, frame, budget))
        {
            frame++;
        }

        Array.ForEach(cube.Literals, literal => _usesInLemmas[literal.Index]++);
        Exclude(cube, frame);
        return frame;
    }

    private void Exclude(Cube cube, int frame)
    {
        foreach (List<Cube> lemmas in _lemmas.Take(frame + 1))
        {
            budget.Spend(lemmas.Count / 16);
            lemmas.RemoveAll(cube.Covers);
        }

        _lemmas[frame].Add(cube);
        _solver.Exclude(cube, frame);
    }

    private bool IsExcluded(Cube cube, int frame)
    {
        budget.Spend(_lemmas.Sum(lemmas => lemmas.Count) / 16);
        return _lemmas.Skip(frame).Any(lemmas => lemmas.Exists(lemma => lemma.Covers(cube)));
    }

    /// <summary>Moves each lemma on that also holds a step later. Returns a frame that has thereby become equal to the next, if one has.</summary>
    private int? Propagate()
    {
        for (int frame = 1; frame < Last; frame++)
        {
            foreach (Cube cube in _lemmas[frame].ToList())
            {
                RenewSolverIfDue();
                if (_lemmas[frame].Contains(cube) && !_solver.CanEnter(cube, frame, budget))
                {
                    Exclude(_solver.Widen(cube), frame + 1);
                }
            }

            if (_lemmas[frame].Count == 0)
            {
                return frame;
            }
        }

        return null;
    }

    private void RenewSolverIfDue()
    {
        if (_solver.Questions < QuestionsPerSolver)
        {
            return;
        }

        budget.Spend(question.Graph.Count);
        _solver = new FrameSolver(question.Graph);
        for (int frame = 1; frame <= Last; frame++)
        {
            _lemmas[frame].ForEach(cube => _solver.Exclude(cube, frame));
        }
    }

    /// <summary>States that lead to the target, by way of another obligation unless they reach it at once.</summary>
    private sealed record Obligation(Cause Cause, Obligation? Then);

    /// <summary>The earliest frame comes first, and within it the newest obligation.</summary>
    private readonly record struct Urgency(int Frame, int Order) : IComparable<Urgency>
    {
        public int CompareTo(Urgency other) => Frame != other.Frame ? Frame - other.Frame : other.Order - Order;
    }
}
