namespace LogoGen.Solver.Graphs;

/// <summary>
/// Makes large functions of a few variables anew from their truth tables, as decision diagrams. A multiplier, a divider and a comparison
/// in a row often come down to one comparison that way.
/// </summary>
internal sealed class Tabulation(Graph graph)
{
    private const int MostVariables = 17;
    private const int FewestGates = 60;
    private const int MostGates = 20_000;
    private const int VariablesInRow = 6;

    // The values of the first six variables in the 64 columns of a row.
    private static readonly ulong[] Columns =
        [0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000];

    private readonly Dictionary<string, IReadOnlyList<Literal>> _known = [];

    /// <summary>The same functions with at most half the gates, or else the literals as they are.</summary>
    public IReadOnlyList<Literal> Simplify(IReadOnlyList<Literal> functions)
    {
        string key = string.Join(',', functions.Select(function => function.Code));
        return _known.GetValueOrDefault(key) ?? (_known[key] = Rebuild(functions) ?? functions);
    }

    private List<Literal>? Rebuild(IReadOnlyList<Literal> functions)
    {
        List<int> variables = [];
        List<int> gates = [];
        if (!Collect(functions, variables, gates) || gates.Count < FewestGates)
        {
            return null;
        }

        Diagram diagram = new(graph, variables, mostNodes: graph.Count + (gates.Count / 2));
        List<Literal> rebuilt = [.. Tabulate(functions, variables, gates).Select(table => diagram.Of(table, variables.Count))];
        return diagram.IsTooLarge ? null : rebuilt;
    }

    /// <summary>Lists the nodes below some literals in the order of the graph, and tells whether they are few enough.</summary>
    private bool Collect(IReadOnlyList<Literal> functions, List<int> variables, List<int> gates)
    {
        HashSet<int> seen = [0];
        Stack<Literal> waiting = new(functions);
        while (variables.Count <= MostVariables && gates.Count <= MostGates && waiting.TryPop(out Literal literal))
        {
            if (seen.Add(literal.Index) && graph[literal.Index] is var node)
            {
                (node.Kind == NodeKind.And ? gates : variables).Add(literal.Index);
                if (node.Kind == NodeKind.And)
                {
                    waiting.Push(node.Left);
                    waiting.Push(node.Right);
                }
            }
        }

        variables.Sort();
        gates.Sort();
        return variables.Count <= MostVariables && gates.Count <= MostGates;
    }

    private ulong[][] Tabulate(IReadOnlyList<Literal> functions, List<int> variables, List<int> gates)
    {
        Dictionary<int, int> places = variables.Concat(gates).Prepend(0).Index().ToDictionary(each => each.Item, each => each.Index);
        int CodeOf(Literal literal) => Literal.At(places[literal.Index]).NegatedIf(literal.IsNegated).Code;

        int[] lefts = [.. gates.Select(gate => CodeOf(graph[gate].Left))];
        int[] rights = [.. gates.Select(gate => CodeOf(graph[gate].Right))];
        int[] results = [.. functions.Select(CodeOf)];
        ulong[] values = new ulong[2 * places.Count];
        void Set(int place, ulong value)
        {
            values[2 * place] = value;
            values[(2 * place) + 1] = ~value;
        }

        Set(0, 0);
        int rows = 1 << Math.Max(variables.Count - VariablesInRow, 0);
        ulong[][] tables = [.. functions.Select(_ => new ulong[rows])];
        for (int row = 0; row < rows; row++)
        {
            for (int variable = 0; variable < variables.Count; variable++)
            {
                Set(1 + variable, variable < VariablesInRow ? Columns[variable] : (ulong)-((row >> (variable - VariablesInRow)) & 1));
            }

            for (int gate = 0; gate < lefts.Length; gate++)
            {
                Set(1 + variables.Count + gate, values[lefts[gate]] & values[rights[gate]]);
            }

            for (int function = 0; function < results.Length; function++)
            {
                tables[function][row] = values[results[function]];
            }
        }

        return tables;
    }

    /// <summary>Decides on the last variable first, which is a number's highest bit. The graph shares what is alike.</summary>
    private sealed class Diagram(Graph graph, List<int> variables, int mostNodes)
    {
        private readonly Dictionary<ulong, Literal> _rows = [];

        public bool IsTooLarge => graph.Count > mostNodes;

        public Literal Of(ReadOnlySpan<ulong> table, int count)
        {
            if (IsTooLarge)
            {
                return Literal.False;
            }

            if (table is [ulong row])
            {
                return _rows.TryGetValue(row, out Literal known) ? known : _rows[row] = OfRow(row, count);
            }

            return Decide(count, Of(table[(table.Length / 2)..], count - 1), Of(table[..(table.Length / 2)], count - 1));
        }

        private Literal OfRow(ulong row, int count) =>
            count == 0 ? Literal.Of((row & 1) != 0) : Decide(count, OfRow(row >> (1 << (count - 1)), count - 1), OfRow(row, count - 1));

        private Literal Decide(int count, Literal high, Literal low) => graph.Select(Literal.At(variables[count - 1]), high, low);
    }
}
