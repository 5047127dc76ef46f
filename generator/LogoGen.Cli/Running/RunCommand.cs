using System.CommandLine;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Gpio;

namespace LogoGen.Cli.Running;

internal sealed class RunCommand(params IRunFeature[] features) : ICommand
{
    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly ControllerFlags _flags = new();
    private readonly Option<string> _board = new("--board")
    {
        HelpName = "F",
        Description = "Run on the real devices of this board file, with its servers and settings. Other options override the settings.",
    };

    private readonly Option<bool> _safe = new("--safe") { Description = "With --board, only set the outputs to their safe values." };

    public Command Create(Streams streams)
    {
        Command command = new("run", "Run a program in real time, on virtual inputs and outputs or on the devices of a board file.")
        {
            _file, _board, _safe,
        };
        foreach (Option option in _flags.Options.Concat(features.SelectMany(feature => feature.Options)))
        {
            command.Add(option);
        }

        // The controller's log writes from a thread of its own.
        command.SetAction((call, cancellation) => RunAsync(call, streams with { Error = TextWriter.Synchronized(streams.Error) }, cancellation));
        return command;
    }

    // A desktop may be busy for seconds, and there is no output here for a stall to endanger.
    public static ControllerOptions VirtualOptions(Streams streams) =>
        new() { LogWriter = streams.Error, RealTimePriority = 0, LockMemory = false, StallTimeout = TimeSpan.FromSeconds(30) };

    private async Task<int> RunAsync(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        ControllerOptions options = VirtualOptions(streams);
        _flags.ApplyTo(options, call);
        string? boardPath = call.GetValue(_board);
        if (boardPath is null && call.GetValue(_safe))
        {
            throw new CommandException(ExitCode.WrongCall, "--safe needs --board, which names the outputs.");
        }

        string file = call.GetRequiredValue(_file);
        if (ProgramReader.Read(file, streams.Error) is not Compilation compilation)
        {
            return ExitCode.BadInput;
        }

        RunSession session = new(call, streams, file, compilation, options, features);
        if (boardPath is null)
        {
            if (BoardReader.FindBeside(compilation) is { } unused)
            {
                await streams.Error.WriteLineAsync($"The inputs and outputs are virtual. For the real ones, add --board {unused}.");
            }

            return await ControlAsync(session, cancellation);
        }

        return BoardReader.Read(compilation, file, boardPath, streams.Error) is { } boardFile
            ? await RunOnBoardAsync(session, boardFile, cancellation)
            : ExitCode.BadInput;
    }

    private async Task<int> RunOnBoardAsync(RunSession session, BoardCompilation boardFile, CancellationToken cancellation)
    {
        if (session.Call.GetValue(_safe))
        {
            BoardLoader.Load(boardFile).Wiring.MakeOutputsSafe();
            return ExitCode.Success;
        }

        Array.ForEach(features, feature => feature.CheckAgainst(boardFile, session.Call));
        Board board = BoardLoader.Load(boardFile);
        board.Options.LogWriter = session.Streams.Error;
        _flags.ApplyTo(board.Options, session.Call);
        if (board.Options.StateFolder is null && board.Program.Info.HasRetentiveState)
        {
            await session.Streams.Error.WriteLineAsync(
                $"WARNING: {board.Program.Info.Name} has retentive blocks, but NOTHING IS KEPT when it ends. Start it with --state DIR.");
        }

        return await ControlAsync(session with { Options = board.Options, Board = board, BoardConnects = boardFile.Board.Connects }, cancellation);
    }

    private async Task<int> ControlAsync(RunSession session, CancellationToken cancellation)
    {
        using ShutdownSignals shutdown = new(cancellation);
        try
        {
            Task? takenOver = features.Select(feature => feature.TakeOver(session, shutdown.Token)).FirstOrDefault(run => run is not null);
            await (takenOver ?? session.RunAsync(shutdown.Token));
        }
        catch (OperationCanceledException) when (shutdown.Token.IsCancellationRequested)
        {
            // Being told to end is the way a run ends.
        }

        return ExitCode.Success;
    }
}
