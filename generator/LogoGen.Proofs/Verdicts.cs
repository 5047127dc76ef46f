namespace LogoGen.Proofs;

internal enum Verdict
{
    Holds,
    Fails,
    Undecided,
}

/// <summary>A failure in a form that <c>logogen sim</c> plays.</summary>
/// <param name="Stimuli">The text of the file for <c>--inputs</c>.</param>
/// <param name="Options">The other options.</param>
internal sealed record Trace(string Stimuli, IReadOnlyList<string> Options)
{
    public static Trace Of(Script script) => new(script.ToCsv(), script.Options);
}

/// <summary>What one of the problems from LG1101 on has to say about a rule.</summary>
internal sealed record Remark(string Code, string Message);

/// <summary>What has come of a rule. It has only plain values, so that it can be cached.</summary>
internal sealed record Outcome(Verdict Verdict, IReadOnlyList<Remark> Remarks, Trace? Trace);

/// <summary>Why there is no verdict.</summary>
internal static class Doubts
{
    public static string Explain(Finding finding, Goal goal)
    {
        List<string> rough = [.. goal.Blocks
            .Where(Approximations.IsRough)
            .Select(block => $"{block.Name ?? block.Label()} ({block.Function.Name})")
            .Distinct()];
        if (finding.IsSuspected && rough.Count > 0)
        {
            return $"The proof only approximates {Names.Few(rough)}, and what it suspects could not be shown on the program.";
        }

        return finding.IsSuspected
            ? "The proof suspects a case that could not be shown on the program."
            : "The proof has used up its steps. A narrower rule or an assumption may help.";
    }
}

internal static class Names
{
    private const int MostShown = 6;

    public static string Few(List<string> names) =>
        Story.List(names.Count <= MostShown ? names : [.. names[..(MostShown - 1)], $"{names.Count - MostShown + 1} more"]);
}
