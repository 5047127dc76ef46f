using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Editor;
using LogoGen.Proofs;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>What has come of the rules of one draft.</summary>
/// <param name="Draft">The draft.</param>
/// <param name="Rules">Its rules, with those of its rules file.</param>
/// <param name="Summary">One line for the page; empty if there are no rules.</param>
/// <param name="Diagnostics">The mistakes in the rules file, and what the proofs say.</param>
internal sealed record RuleVerdicts(Draft Draft, RuleCompilation Rules, string Summary, IReadOnlyList<Diagnostic> Diagnostics)
{
    public bool CanBeProved => !Rules.HasErrors && Rules.Rules.Rules.Count > 0;

    public static RuleVerdicts Unproved(Draft draft)
    {
        RuleCompilation rules = RulesReader.Compile(draft.Program, path: null);
        string summary = rules.Rules.Rules.Count == 0 && rules.Diagnostics.Count == 0 ? ""
            : rules.HasErrors ? "Rules not proved: there are errors"
            : "Proving the rules…";
        return new RuleVerdicts(draft, rules, summary, rules.Diagnostics);
    }

    public RuleVerdicts Proved(CancellationToken cancellation)
    {
        // A draft is seldom seen twice, so its results stay out of the user's cache.
        Lazy<Func<LogoProgram>> create = new(() => ProgramLoader.LoadDraft(Draft.Program));
        ProofReport report = ProofReport.Of(Rules, _ => create.Value(), (_, prove) => prove(), cancellation);
        int holding = report.Results.Count(result => result.Outcome.Verdict == Verdict.Holds);
        return this with { Summary = $"Rules that hold: {holding} of {report.Results.Count}", Diagnostics = [.. Diagnostics, .. report.Diagnostics] };
    }
}
