using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.Proofs;

internal sealed record RuleResult(Rule Rule, Outcome Outcome)
{
    private static readonly Problem[] Known =
        [Problems.RuleFails, Problems.RuleUndecided, Problems.RuleHoldsForNothing, Problems.ProofRestsOnParameter, Problems.ProofRestsOnSlowInput];

    public IEnumerable<Diagnostic> Diagnostics =>
        Outcome.Remarks.Select(remark => new Diagnostic(Array.Find(Known, problem => problem.Code == remark.Code)!, Rule.Location, remark.Message));
}

/// <summary>Returns the bytes that are kept under a key, or else makes and keeps them.</summary>
internal delegate byte[] ResultCache(byte[] key, Func<byte[]> make);

/// <summary>What has come of all the rules of a program, in the order of the files.</summary>
internal sealed record ProofReport(IReadOnlyList<RuleResult> Results)
{
    public IEnumerable<Diagnostic> Diagnostics => Results.SelectMany(result => result.Diagnostics);

    public bool HasFailures => Results.Any(result => result.Outcome.Verdict == Verdict.Fails);

    /// <summary>Proves the rules of a compilation without errors, unless the very same has been proved before.</summary>
    public static ProofReport Of(RuleCompilation compilation, Instantiator instantiate, ResultCache cache, CancellationToken cancellation)
    {
        IReadOnlyList<Rule> rules = compilation.Rules.Rules;
        if (rules.Count == 0)
        {
            return new ProofReport([]);
        }

        RuleProver prover = new(compilation, instantiate, cancellation);
        byte[] stored = cache(KeyOf(compilation), () => JsonSerializer.SerializeToUtf8Bytes(rules.Select(rule => prover.Prove(rule))));
        return new ProofReport([.. rules.Zip(JsonSerializer.Deserialize<Outcome[]>(stored)!, (rule, outcome) => new RuleResult(rule, outcome))]);
    }

    /// <summary>A digest of the texts, and of the code that proves and runs them.</summary>
    private static byte[] KeyOf(RuleCompilation compilation)
    {
        Type[] makers = [typeof(Graph), typeof(ProofReport), typeof(Compilation), typeof(LogoProgram)];
        string?[] texts =
        [
            .. makers.Select(type => type.Module.ModuleVersionId.ToString()),
            compilation.Tree?.File.Text,
            compilation.Program.Tree.File.Text,
            .. compilation.Program.Definitions.All.Select(definition => definition.File.Text).Distinct(),
        ];
        return SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(texts.Select(text => $"{text?.Length}:{text}"))));
    }
}
