using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Proofs;

namespace LogoGen.Cli.Simulation;

internal sealed class SimCommand : ICommand
{
    // So many take plain code about as long as it takes to optimize it.
    private const double BlockScansWorthOptimizing = 20_000_000;

    private static readonly TimeSpan DefaultScan = TimeSpan.FromMilliseconds(10);
    private static readonly string[] StartFormats =
        ["yyyy-M-d", "yyyy-M-d'T'H:mm", "yyyy-M-d'T'H:mm:ss.FFFFFFF", "yyyy-M-d H:mm", "yyyy-M-d H:mm:ss.FFFFFFF"];

    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly Option<TimeSpan> _for = Arguments.Time("--for", "How long to run, such as 10s or 365d.", TimeSpan.Zero);
    private readonly Option<TimeSpan> _scan = Arguments.Time("--scan", "The time between two scans.", TimeSpan.FromMicroseconds(1), DefaultScan);
    private readonly Option<bool> _scanAtRows = Arguments.ScanAtRows();
    private readonly Option<string> _inputs =
        new("--inputs") { HelpName = "CSV", Description = "A file with a time column and one column for each input." };
    private readonly Option<string[]> _watch =
        new("--watch") { HelpName = "SIGNALS", Description = "What to print, such as Q1,B2,B2.Ta. [default: the driven Q and AQ]" };
    private readonly Option<string> _vcd =
        new("--vcd") { HelpName = "FILE", Description = "Also write a value change dump, for GTKWave or PulseView." };
    private readonly Option<string> _svg = new("--svg") { HelpName = "FILE", Description = "Also write a timing diagram." };
    private readonly Option<int> _seed = new("--seed") { HelpName = "NUMBER", Description = "The seed of the random generators. [default: 0]" };
    private readonly Option<string> _zone =
        new("--zone") { HelpName = "ZONE", Description = "A time zone whose summer time the clock follows, such as Europe/Berlin." };
    private readonly Option<DateTime?> _start =
        new("--start") { HelpName = "DATE", Description = "The local time of the first scan. [default: 2026-01-05T00:00]", CustomParser = ParseStart };

    public Command Create(Streams streams)
    {
        Command command = new("sim", "Run a program on virtual time and print its changes as CSV.")
        {
            _file, _for, _inputs, _scan, _scanAtRows, _start, _zone, _seed, _watch, _vcd, _svg,
        };
        command.SetAction(call => Run(call, streams));
        return command;
    }

    private static DateTime? ParseStart(ArgumentResult result)
    {
        if (DateTime.TryParseExact(result.Tokens[0].Value, StartFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime start))
        {
            return start;
        }

        result.AddError($"--start takes a local time such as 2026-01-05T06:30, not '{result.Tokens[0].Value}'.");
        return null;
    }

    private static List<WatchedSignal> FindWatched(ProgramInfo program, string[] names)
    {
        return names.Length > 0
            ? [.. names.Select(name => new WatchedSignal(name, program.Find(name)
                ?? throw new CommandException(
                    ExitCode.WrongCall, $"--watch: {program.Name} has no signal '{name}'.{SignalNames.Suggestion(program, name)}")))]
            : [.. program.Signals
                .Where(signal => signal is { Role: SignalRole.DrivenTerminal, Terminal.Kind: TerminalKind.Q or TerminalKind.AQ })
                .Select(signal => new WatchedSignal($"{signal.Terminal}", signal))];
    }

    private static void KeepApart(OutputFile?[] outputs, Compilation program, string? stimuli)
    {
        List<string> taken = stimuli is null ? [] : [stimuli];
        foreach (OutputFile output in outputs.OfType<OutputFile>())
        {
            output.KeepApartFrom([.. OutputFile.SourcesOf(program), .. taken]);
            taken.Add(output.Name);
        }
    }

    private int Run(ParseResult call, Streams streams)
    {
        TimeZoneInfo? zone = null;
        if (call.GetValue(_zone) is { } zoneName && !TimeZoneInfo.TryFindSystemTimeZoneById(zoneName, out zone))
        {
            throw new CommandException(ExitCode.WrongCall, $"--zone: there is no time zone '{zoneName}'. Give one such as Europe/Berlin.");
        }

        OutputFile? vcdFile = call.GetValue(_vcd) is { } vcdPath ? new(_vcd.Name, vcdPath, ".vcd") : null;
        OutputFile? svgFile = call.GetValue(_svg) is { } svgPath ? new(_svg.Name, svgPath, ".svg") : null;
        if (ProgramReader.Read(call.GetRequiredValue(_file), streams.Error) is not Compilation compilation)
        {
            return ExitCode.BadInput;
        }

        KeepApart([vcdFile, svgFile], compilation, call.GetValue(_inputs));
        TimeSpan duration = call.GetRequiredValue(_for), scan = call.GetTime(_scan, DefaultScan);
        Scanning scanning = Scanning.Of(call.GetResult(_scan) is null ? null : scan.Ticks, call.GetValue(_scanAtRows));
        bool isLong = scanning.Period is not null && duration / scan * compilation.Circuit.Blocks.Count > BlockScansWorthOptimizing;
        Func<LogoProgram> create = ProgramLoader.Load(compilation, optimize: isLong);
        LogoProgram program = create();
        program.Seed(call.GetValue(_seed));
        Simulator simulator = scanning.CreateSimulator(program, call.GetValue(_start), zone);
        List<WatchedSignal> watched = FindWatched(program.Info, Arguments.SplitLists(call.GetValue(_watch)));
        if (call.GetValue(_inputs) is { } inputs && !StimulusFile.TrySchedule(inputs, program, create(), simulator, streams.Error))
        {
            return ExitCode.BadInput;
        }

        using StreamWriter? vcd = vcdFile?.Create(), svg = svgFile?.Create();
        List<ITraceWriter> writers = [new CsvTrace(streams.Output, watched)];
        if (vcd is not null)
        {
            writers.Add(new VcdTrace(vcd, program.Info.Name, watched, scanning.FollowsCues ? new TimeSpan(1) : scan));
        }

        if (svg is not null)
        {
            writers.Add(new SvgTrace(svg, program.Info.Name, watched, duration));
        }

        ProgressBar? progress = streams.IsInteractive ? new(streams.Error, TimeProvider.System, sharesScreen: !Console.IsOutputRedirected) : null;
        if (progress is not null)
        {
            writers.Insert(0, progress);
        }

        Trace.Run(simulator, duration, watched, writers, progress is null ? null : progress.Report);
        return ExitCode.Success;
    }
}
