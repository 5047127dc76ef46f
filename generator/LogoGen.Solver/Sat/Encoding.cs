using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Sat;

/// <summary>One step of a graph as a formula, with latches and inputs as free variables. A node gets its clauses when it is first asked for.</summary>
internal sealed class Encoding(Graph graph)
{
    private readonly Stack<int> _waiting = new();
    private readonly List<int> _domain = [];

    // False stands for a node that has no variable yet.
    private Literal[] _variables = [];
    private int[] _lastVisit = [];
    private int _visit;

    public SatSolver Solver { get; } = new();

    /// <summary>The solver's literal for one of the graph.</summary>
    public Literal this[Literal literal]
    {
        get
        {
            Encode(literal.Index);
            return Known(literal);
        }
    }

    /// <summary>The value in the last solution. What is not in the formula is false.</summary>
    public bool ValueOf(Literal literal) => literal.Index < _variables.Length ? Solver.ValueOf(Known(literal)) : literal.IsNegated;

    /// <summary>The solver's variables for all that some literals depend on in this step. The list serves until the next call.</summary>
    public List<int> DomainOf(ReadOnlySpan<Literal> roots)
    {
        _visit++;
        _domain.Clear();
        foreach (Literal root in roots)
        {
            Encode(root.Index);
            Visit(root.Index);
            while (_waiting.TryPop(out int index))
            {
                Visit(graph[index].Left.Index);
                Visit(graph[index].Right.Index);
            }
        }

        return _domain;
    }

    private void Visit(int index)
    {
        if (_lastVisit[index] == _visit)
        {
            return;
        }

        _lastVisit[index] = _visit;
        _domain.Add(_variables[index].Index);
        if (graph[index].Kind == NodeKind.And)
        {
            _waiting.Push(index);
        }
    }

    private Literal Known(Literal literal) => _variables[literal.Index].NegatedIf(literal.IsNegated);

    private bool IsEncoded(int index) => index == 0 || _variables[index] != Literal.False;

    private void Encode(int root)
    {
        if (_variables.Length < graph.Count)
        {
            Array.Resize(ref _variables, graph.Count + _variables.Length);
            Array.Resize(ref _lastVisit, _variables.Length);
        }

        if (!IsEncoded(root))
        {
            _waiting.Push(root);
        }

        while (_waiting.TryPeek(out int index))
        {
            Node node = graph[index];
            if (node.Kind == NodeKind.And && !IsEncoded(node.Left.Index))
            {
                _waiting.Push(node.Left.Index);
            }
            else if (node.Kind == NodeKind.And && !IsEncoded(node.Right.Index))
            {
                _waiting.Push(node.Right.Index);
            }
            else
            {
                _variables[_waiting.Pop()] = Define(node);
            }
        }
    }

    private Literal Define(Node node)
    {
        Literal variable = Solver.AddVariable();
        if (node.Kind == NodeKind.And)
        {
            Solver.Add(!variable, Known(node.Left));
            Solver.Add(!variable, Known(node.Right));
            Solver.Add(variable, !Known(node.Left), !Known(node.Right));
        }

        return variable;
    }
}
