namespace LogoGen.Solver.Graphs;

internal enum NodeKind : byte
{
    Constant,

    /// <summary>Has any value in each step.</summary>
    Input,

    /// <summary>Is false in the first step, and from then on what its <see cref="Node.Next"/> was in the step before.</summary>
    Latch,

    And,
}

internal readonly record struct Node(NodeKind Kind, Literal Left = default, Literal Right = default)
{
    public Literal Next => Left;
}
