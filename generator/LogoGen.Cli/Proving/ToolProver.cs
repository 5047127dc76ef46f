using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Proofs;

namespace LogoGen.Cli.Proving;

/// <summary>Proves with the tool's loader, and keeps the results in its cache.</summary>
internal static class ToolProver
{
    /// <summary>Compiles each program when a replay first needs it.</summary>
    public static Instantiator CreateInstantiator()
    {
        Dictionary<Compilation, Func<LogoProgram>> loaded = [];
        return program => (loaded.GetValueOrDefault(program) ?? (loaded[program] = ProgramLoader.Load(program, optimize: false)))();
    }

    public static ProofReport Prove(RuleCompilation rules, CancellationToken cancellation) =>
        ProofReport.Of(rules, CreateInstantiator(), ProgramLoader.Cached, cancellation);

    /// <summary>Proves the rules of a program that is about to be built, prints what there is to say, and tells whether the build may go on.</summary>
    /// <param name="program">A program without errors.</param>
    /// <param name="rulesPath">Null for the rules file beside it.</param>
    /// <param name="diagnostics">Where to print.</param>
    /// <param name="cancellation">Ends the proofs.</param>
    public static bool Admits(Compilation program, string? rulesPath, TextWriter diagnostics, CancellationToken cancellation)
    {
        if (RulesReader.Read(program, rulesPath, diagnostics) is not { } rules)
        {
            return false;
        }

        ProofReport report = Prove(rules, cancellation);
        report.Diagnostics.ToList().ForEach(diagnostics.WriteLine);
        return !report.HasFailures;
    }
}
