namespace LogoGen.Solver.Graphs;

/// <summary>An and-inverter graph with latches. An AND comes after its operands, and is made only once.</summary>
internal sealed class Graph
{
    // Odd, so that multiplying loses nothing, and mixes the two halves that a long's hash code would only XOR.
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    private readonly List<Node> _nodes = [new(NodeKind.Constant)];
    private readonly Dictionary<ulong, Literal> _ands = [];

    public int Count => _nodes.Count;

    public Node this[int index] => _nodes[index];

    public Literal AddInput() => Add(new Node(NodeKind.Input));

    public Literal AddLatch() => Add(new Node(NodeKind.Latch));

    public void SetNext(Literal latch, Literal next) => _nodes[latch.Index] = new Node(NodeKind.Latch, next);

    /// <summary>What a literal was in the step before.</summary>
    public Literal Delay(Literal literal) => Add(new Node(NodeKind.Latch, literal));

    public Literal And(Literal first, Literal second)
    {
        (Literal low, Literal high) = first.Code < second.Code ? (first, second) : (second, first);
        if (low == Literal.False || low == !high)
        {
            return Literal.False;
        }

        if (low == Literal.True || low == high)
        {
            return high;
        }

        ulong key = (((ulong)low.Code << 32) | (uint)high.Code) * Mixer;
        if (!_ands.TryGetValue(key, out Literal and))
        {
            and = Absorb(high, low) ?? Combine(low, high) ?? Add(new Node(NodeKind.And, low, high));
            _ands[key] = and;
        }

        return and;
    }

    public Literal Or(Literal first, Literal second) => !And(!first, !second);

    public Literal Xor(Literal first, Literal second)
    {
        // Negations move to the outside, so that all four spellings share their nodes.
        Literal left = Literal.At(first.Index);
        Literal right = Literal.At(second.Index);
        return Or(And(left, !right), And(!left, right)).NegatedIf(first.IsNegated != second.IsNegated);
    }

    public Literal Select(Literal condition, Literal then, Literal otherwise) =>
        then == otherwise ? then : Or(And(condition, then), And(!condition, otherwise));

    public Literal All(params IEnumerable<Literal> literals) => literals.Aggregate(Literal.True, And);

    public Literal Any(params IEnumerable<Literal> literals) => literals.Aggregate(Literal.False, Or);

    /// <summary>The nodes that some literals depend on, in this step or any before, in the order of the graph.</summary>
    public int[] ConeOf(params IEnumerable<Literal> roots)
    {
        bool[] isInCone = new bool[Count];
        Stack<Literal> waiting = new(roots);
        while (waiting.TryPop(out Literal literal))
        {
            if (!isInCone[literal.Index])
            {
                isInCone[literal.Index] = true;
                waiting.Push(this[literal.Index].Left);
                waiting.Push(this[literal.Index].Right);
            }
        }

        List<int> cone = [];
        for (int index = 1; index < Count; index++)
        {
            if (isInCone[index])
            {
                cone.Add(index);
            }
        }

        return [.. cone];
    }

    private Literal Add(Node node)
    {
        _nodes.Add(node);
        return Literal.At(_nodes.Count - 1);
    }

    /// <summary>Simplifies the AND of a gate and one of that gate's own operands.</summary>
    private Literal? Absorb(Literal gate, Literal other)
    {
        Node node = this[gate.Index];
        if (node.Kind != NodeKind.And)
        {
            return null;
        }

        if (other == !node.Left || other == !node.Right)
        {
            return gate.IsNegated ? other : Literal.False;
        }

        if (other == node.Left || other == node.Right)
        {
            return gate.IsNegated ? And(other, other == node.Left ? !node.Right : !node.Left) : gate;
        }

        return null;
    }

    /// <summary>Simplifies the AND of two gates that have opposite operands.</summary>
    private Literal? Combine(Literal first, Literal second)
    {
        Node left = this[first.Index];
        Node right = this[second.Index];
        if (left.Kind != NodeKind.And || right.Kind != NodeKind.And || first.IsNegated != second.IsNegated)
        {
            return null;
        }

        if (!first.IsNegated)
        {
            bool clash = left.Left == !right.Left || left.Left == !right.Right || left.Right == !right.Left || left.Right == !right.Right;
            return clash ? Literal.False : null;
        }

        if (left.Left == right.Left && left.Right == !right.Right)
        {
            return !left.Left;
        }

        return left.Right == right.Right && left.Left == !right.Left ? !left.Right : null;
    }
}
