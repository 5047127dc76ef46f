using System.Collections;

namespace LogoGen.Solver.Graphs;

/// <summary>The value of every node of a graph in one step.</summary>
internal sealed class Valuation
{
    private readonly BitArray _values;

    /// <param name="graph">The graph.</param>
    /// <param name="before">The step before; null for the first.</param>
    /// <param name="isHigh">Tells the value of an input by its index.</param>
    public Valuation(Graph graph, Valuation? before, Func<int, bool> isHigh)
    {
        _values = new BitArray(graph.Count);
        for (int index = 1; index < graph.Count; index++)
        {
            Node node = graph[index];
            _values[index] = node.Kind switch
            {
                NodeKind.Input => isHigh(index),
                NodeKind.Latch => before is not null && before[node.Next],
                _ => this[node.Left] && this[node.Right],
            };
        }
    }

    public bool this[Literal literal] => _values[literal.Index] != literal.IsNegated;
}
