using LogoGen.Solver.Graphs;

namespace LogoGen.Solver.Checking;

/// <summary>Decides whether a target can be reached. Bounded search finds short runs sooner, and IC3 finds the proofs and the long ones.</summary>
internal static class Checker
{
    private const int StepsOfShortRun = 24;
    private const long ForEasyProofs = 20_000;
    private const long ForShortRuns = 300_000;
    private const long ForShortening = 600_000;
    private const long ForImproving = 1_500_000;

    /// <summary>A run to the target, and the shortest unless that is hard to find; null if there is none.</summary>
    /// <exception cref="OutOfStepsException">It is not known.</exception>
    public static Run? Search(Question question, Budget budget)
    {
        Reduction reduction = new(question.Graph, [question.Target], budget);
        Question reduced = new(reduction.Graph, reduction[question.Target]);
        if (reduced.Target == Literal.False)
        {
            return null;
        }

        Unrolling unrolling = new(reduced);
        Answer? ByUnrolling(Budget part) => unrolling.Search(StepsOfShortRun, part) is { } run ? new Answer(run) : null;
        Answer ByIc3(Budget part) => new(new Ic3(reduced, part).Search());

        if ((budget.Try(ForEasyProofs, ByIc3) ?? budget.Try(ForShortRuns, ByUnrolling) ?? ByIc3(budget)).Run is not { } found)
        {
            return null;
        }

        return reduction.Restore(budget.Try(ForShortening, part => unrolling.Search(found.Steps.Count - 1, part)) ?? found);
    }

    /// <summary>A run of the same length in which some literals are true as often as can be, the first ones before the later.</summary>
    public static Run Improve(Question question, Run run, IReadOnlyList<Literal> wishes, Budget budget)
    {
        budget.Try(ForImproving, part =>
        {
            Reduction reduction = new(question.Graph, [question.Target, .. wishes], part);
            Unrolling unrolling = new(new Question(reduction.Graph, reduction[question.Target]));

            // What has been achieved when the steps run out is kept.
            foreach (Run better in unrolling.Improve(run.Steps.Count, [.. wishes.Select(wish => reduction[wish])], part))
            {
                run = reduction.Restore(better);
            }

            return run;
        });
        return run;
    }

    private sealed record Answer(Run? Run);
}
