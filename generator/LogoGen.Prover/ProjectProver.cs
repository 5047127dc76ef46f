using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Emit;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Proofs;

namespace LogoGen.Prover;

/// <summary>Proves the rules of a project's programs. The errors of a program itself are left to the generator.</summary>
internal sealed class ProjectProver(ResultFiles results)
{
    /// <param name="files">The programs that may have rules, and all the rules files.</param>
    public IEnumerable<Diagnostic> Prove(string[] files)
    {
        List<RuleCompilation> programs = [.. files.Where(file => !RulePaths.IsRules(file))
            .SelectMany(ProgramReader.ReadAll)
            .Select(program => RulesReader.Compile(program, path: null))];
        IEnumerable<Diagnostic> strays = files
            .Where(file => RulePaths.IsRules(file) && !programs.Exists(program => program.Tree?.File.Path == file))
            .Select(file => Companions.Parse(file, SyntaxTree.ParseRules))
            .Where(tree => tree.Statements.Count > 0 || tree.Diagnostics.Count > 0)
            .Select(tree => Problems.RulesWithoutProgram.At(tree.File.At(default)));
        List<Diagnostic> diagnostics = [.. strays, .. programs.SelectMany(Prove)];
        results.RemoveUnused();
        return diagnostics;
    }

    private static Func<LogoProgram> Load(Compilation program) =>
        ProgramAssembly.Load(InMemoryCompiler.Compile(ProgramEmitter.Emit(program, new EmitOptions("Programs", Optimize: false) { OmitsApi = true })));

    private IEnumerable<Diagnostic> Prove(RuleCompilation rules)
    {
        Lazy<Func<LogoProgram>> create = new(() => Load(rules.Program));
        return rules.HasErrors
            ? rules.Diagnostics
            : rules.Diagnostics.Concat(ProofReport.Of(rules, _ => create.Value(), results.GetOrMake, CancellationToken.None).Diagnostics);
    }
}
