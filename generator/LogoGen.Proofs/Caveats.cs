using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.Proofs;

/// <summary>Finds out whether a rule that holds is worth less than it seems.</summary>
internal sealed class Caveats(RuleCompilation compilation)
{
    private const long ForOnePremise = 4_000_000;
    private const long ForOneQuestion = 2_000_000;
    private const long ForOneParameter = 400_000;
    private const int MostTriedSingly = 12;

    // Many rules share a premise.
    private readonly Dictionary<string, bool> _isImpossible = [];

    public IEnumerable<Diagnostic> Of(Rule rule, ConditionGoal goal, Budget budget)
    {
        IEnumerable<Premise> premises = compilation.Rules.Assumptions.Count == 0
            ? rule.Premises
            : rule.Premises.Prepend(new Premise(new ConstantTerm(1), "no scan can keep to all the assumptions"));
        if (premises.FirstOrDefault(premise => IsImpossible(premise, budget)) is { } impossible)
        {
            yield return Problems.RuleHoldsForNothing.At(rule.Location, impossible.Absence);
            yield break;
        }

        List<Changeable> changeables = Changeable.In(goal.Cone);
        if (Needed(goal, changeables.FindAll(each => each.Subject is not Address), budget) is { Count: > 0 } parameters)
        {
            string advice = parameters.Exists(each => each.Subject is not TerminalNode) ? "Mark the block 'protected' to rule that out." : "Drive the output.";
            yield return Problems.ProofRestsOnParameter.At(rule.Location, Names.Few([.. parameters.Select(each => each.Label).Distinct()]), advice);
        }

        if (Needed(goal, changeables.FindAll(each => each.Subject is Address), budget) is { Count: > 0 } inputs)
        {
            yield return Problems.ProofRestsOnSlowInput.At(rule.Location, Story.List(inputs.Select(each => each.Label)));
        }
    }

    /// <summary>Those without which the proof does not go through. Where it does with all of them free, that is none.</summary>
    private static List<Changeable> Needed(Goal goal, List<Changeable> changeables, Budget budget)
    {
        bool HoldsDespite(IEnumerable<Changeable> changing, long steps) =>
            Inquiry.Excludes(goal, new Freedoms { Changing = changing.Select(each => each.Subject).ToHashSet() }, steps, budget);

        if (changeables.Count == 0 || HoldsDespite(changeables, ForOneQuestion))
        {
            return [];
        }

        bool isWorthTrying = changeables.Count is > 1 and <= MostTriedSingly;
        return isWorthTrying && changeables.FindAll(each => !HoldsDespite([each], ForOneParameter)) is { Count: > 0 } singly ? singly : changeables;
    }

    private bool IsImpossible(Premise premise, Budget budget)
    {
        if (!_isImpossible.TryGetValue(premise.Absence, out bool isImpossible))
        {
            ConditionGoal goal = new(compilation.Program, premise.Condition, compilation.Rules);
            isImpossible = _isImpossible[premise.Absence] = Inquiry.Excludes(goal, new Freedoms { CountersLeap = true }, ForOnePremise, budget);
        }

        return isImpossible;
    }
}
