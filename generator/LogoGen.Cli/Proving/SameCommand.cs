using System.CommandLine;
using LogoGen.Cli.Loading;
using LogoGen.Proofs;

namespace LogoGen.Cli.Proving;

internal sealed class SameCommand : ICommand
{
    private readonly Argument<string> _first = Arguments.ProgramFile("A", "One program.");
    private readonly Argument<string> _second = Arguments.ProgramFile("B", "The other.");
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object instead of text." };
    private readonly Option<string> _traces = new("--traces") { HelpName = "DIR", Description = "Write a stimulus file that shows a difference." };

    public Command Create(Streams streams)
    {
        Command command = new("same", "Prove that two programs drive their outputs alike, or show where not.") { _first, _second, _json, _traces };
        command.SetAction((call, cancellation) => Task.FromResult(Run(call, streams, cancellation)));
        return command;
    }

    private static string Sentence(Sameness sameness, string first, string second) => sameness.Verdict switch
    {
        Verdict.Holds => $"{first} and {second} drive their outputs alike in every scan.",
        Verdict.Fails => $"{first} and {second} differ. {sameness.Reason}",
        _ => $"{first} and {second} are neither proved alike nor seen to differ. {sameness.Reason}",
    };

    private int Run(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        ResultFolder? traces = ResultFolder.Of(_traces.Name, call.GetValue(_traces));
        string[] files = [call.GetRequiredValue(_first), call.GetRequiredValue(_second)];
        if (Array.ConvertAll(files, file => ProgramReader.Read(file, streams.Error)) is not [{ } first, { } second])
        {
            return ExitCode.BadInput;
        }

        Sameness sameness = Sameness.Of(first, second, ToolProver.CreateInstantiator(), cancellation);
        string[]? replay = sameness.Trace is { } trace ? traces?.Write(1, trace) : null;
        if (call.GetValue(_json))
        {
            streams.Output.WriteLine(JsonText.Of(json =>
            {
                json.WriteStartObject();
                VerdictText.Write(json, sameness.Verdict, replay);
                json.WriteString("message", Sentence(sameness, files[0], files[1]));
                json.WriteEndObject();
            }));
        }
        else
        {
            streams.Output.WriteLine($"{VerdictText.Of(sameness.Verdict)}: {Sentence(sameness, files[0], files[1])}");
            Array.ForEach(replay is null ? [] : files, file => streams.Output.WriteLine($"    {VerdictText.Call(["sim", file, .. replay!])}"));
        }

        return sameness.Verdict == Verdict.Holds ? ExitCode.Success : ExitCode.BadInput;
    }
}
