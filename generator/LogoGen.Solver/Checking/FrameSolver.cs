using LogoGen.Solver.Graphs;
using LogoGen.Solver.Sat;

namespace LogoGen.Solver.Checking;

/// <summary>Some states and some inputs with which a step is sure to have a certain result.</summary>
internal sealed record Cause(Cube States, HashSet<int> HighInputs);

/// <summary>Answers questions about one step from a frame. Frame 0 is the start, and each later one is all that its lemmas do not exclude.</summary>
internal sealed class FrameSolver
{
    private readonly Graph _graph;
    private readonly Encoding _encoding;
    private readonly List<Literal> _frames = [];
    private readonly List<Literal> _latchesInLemmas = [];
    private readonly bool[] _isInLemma;
    private readonly int[] _lastVisit;
    private Literal[] _wanted = [];

    public FrameSolver(Graph graph)
    {
        _graph = graph;
        _encoding = new Encoding(graph);
        _isInLemma = new bool[graph.Count];
        _lastVisit = new int[graph.Count];
        Array.Fill(_lastVisit, -1);
        for (int index = 0; index < graph.Count; index++)
        {
            if (graph[index].Kind == NodeKind.Latch)
            {
                Solver.Add(!SwitchOf(0), !_encoding[Literal.At(index)]);
            }
        }
    }

    public int Questions { get; private set; }

    private SatSolver Solver => _encoding.Solver;

    /// <summary>Takes some states out of a frame and all before it.</summary>
    public void Exclude(Cube cube, int frame)
    {
        Solver.Add([!SwitchOf(frame), .. Negated(cube)]);
        foreach (Literal literal in cube.Literals.Where(literal => !_isInLemma[literal.Index]))
        {
            _isInLemma[literal.Index] = true;
            _latchesInLemmas.Add(literal);
        }
    }

    public bool CanMakeTrue(Literal target, int frame, Budget budget) => Ask([target], [SwitchOf(frame)], [], budget);

    /// <summary>Whether one step leads into a cube, from a state of the frame that is not in it yet.</summary>
    public bool CanEnter(Cube cube, int frame, Budget budget)
    {
        Literal outside = Solver.AddVariable();
        Solver.Add([!outside, .. Negated(cube)]);
        return Ask(Array.ConvertAll(cube.Literals, NextOf), [SwitchOf(frame), outside], cube.Literals, budget);
    }

    /// <summary>After a cube could not be entered: a larger one that cannot either.</summary>
    public Cube Widen(Cube cube)
    {
        Cube core = new(cube.Literals.Where(literal => Solver.IsInCore(_encoding[NextOf(literal)])));
        return core.HasStart ? new Cube(core.Literals.Append(cube.Literals.First(literal => !literal.IsNegated))) : core;
    }

    /// <summary>After a yes: the part of that answer's state and inputs that it takes.</summary>
    public Cause Explain()
    {
        List<Literal> latches = [];
        HashSet<int> highInputs = [];
        Stack<Literal> waiting = new(_wanted);
        while (waiting.TryPop(out Literal literal))
        {
            if (IsVisited(literal))
            {
                continue;
            }

            _lastVisit[literal.Index] = Questions;
            Node node = _graph[literal.Index];
            if (node.Kind == NodeKind.Latch)
            {
                latches.Add(literal);
            }
            else if (node.Kind == NodeKind.Input && !literal.IsNegated)
            {
                highInputs.Add(literal.Index);
            }
            else if (node.Kind == NodeKind.And && literal.IsNegated)
            {
                waiting.Push(!CheapestFalseOperand(node));
            }
            else if (node.Kind == NodeKind.And)
            {
                waiting.Push(node.Left);
                waiting.Push(node.Right);
            }
        }

        return new Cause(new Cube(latches), highInputs);
    }

    private Literal CheapestFalseOperand(Node and)
    {
        if (_encoding.ValueOf(and.Left) || _encoding.ValueOf(and.Right))
        {
            return _encoding.ValueOf(and.Left) ? and.Right : and.Left;
        }

        return IsVisited(and.Right) || _graph[and.Right.Index].Kind == NodeKind.Input ? and.Right : and.Left;
    }

    private bool IsVisited(Literal literal) => _lastVisit[literal.Index] == Questions;

    private Literal NextOf(Literal latch) => _graph[latch.Index].Next.NegatedIf(latch.IsNegated);

    private Literal[] Negated(Cube cube) => Array.ConvertAll(cube.Literals, literal => !_encoding[literal]);

    // A gate outside the domain only defines its own value, so the solver can leave it open.
    private bool Ask(Literal[] wanted, Literal[] switches, Literal[] constrained, Budget budget)
    {
        Questions++;
        _wanted = wanted;
        List<int> domain = _encoding.DomainOf([.. wanted, .. constrained, .. _latchesInLemmas]);
        return Solver.Solve([.. switches, .. Array.ConvertAll(wanted, literal => _encoding[literal])], budget, domain);
    }

    /// <summary>The variable that puts the lemmas of a frame in force, and those of all later ones.</summary>
    private Literal SwitchOf(int frame)
    {
        while (_frames.Count <= frame)
        {
            _frames.Add(Solver.AddVariable());
            if (_frames is [.., var before, var added])
            {
                Solver.Add(!before, added);
            }
        }

        return _frames[frame];
    }
}
