using LogoGen.Compiler.Circuits;
using LogoGen.Proofs;

namespace LogoGen.Cli.Proving;

/// <summary>Prints a survey as a rules file. What looks like a mistake is a comment, and what is worth keeping is a rule.</summary>
internal static class Suggestions
{
    public static string Of(Survey survey)
    {
        string[] doubts =
        [
            .. survey.NeverOn.Select(output => $"// {output.Label} can never switch on.\n"),
            .. survey.NeverOff.Select(output => $"// {output.Label} can never switch off.\n"),
            .. survey.NeverReset.Select(relay => $"// {NameOf(relay)} can never be reset once it is set{(relay.IsRetentive ? "" : ", but by a restart")}.\n"),
        ];
        string[] rules = [.. survey.Interlocked.Select(pair => $"never {pair.First.Label} & {pair.Second.Label}\n")];
        string heading = rules.Length > 0
            ? "// These outputs exclude each other. Keep the rules that the plant depends on.\n"
            : "// No two outputs are proved to exclude each other.\n";
        return string.Concat([.. doubts, doubts.Length > 0 ? "\n" : "", heading, .. rules]);
    }

    private static string NameOf(Block relay) => relay.IsNamed() ? relay.Name ?? relay.Label() : $"The {relay.Function.Name} on line {relay.Site.Start.Line}";
}
