namespace LogoGen.Proofs;

/// <summary>Whether two programs drive their outputs alike in every scan.</summary>
/// <param name="Verdict">The answer.</param>
/// <param name="Reason">The story of a difference, or why there is no verdict; empty if they are alike.</param>
/// <param name="Trace">What shows the difference.</param>
internal sealed record Sameness(Verdict Verdict, string Reason, Trace? Trace)
{
    public static Sameness Of(Compilation first, Compilation second, Instantiator instantiate, CancellationToken cancellation)
    {
        DifferenceGoal goal = new(first, second);
        return new Inquiry(goal, instantiate, new Budget(Inquiry.Steps, cancellation)).Decide() switch
        {
            { IsExcluded: true } => new Sameness(Verdict.Holds, "", Trace: null),
            { Evidence: { } evidence } => new Sameness(Verdict.Fails, evidence.Story, Trace.Of(evidence.Script)),
            var finding => new Sameness(Verdict.Undecided, Doubts.Explain(finding, goal), Trace: null),
        };
    }
}
