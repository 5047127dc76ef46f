using System.CommandLine;
using LogoGen.Deployment;

namespace LogoGen.Cli.Deploying;

internal sealed class StatusCommand(IRemoteShell shell) : ICommand
{
    private readonly ServiceOptions _options = new();
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON." };

    public Command Create(Streams streams)
    {
        Command command = new("status", "Show what runs on a board, and how it is doing.") { _options.Board, _options.Name, _json };
        command.SetAction((call, cancellation) => _options.ManageAsync(call, Read(call), shell, cancellation));
        return command;
    }

    private Request Read(ParseResult call) => _options.Read(Verb.Status, call) with { WantsJson = call.GetValue(_json) };
}
