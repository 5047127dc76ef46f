using System.Collections.Concurrent;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Text;

namespace LogoGen.LanguageServer.Documents;

/// <summary>What the proofs have said of each program when it or its rules were last saved. An edit of either ends that.</summary>
internal sealed class SavedProofs(IProver prover)
{
    private readonly ConcurrentDictionary<string, Proof> _byProgram = new(Paths.Comparer);

    /// <summary>Proves in the background, in place of a proof of the same program that is still under way.</summary>
    /// <returns>Whether there is a result.</returns>
    public async Task<bool> ProveAsync(RuleCompilation rules)
    {
        if (rules.HasErrors || rules.Rules.Rules.Count == 0)
        {
            return false;
        }

        Proof proof = new(rules);
        Proof? earlier = _byProgram.GetValueOrDefault(rules.Program.Tree.File.Path);
        _byProgram[rules.Program.Tree.File.Path] = proof;
        await (earlier?.Cancellation.CancelAsync() ?? Task.CompletedTask);
        try
        {
            proof.Diagnostics = await Task.Run(() => prover.Prove(rules, proof.Cancellation.Token));
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    /// <summary>What was found of a program and its rules, if they still have the texts that were proved.</summary>
    /// <param name="program">The program's file.</param>
    /// <param name="rules">The rules file if it is open; else null.</param>
    public IReadOnlyList<Diagnostic> Of(SourceFile program, SourceFile? rules)
    {
        if (_byProgram.GetValueOrDefault(program.Path) is not { } proof || !proof.Rules.Program.Tree.File.Equals(program))
        {
            return [];
        }

        return rules is null || rules.Equals(proof.Rules.Tree?.File) ? proof.Diagnostics : [];
    }

    private sealed record Proof(RuleCompilation Rules)
    {
        public CancellationTokenSource Cancellation { get; } = new();

        public IReadOnlyList<Diagnostic> Diagnostics { get; set; } = [];
    }
}
