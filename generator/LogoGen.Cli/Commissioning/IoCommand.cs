using System.CommandLine;
using System.Threading.Channels;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Gpio;

namespace LogoGen.Cli.Commissioning;

internal sealed class IoCommand : ICommand
{
    private static readonly TimeSpan DefaultHold = TimeSpan.FromSeconds(30);

    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly Option<string> _board = new("--board") { HelpName = "F", Description = "The board file. [default: the one beside the program]" };
    private readonly Option<TimeSpan> _hold =
        Arguments.Time("--hold", "How long an output stays switched at most.", TimeSpan.FromMilliseconds(100), DefaultHold);

    public Command Create(Streams streams)
    {
        Command command = new("io", "Check the wiring: show the inputs live and switch one output at a time, with no program running.")
        {
            _file, _board, _hold,
        };
        command.SetAction((call, cancellation) => RunAsync(call, streams, cancellation));
        return command;
    }

    // A read from a terminal cannot be cancelled, so it gets a thread that the process does not wait for.
    private static ChannelReader<string> ReadLines(TextReader input)
    {
        Channel<string> lines = Channel.CreateBounded<string>(1);
        Thread reader = new(() =>
        {
            try
            {
                while (input.ReadLine() is { } line)
                {
                    lines.Writer.WriteAsync(line).AsTask().Wait();
                }
            }
            catch (IOException)
            {
                // A terminal that is gone has no more lines.
            }

            lines.Writer.Complete();
        });
        reader.IsBackground = true;
        reader.Start();
        return lines;
    }

    private static async Task CheckAsync(Board board, List<WiredTerminal> terminals, TimeSpan hold, Streams streams, CancellationToken cancellation)
    {
        using ShutdownSignals shutdown = new(cancellation);
        using Controller controller = board.CreateController();
        OutputSwitch outputs = new(controller, terminals);
        controller.Start(CancellationToken.None);
        try
        {
            await new IoSession(controller, terminals, outputs, hold, streams.Output).RunAsync(ReadLines(streams.Input), shutdown.Token);
        }
        catch (OperationCanceledException)
        {
            // Ctrl+C is one of the ways to end.
        }
        finally
        {
            controller.Shutdown();
            await controller.Completion;
        }
    }

    private async Task<int> RunAsync(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        string file = call.GetRequiredValue(_file);
        if (ProgramReader.Read(file, streams.Error) is not Compilation program
            || BoardReader.Read(program, file, call.GetValue(_board), streams.Error) is not { } compilation)
        {
            return ExitCode.BadInput;
        }

        Board board = BoardLoader.Load(IdleBoard.Of(compilation));
        List<WiredTerminal> terminals = WiredTerminal.AllOf(compilation, board);
        if (terminals.Count == 0)
        {
            throw new CommandException(ExitCode.BadInput, $"{compilation.File.Path} gives no terminal a pin yet, so there is nothing to check.");
        }

        board.Options.LogWriter = TextWriter.Synchronized(streams.Error);
        board.Options.RealTimePriority = 0;
        board.Options.LockMemory = false;
        await CheckAsync(board, terminals, call.GetTime(_hold, DefaultHold), streams, cancellation);
        streams.Output.WriteLine("Every output is confirmed at its safe value.");
        return ExitCode.Success;
    }
}
