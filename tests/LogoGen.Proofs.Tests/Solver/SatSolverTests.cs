using LogoGen.Solver.Sat;

namespace LogoGen.Proofs.Tests.Solver;

public class SatSolverTests
{
    private const int Variables = 10;

    [Fact]
    public void Random_formulas_get_the_answers_of_trying_everything()
    {
        Random random = new(1);
        int[] answers = [0, 0];
        for (int formula = 0; formula < 300; formula++)
        {
            SatSolver solver = new();
            Literal[] variables = [.. Enumerable.Range(0, Variables).Select(_ => solver.AddVariable())];
            Literal[] Draw(int count) => [.. variables.OrderBy(_ => random.Next()).Take(count).Select(variable => variable.NegatedIf(random.Next(2) == 0))];

            List<Literal[]> clauses = [];
            while (clauses.Count < 45)
            {
                clauses.Add(Draw(3));
                solver.Add(clauses[^1]);
                Literal[] assumptions = Draw(random.Next(4));
                bool isSatisfiable = solver.Solve(assumptions, Proof.Plenty);

                answers[isSatisfiable ? 1 : 0]++;
                if (isSatisfiable)
                {
                    Assert.True(assumptions.All(solver.ValueOf) && clauses.TrueForAll(clause => clause.Any(solver.ValueOf)));
                }
                else
                {
                    Assert.False(HasSolution([.. clauses, .. assumptions.Where(solver.IsInCore).Chunk(1)]));
                }
            }
        }

        Assert.All(answers, count => Assert.InRange(count, 1000, int.MaxValue));
    }

    // It takes thousands of conflicts, and so restarts and forgets clauses.
    [Theory]
    [InlineData(8, 8, true)]
    [InlineData(9, 8, false)]
    public void Pigeons_fit_if_there_are_holes_enough(int pigeons, int holes, bool fit) =>
        Assert.Equal(fit, Pigeonholes(pigeons, holes).Solve([], Proof.Plenty));

    [Fact]
    public void A_search_ends_when_its_steps_are_used_up_and_leaves_the_rest_of_the_budget()
    {
        Budget budget = new(1_000_000);

        Assert.Null(budget.Try(10_000, part => $"{Pigeonholes(12, 11).Solve([], part)}"));
        Assert.InRange(budget.Left, 980_000, 990_000);
    }

    private static bool HasSolution(List<Literal[]> clauses) => Enumerable.Range(0, 2 << Variables)
        .Any(values => clauses.TrueForAll(clause => Array.Exists(clause, literal => ((values >> literal.Index) & 1) == 0 == literal.IsNegated)));

    private static SatSolver Pigeonholes(int pigeons, int holes)
    {
        SatSolver solver = new();
        List<Literal[]> placed = [];
        while (placed.Count < pigeons)
        {
            Literal[] places = [.. Enumerable.Range(0, holes).Select(_ => solver.AddVariable())];
            solver.Add(places);
            foreach ((Literal own, Literal other) in placed.SelectMany(earlier => places.Zip(earlier)))
            {
                solver.Add(!own, !other);
            }

            placed.Add(places);
        }

        return solver;
    }
}
