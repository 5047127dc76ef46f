using System.CommandLine;
using System.Text.Json;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Text;
using LogoGen.Proofs;

namespace LogoGen.Cli.Proving;

internal sealed class ProveCommand : ICommand
{
    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly Option<string> _rules = Arguments.RulesFile();
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON list instead of text." };
    private readonly Option<string> _traces = new("--traces") { HelpName = "DIR", Description = "Write a stimulus file for each rule that fails." };
    private readonly Option<string> _aiger = new("--aiger") { HelpName = "DIR", Description = "Write each rule's problem for another model checker." };
    private readonly Option<bool> _suggest =
        new("--suggest") { Description = "Instead, look for outputs that never switch, latches that never reset, and interlocks to keep as rules." };

    public Command Create(Streams streams)
    {
        Command command = new("prove", "Prove the rules of a program, or show the steps that break them.") { _file, _rules, _json, _traces, _aiger, _suggest };
        command.SetAction((call, cancellation) => Task.FromResult(Run(call, streams, cancellation)));
        return command;
    }

    private static ProofReport ProveAndExport(RuleCompilation rules, ResultFolder folder, CancellationToken cancellation)
    {
        RuleProver prover = new(rules, ToolProver.CreateInstantiator(), cancellation);
        RuleResult Prove(Rule rule, int index) => new(rule, prover.Prove(rule, problem => folder.Write($"{index + 1}.aig", problem)));

        return new ProofReport([.. rules.Rules.Rules.Select(Prove)]);
    }

    private static void Write(Utf8JsonWriter json, Entry entry)
    {
        Location location = entry.Result.Rule.Location;
        json.WriteStartObject();
        json.WriteString("file", location.File.Path);
        json.WriteNumber("line", location.Start.Line);
        json.WriteString("rule", entry.Result.Rule.Text);
        VerdictText.Write(json, entry.Result.Outcome.Verdict, entry.Replay);
        json.WriteEndObject();
    }

    private static void Print(Entry entry, string file, TextWriter output)
    {
        Rule rule = entry.Result.Rule;
        output.WriteLine($"{VerdictText.Of(entry.Result.Outcome.Verdict),-9} {rule.Text}");
        if (entry.Replay is { } replay)
        {
            IEnumerable<string> watched = rule.Case.Parts.OfType<SignalTerm>().Select(signal => signal.Label).Distinct();
            output.WriteLine($"          {VerdictText.Call(["sim", file, .. replay, "--watch", string.Join(',', watched)])}");
            output.WriteLine($"          {VerdictText.Call(["run", file, "--web", "8080", .. replay])}");
        }
    }

    private int Run(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        ResultFolder? traces = ResultFolder.Of(_traces.Name, call.GetValue(_traces));
        ResultFolder? aiger = ResultFolder.Of(_aiger.Name, call.GetValue(_aiger));
        if (call.GetValue(_suggest) && (traces is not null || aiger is not null || call.GetValue(_json)))
        {
            throw new CommandException(ExitCode.WrongCall, "--suggest prints a rules file, and does not go with --json, --traces or --aiger.");
        }

        string file = call.GetRequiredValue(_file);
        if (ProgramReader.Read(file, streams.Error) is not { } program || RulesReader.Read(program, call.GetValue(_rules), streams.Error) is not { } rules)
        {
            return ExitCode.BadInput;
        }

        if (call.GetValue(_suggest))
        {
            streams.Output.Write(Suggestions.Of(new Survey(rules, cancellation)));
            return ExitCode.Success;
        }

        ProofReport report = aiger is null ? ToolProver.Prove(rules, cancellation) : ProveAndExport(rules, aiger, cancellation);
        List<Entry> entries = [.. report.Results.Select((result, index) =>
            new Entry(result, result.Outcome.Trace is { } trace ? traces?.Write(index + 1, trace) : null))];
        report.Diagnostics.ToList().ForEach(streams.Error.WriteLine);
        if (call.GetValue(_json))
        {
            streams.Output.WriteLine(JsonText.OfList(entries, Write));
        }
        else
        {
            entries.ForEach(entry => Print(entry, file, streams.Output));
        }

        if (entries.Count == 0)
        {
            string path = CompanionPaths.Of(program.Tree.File.Path, RulePaths.Extension);
            streams.Error.WriteLine($"{file} has no rules, so nothing is proved. Write them in {path}; --suggest finds some.");
        }
        else if (traces is null && !call.GetValue(_json) && entries.Exists(entry => entry.Result.Outcome.Trace is not null))
        {
            streams.Output.WriteLine("To step through a failure, add --traces DIR.");
        }

        return entries.TrueForAll(entry => entry.Result.Outcome.Verdict == Verdict.Holds) ? ExitCode.Success : ExitCode.BadInput;
    }

    private sealed record Entry(RuleResult Result, string[]? Replay);
}
