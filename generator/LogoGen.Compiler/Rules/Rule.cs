using System.Text.RegularExpressions;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Rules;

/// <summary>A rule, as the one question of whether some scan can make a condition true.</summary>
/// <param name="Location">Its whole statement.</param>
/// <param name="Case">What breaks the rule; for <c>possible</c>, what fulfils it.</param>
/// <param name="WantsCase">Whether it is a <c>possible</c>.</param>
internal sealed record Rule(Location Location, Term Case, bool WantsCase)
{
    /// <summary>The conditions without which it says nothing.</summary>
    public IReadOnlyList<Premise> Premises { get; init; } = [];

    public string Text => OneLine(Location);

    public static string OneLine(Location location) => Regex.Replace(location.Text, @"(//.*|\s)+", " ");
}

/// <param name="Condition">What must be able to happen.</param>
/// <param name="Absence">Says that it cannot, as in <c>'Stop' is never true</c>.</param>
internal sealed record Premise(Term Condition, string Absence);

/// <param name="Rules">What is to be proved, in the order of the files.</param>
/// <param name="Assumptions">What the proofs may take for granted: no scan has the case of one of these.</param>
/// <param name="LongestScan">The ticks that are assumed to lie between two scans at most.</param>
internal sealed record RuleSet(IReadOnlyList<Rule> Rules, IReadOnlyList<Rule> Assumptions, long? LongestScan)
{
    public const int MaxCount = 5000;

    public static RuleSet Empty { get; } = new([], [], null);

    public RuleSet With(RuleSet other) =>
        new([.. Rules, .. other.Rules], [.. Assumptions, .. other.Assumptions], new[] { LongestScan, other.LongestScan }.Min());
}
