using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Checking;

/// <summary>The states in which some latches have given values.</summary>
internal sealed class Cube
{
    // One bit for each literal, which refutes most subset tests at once.
    private readonly ulong _signature;

    public Cube(IEnumerable<Literal> literals)
    {
        Literals = [.. literals];
        Array.Sort(Literals);
        foreach (Literal literal in Literals)
        {
            _signature |= 1UL << literal.Code;
        }
    }

    public Literal[] Literals { get; }

    /// <summary>Whether it has the state before the first step, in which all latches are false.</summary>
    public bool HasStart => Array.TrueForAll(Literals, literal => literal.IsNegated);

    public bool Has(Literal literal) => Array.BinarySearch(Literals, literal) >= 0;

    /// <summary>Whether every state of another cube is one of these.</summary>
    public bool Covers(Cube other) => (_signature & ~other._signature) == 0 && Array.TrueForAll(Literals, other.Has);

    public Cube Without(Literal literal) => new(Literals.Where(other => other != literal));
}
