namespace LogoGen.Solver.Graphs;

/// <summary>A way from the start: for each step, the indexes of the inputs that are high.</summary>
internal sealed record Run(IReadOnlyList<HashSet<int>> Steps)
{
    public List<Valuation> On(Graph graph)
    {
        List<Valuation> steps = [];
        foreach (HashSet<int> high in Steps)
        {
            steps.Add(new Valuation(graph, steps.LastOrDefault(), high.Contains));
        }

        return steps;
    }
}
