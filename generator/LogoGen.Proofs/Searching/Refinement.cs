using LogoGen.Solver.Checking;

namespace LogoGen.Proofs;

/// <summary>Searches a model for a run to its target. While the run that it finds is impossible in time, it teaches the model why and tries again.</summary>
/// <param name="model">The model.</param>
/// <param name="pacing">The times between scans.</param>
/// <param name="restriction">What each scan of the run must be like.</param>
internal sealed class Refinement(Model model, Pacing pacing, Literal restriction)
{
    // Two timers that repeat can teach it something new for ever.
    private const int MostRounds = 40;

    private readonly TimeKnowledge _knowledge = new(model, pacing);

    public Model Model => model;

    /// <summary>What was asked last.</summary>
    public Question? Question { get; private set; }

    /// <summary>The last run that was found, possible or not.</summary>
    public List<Valuation>? Latest { get; private set; }

    /// <summary>Whether there is a run, which is then <see cref="Latest"/>.</summary>
    /// <param name="isForUser">Whether to make it as plain as it can be.</param>
    /// <param name="budget">Pays for it.</param>
    /// <exception cref="OutOfStepsException">It is not known.</exception>
    public bool Search(bool isForUser, Budget budget)
    {
        Graph graph = model.World.Graph;
        for (int round = 0; round < MostRounds; round++)
        {
            Question = model.Ask(graph.And(restriction, _knowledge.IsConsistent(budget)));
            if (Checker.Search(Question, budget) is not { } run)
            {
                return false;
            }

            if (IsNothingToLearn(run, budget) && (!isForUser || IsNothingToLearn(Plainest(Question, run, budget), budget)))
            {
                return true;
            }
        }

        throw new OutOfStepsException();
    }

    private Run Plainest(Question question, Run run, Budget budget) =>
        Checker.Improve(question, run, model.World.Controls.ConvertAll(control => control.IsLeftAlone(model.World.Words)), budget);

    private bool IsNothingToLearn(Run run, Budget budget)
    {
        budget.Spend((long)run.Steps.Count * model.World.Graph.Count / 16);
        Latest = run.On(model.World.Graph);
        return Timetable.Refute(model, Latest, pacing, budget) is not { } lesson || !_knowledge.Learn(lesson.Starts, lesson.Bounds);
    }
}
