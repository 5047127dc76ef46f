using System.CommandLine;
using LogoGen.Deployment;

namespace LogoGen.Cli.Deploying;

internal sealed class DeployCommand(IRemoteShell shell) : ICommand
{
    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly Option<string> _board = Arguments.BoardFile();
    private readonly Option<string> _rules = Arguments.RulesFile();
    private readonly ServiceOptions _options = new();

    public Command Create(Streams streams)
    {
        _file.Description = "The program file, a C# project, or an executable that 'logogen build' has made.";
        Command command = new("deploy", "Build a program for a board, and install it there or swap it in. The board rolls back by itself.")
        {
            _file, _options.Boards, _board, _rules, _options.Name, _options.DryRun, _options.Yes, _options.Restart, _options.Trial,
        };
        command.SetAction((call, cancellation) => RunAsync(call, streams, cancellation));
        return command;
    }

    private async Task<int> RunAsync(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        if (Shipment.Read(call.GetRequiredValue(_file), call.GetValue(_board), call.GetValue(_rules), streams.Error, cancellation) is not { } shipment)
        {
            return ExitCode.BadInput;
        }

        Request request = _options.Read(Verb.Install, call);
        Queue<BoardAddress> waiting = new(call.GetRequiredValue(_options.Boards));
        using ShutdownSignals interrupt = new(cancellation);
        try
        {
            while (waiting.TryDequeue(out BoardAddress? address))
            {
                await DeployAsync(shipment, address, request, streams, interrupt.Token);
            }

            return ExitCode.Success;
        }
        catch (CommandException failure) when (waiting.Count > 0)
        {
            throw new CommandException(failure.ExitCode, $"{failure.Message}{Environment.NewLine}These were left alone: {string.Join(", ", waiting)}.");
        }
    }

    private async Task DeployAsync(Shipment shipment, BoardAddress address, Request request, Streams streams, CancellationToken cancellation)
    {
        try
        {
            RemoteBoard board = new(address, shell);
            MachineKind machine = await board.InspectAsync(cancellation);
            await streams.Output.WriteLineAsync($"{address} is {machine.Runtime}.");
            byte[] executable = await shipment.GetExecutableAsync(machine, streams.Error, cancellation);
            if (!await board.InstallAsync(executable, request, cancellation))
            {
                throw new CommandException(ExitCode.BadInput, $"{address} has not confirmed the new release.");
            }
        }
        catch (OperationCanceledException)
        {
            throw new CommandException(ExitCode.BadInput, $"Interrupted, and nothing has changed on {address}.");
        }
    }
}
