namespace LogoGen.Solver.Graphs;

/// <summary>A copy of just what some literals depend on, with one latch for those that always agree, and none for those that stay false.</summary>
internal sealed class Reduction
{
    // Each round copies the cone. Where that takes too many, the latches are left as they are.
    private const int MostNodesToCopy = 400_000;
    private const int StaysFalse = 0;

    private readonly Graph _source;
    private readonly int[] _cone;
    private readonly Literal[] _copies;

    public Reduction(Graph source, IEnumerable<Literal> roots, Budget budget)
    {
        _source = source;
        _cone = source.ConeOf(roots);
        _copies = new Literal[source.Count];
        int[] latches = Array.FindAll(_cone, index => source[index].Kind == NodeKind.Latch);
        int[] classes = new int[source.Count];

        // All latches start false, so they begin as one class. A class whose members get different next values is split.
        for (long copied = 0; ; copied += _cone.Length)
        {
            if (copied > MostNodesToCopy)
            {
                Array.ForEach(latches, latch => classes[latch] = latch);
            }

            budget.Spend(_cone.Length);
            Graph = Copy(classes);
            if (!Split(latches, classes))
            {
                break;
            }
        }

        foreach (int latch in latches.Where(latch => classes[latch] != StaysFalse))
        {
            Graph.SetNext(_copies[latch], this[source[latch].Next]);
        }
    }

    public Graph Graph { get; }

    /// <summary>The copy of a literal in the cone.</summary>
    public Literal this[Literal literal] => _copies[literal.Index].NegatedIf(literal.IsNegated);

    /// <summary>A run of the copy as one of the source.</summary>
    public Run Restore(Run run)
    {
        int[] inputs = Array.FindAll(_cone, index => _source[index].Kind == NodeKind.Input);
        return new Run([.. run.Steps.Select(high => inputs.Where(input => high.Contains(_copies[input].Index)).ToHashSet())]);
    }

    private Graph Copy(int[] classes)
    {
        Graph copy = new();
        Dictionary<int, Literal> latches = new() { [StaysFalse] = Literal.False };
        foreach (int index in _cone)
        {
            Node node = _source[index];
            if (node.Kind == NodeKind.Latch && !latches.ContainsKey(classes[index]))
            {
                latches.Add(classes[index], copy.AddLatch());
            }

            _copies[index] = node.Kind switch
            {
                NodeKind.Input => copy.AddInput(),
                NodeKind.Latch => latches[classes[index]],
                _ => copy.And(this[node.Left], this[node.Right]),
            };
        }

        return copy;
    }

    /// <summary>Names each class after its first member, and tells whether any latch has changed its class.</summary>
    private bool Split(int[] latches, int[] classes)
    {
        bool changed = false;
        Dictionary<Behaviour, int> firsts = new() { [new Behaviour(StaysFalse, Literal.False)] = StaysFalse };
        foreach (int latch in latches)
        {
            Behaviour behaviour = new(classes[latch], this[_source[latch].Next]);
            firsts.TryAdd(behaviour, latch);
            changed |= classes[latch] != firsts[behaviour];
            classes[latch] = firsts[behaviour];
        }

        return changed;
    }

    private sealed record Behaviour(int Class, Literal Next);
}
