namespace LogoGen.Solver.Graphs;

/// <summary>Whether a literal of a graph can be true in any step.</summary>
internal sealed record Question(Graph Graph, Literal Target);
