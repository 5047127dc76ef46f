using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.LanguageServer.Documents;

/// <summary>What the server needs of the tool for rules.</summary>
internal interface IProver
{
    /// <summary>A program's rules, with those of the rules file that lies beside it on disk.</summary>
    RuleCompilation ReadRules(Compilation program);

    /// <summary>Proves rules that have no errors. It may take seconds.</summary>
    IReadOnlyList<Diagnostic> Prove(RuleCompilation rules, CancellationToken cancellation);
}
