using System.Text;

namespace LogoGen.Solver.Graphs;

/// <summary>Writes a question in the binary AIGER format, with the target as its one output, for other model checkers.</summary>
internal static class Aiger
{
    public static byte[] Write(Question question)
    {
        Graph graph = question.Graph;
        ILookup<NodeKind, int> cone = graph.ConeOf(question.Target).ToLookup(index => graph[index].Kind);
        int[] numbers = new int[graph.Count];
        int count = 0;
        foreach (int index in cone[NodeKind.Input].Concat(cone[NodeKind.Latch]).Concat(cone[NodeKind.And]))
        {
            numbers[index] = ++count;
        }

        int CodeOf(Literal literal) => Literal.At(numbers[literal.Index]).NegatedIf(literal.IsNegated).Code;

        int[] header = [count, cone[NodeKind.Input].Count(), cone[NodeKind.Latch].Count(), 1, cone[NodeKind.And].Count()];
        IEnumerable<int> lines = cone[NodeKind.Latch].Select(latch => CodeOf(graph[latch].Next)).Append(CodeOf(question.Target));
        using MemoryStream file = new();
        using BinaryWriter writer = new(file);
        writer.Write(Encoding.ASCII.GetBytes($"aig {string.Join(' ', header)}\n{string.Join('\n', lines)}\n"));
        foreach (int and in cone[NodeKind.And])
        {
            int left = CodeOf(graph[and].Left);
            int right = CodeOf(graph[and].Right);
            writer.Write7BitEncodedInt(CodeOf(Literal.At(and)) - Math.Max(left, right));
            writer.Write7BitEncodedInt(Math.Abs(left - right));
        }

        return file.ToArray();
    }
}
