using LogoGen.Solver.Graphs;
using LogoGen.Solver.Sat;

namespace LogoGen.Solver.Checking;

/// <summary>Bounded model checking: the first steps of a graph side by side, in one formula.</summary>
internal sealed class Unrolling
{
    // It is copied, and most often encoded too.
    private const int CostOfNode = 3;

    private readonly Graph _graph;
    private readonly Literal _target;
    private readonly Graph _unrolled = new();
    private readonly Encoding _encoding;
    private readonly List<Literal[]> _steps = [];

    public Unrolling(Question question)
    {
        _graph = question.Graph;
        _target = question.Target;
        _encoding = new Encoding(_unrolled);
    }

    /// <summary>No run of so many steps or fewer reaches the target.</summary>
    public int Excluded { get; private set; }

    /// <summary>The shortest run to the target, if one has at most so many steps. A further call goes on where this one has ended.</summary>
    public Run? Search(int steps, Budget budget)
    {
        for (; Excluded < steps; Excluded++)
        {
            if (_encoding.Solver.Solve([At(Excluded, _target, budget)], budget))
            {
                return Read(Excluded + 1);
            }
        }

        return null;
    }

    /// <summary>Ever better runs of one length. In the last, each wish is true in as many steps as those before it allow.</summary>
    public IEnumerable<Run> Improve(int length, IReadOnlyList<Literal> wishes, Budget budget)
    {
        List<Literal[]> throughout = [.. wishes.Select(wish => Enumerable.Range(0, length).Select(step => At(step, wish, budget)).ToArray())];
        _encoding.Solver.Add(At(length - 1, _target, budget));

        // A wish that can be met in all steps goes first: it takes a whole input out of the story.
        HashSet<Literal> met = [];
        foreach (Literal[] wanted in throughout.Concat(throughout.SelectMany(steps => steps.Chunk(1))))
        {
            if (!met.IsSupersetOf(wanted))
            {
                if (!_encoding.Solver.Solve(wanted, budget))
                {
                    continue;
                }

                met = [.. throughout.SelectMany(steps => steps).Where(_encoding.Solver.ValueOf)];
                yield return Read(length);
            }

            Array.ForEach(wanted, literal => _encoding.Solver.Add(literal));
        }
    }

    private static Literal Copy(Literal[] step, Literal literal) => step[literal.Index].NegatedIf(literal.IsNegated);

    private Literal At(int step, Literal literal, Budget budget)
    {
        while (_steps.Count <= step)
        {
            budget.Spend(CostOfNode * _graph.Count);
            _steps.Add(Unroll(_steps.LastOrDefault()));
        }

        return _encoding[Copy(_steps[step], literal)];
    }

    private Literal[] Unroll(Literal[]? before)
    {
        Literal[] step = new Literal[_graph.Count];
        for (int index = 1; index < step.Length; index++)
        {
            Node node = _graph[index];
            step[index] = node.Kind switch
            {
                NodeKind.Input => _unrolled.AddInput(),
                NodeKind.Latch => before is null ? Literal.False : Copy(before, node.Next),
                _ => _unrolled.And(Copy(step, node.Left), Copy(step, node.Right)),
            };
        }

        return step;
    }

    private Run Read(int length)
    {
        int[] inputs = [.. Enumerable.Range(0, _graph.Count).Where(index => _graph[index].Kind == NodeKind.Input)];
        return new Run([.. _steps.Take(length).Select(step => inputs.Where(input => _encoding.ValueOf(step[input])).ToHashSet())]);
    }
}
