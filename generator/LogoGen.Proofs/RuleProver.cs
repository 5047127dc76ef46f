using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.Proofs;

/// <summary>Proves the rules of one program, each on a budget of its own.</summary>
internal sealed class RuleProver(RuleCompilation compilation, Instantiator instantiate, CancellationToken cancellation)
{
    private readonly Caveats _caveats = new(compilation);

    /// <param name="rule">One of the compilation's.</param>
    /// <param name="export">Is given the problem that has led to the verdict, as an AIGER file.</param>
    public Outcome Prove(Rule rule, Action<byte[]>? export = null)
    {
        ConditionGoal goal = new(compilation.Program, rule.Case, compilation.Rules);
        Budget budget = new(Inquiry.Steps, cancellation);
        Finding finding = new Inquiry(goal, instantiate, budget).Decide();
        if (finding.Question is { } question)
        {
            export?.Invoke(Aiger.Write(question));
        }

        return finding switch
        {
            { IsExcluded: true } when rule.WantsCase => Say(Verdict.Fails, Problems.RuleFails, "No sequence of inputs makes it true."),
            { IsExcluded: true } => new Outcome(Verdict.Holds, [.. _caveats.Of(rule, goal, budget).Select(RemarkOf)], Trace: null),
            { Evidence: not null } when rule.WantsCase => new Outcome(Verdict.Holds, [], Trace: null),
            { Evidence: { } evidence } => Say(Verdict.Fails, Problems.RuleFails, evidence.Story) with { Trace = Trace.Of(evidence.Script) },
            _ => Say(Verdict.Undecided, Problems.RuleUndecided, Doubts.Explain(finding, goal)),
        };

        Outcome Say(Verdict verdict, Problem problem, string reason) => new(verdict, [RemarkOf(problem.At(rule.Location, rule.Text, reason))], Trace: null);
    }

    private static Remark RemarkOf(Diagnostic diagnostic) => new(diagnostic.Problem.Code, diagnostic.Message);
}
