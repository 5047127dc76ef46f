using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Sat;

/// <summary>Literals of which one must be true. The first two are watched, and a clause that implies a literal has it first.</summary>
/// <param name="literals">At least two.</param>
/// <param name="glue">For a learnt clause, how many decision levels it spanned; else 0.</param>
internal sealed class Clause(Literal[] literals, int glue)
{
    public Literal[] Literals { get; } = literals;

    public int Glue { get; } = glue;
}
