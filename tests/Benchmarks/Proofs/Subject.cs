using System.Diagnostics;
using LogoGen.Compiler;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Import;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.Proofs;
using LogoGen.Testing;

namespace Benchmarks;

/// <summary>What has come of one rule, and how long that took.</summary>
internal sealed record Answer(string Name, Outcome Outcome, double Milliseconds)
{
    public bool IsUneven => Outcome.Trace?.Options.Contains("--scan-at-rows") == true;
}

/// <summary>A program whose C# has been compiled, so that a rule's time is that of its proof, its warnings and its replay.</summary>
internal sealed class Subject
{
    private static readonly Function[] Plain = [.. Gates.All, .. Relays.All, .. Timers.All, .. Counters.All, Gates.Wire, .. Messages.All];

    private readonly Compilation _program;

    public Subject(string name, string text)
    {
        Name = name;
        _program = Compilation.Create(new SourceFile(name, text));
        Logo.Load(text).Scan();
    }

    public string Name { get; }

    /// <summary>Whether it has only gates, latches, timers and counters, apart from its messages.</summary>
    public bool IsPlain => _program.Circuit.Blocks.TrueForAll(block => Plain.Contains(block.Function));

    /// <summary>Every program of the Soft Comfort files under a folder that compiles.</summary>
    public static IEnumerable<Subject> AllUnder(string folder) =>
        from path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Where(SoftComfort.HasExtension).Order(StringComparer.Ordinal)
        from program in SoftComfort.Import(path, File.ReadAllBytes(path))
        where Compilation.Create(ImportedText.Parse(program.File)) is { HasErrors: false, IsLibrary: false }
        select new Subject(Path.GetFileName(program.File.Path), program.File.Text);

    public IEnumerable<Answer> AskOfEachPair()
    {
        List<TerminalNode> outputs = _program.Circuit.Terminals.FindAll(terminal => terminal is { Driver: not null, Address.Prefix: "Q" });
        return outputs.SelectMany((first, index) => outputs.Skip(index + 1).Select(second => Ask($"never {first.Address} & {second.Address}")));
    }

    public Answer Ask(string rule)
    {
        long start = Stopwatch.GetTimestamp();
        RuleCompilation rules = RuleCompilation.Create(_program, SyntaxTree.ParseRules(new SourceFile("Benchmark.rules", rule)));
        Outcome outcome = new RuleProver(rules, Instantiate, CancellationToken.None).Prove(rules.Rules.Rules.Single());
        return new Answer($"{Name}: {rule}", outcome, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }

    /// <summary>Compares it with a copy in which De Morgan's law has turned each OR block round.</summary>
    public Answer CompareWithRewrite()
    {
        string text = Rewrites.WithoutOr(_program.Tree.File.Text);
        long start = Stopwatch.GetTimestamp();
        Sameness sameness = Sameness.Of(_program, Compilation.Create(new SourceFile(Name, text)), Instantiate, CancellationToken.None);
        return new Answer($"{Name}: same", new Outcome(sameness.Verdict, [], sameness.Trace), Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }

    private static LogoGen.LogoProgram Instantiate(Compilation program) => Logo.Load(program.Tree.File.Text);
}
