using LogoGen.Solver.Graphs;
using LogoGen.Solver.Sat;

namespace LogoGen.Solver.Checking;

/// <summary>Checks a finished proof again, with a fresh solver and none of the search's short cuts.</summary>
internal static class Invariant
{
    /// <param name="question">What has been answered with no.</param>
    /// <param name="excluded">States that the start is not in, that no step leads into from outside, and without which the target is false.</param>
    /// <exception cref="InvalidOperationException">They are not.</exception>
    public static void Confirm(Question question, List<Cube> excluded)
    {
        Encoding encoding = new(question.Graph);
        foreach (Cube cube in excluded)
        {
            encoding.Solver.Add(Array.ConvertAll(cube.Literals, literal => !encoding[literal]));
        }

        Literal Next(Literal latch) => encoding[question.Graph[latch.Index].Next.NegatedIf(latch.IsNegated)];

        Budget unlimited = new(long.MaxValue);
        if (encoding.Solver.Solve([encoding[question.Target]], unlimited)
            || excluded.Exists(cube => cube.HasStart || encoding.Solver.Solve(Array.ConvertAll(cube.Literals, Next), unlimited)))
        {
            throw new InvalidOperationException("A proof has not passed its check.");
        }
    }
}
