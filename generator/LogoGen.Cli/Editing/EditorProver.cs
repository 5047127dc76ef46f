using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.LanguageServer.Documents;
using LogoGen.Proofs;

namespace LogoGen.Cli.Editing;

internal sealed class EditorProver : IProver
{
    public RuleCompilation ReadRules(Compilation program) => RulesReader.Compile(program, path: null);

    // The server lives through many saves, so it must get the memory of each version back.
    public IReadOnlyList<Diagnostic> Prove(RuleCompilation rules, CancellationToken cancellation)
    {
        Lazy<Func<LogoProgram>> create = new(() => ProgramLoader.LoadDraft(rules.Program));
        return [.. ProofReport.Of(rules, _ => create.Value(), ProgramLoader.Cached, cancellation).Diagnostics];
    }
}
