using System.CommandLine;
using LogoGen.Cli.Running;
using LogoGen.Cli.Simulation;
using LogoGen.Proofs;

namespace LogoGen.Cli.Workbench;

/// <summary>The options of <c>logogen sim</c> that a trace needs, for the workbench.</summary>
internal sealed class TraceOptions
{
    private readonly Option<string> _inputs =
        new("--inputs") { HelpName = "CSV", Description = "With --web, step through this stimulus file, such as the trace of a failed rule." };

    private readonly Option<TimeSpan> _for = Arguments.Time("--for", "With --inputs, how long the trace is.", TimeSpan.Zero);
    private readonly Option<bool> _scanAtRows = Arguments.ScanAtRows();

    public TraceOptions() => _for.Required = false;

    public IEnumerable<Option> Options => [_inputs, _for, _scanAtRows];

    /// <exception cref="CommandException">They do not go together.</exception>
    public bool AreGiven(ParseResult call)
    {
        bool hasInputs = call.GetValue(_inputs) is not null;
        if (hasInputs != call.GetResult(_for) is not null || (!hasInputs && call.GetValue(_scanAtRows)))
        {
            throw new CommandException(ExitCode.WrongCall, "A trace needs both --inputs and --for, as 'logogen prove --traces' prints them.");
        }

        return hasInputs;
    }

    /// <summary>The moments of the trace in one version of the program; none if no trace is given.</summary>
    /// <exception cref="CommandException">The stimulus file does not fit the program.</exception>
    public List<Moment> Play(RunSession session, Func<LogoProgram> create)
    {
        ParseResult call = session.Call;
        if (call.GetValue(_inputs) is not { } path)
        {
            return [];
        }

        LogoProgram program = create();
        bool hasPeriod = call.GetResult("--scan") is { } given && given.Tokens.Count > 0;
        long? period = hasPeriod ? session.Options.ScanPeriod.Ticks : null;
        Simulator simulator = Scanning.Of(period, call.GetValue(_scanAtRows)).CreateSimulator(program);
        return StimulusFile.TrySchedule(path, program, create(), simulator, session.Streams.Error)
            ? Walkthrough.Record(simulator, program, call.GetValue(_for))
            : throw new CommandException(ExitCode.BadInput, $"{path} cannot be played on this program.");
    }
}
