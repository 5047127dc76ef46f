using System.CommandLine;
using LogoGen.Deployment;

namespace LogoGen.Cli.Deploying;

internal sealed class RollbackCommand(IRemoteShell shell) : ICommand
{
    private readonly ServiceOptions _options = new();

    public Command Create(Streams streams)
    {
        Command command = new("rollback", "Take a board back to the release before, with the counts as they are now.")
        {
            _options.Board, _options.Name, _options.DryRun, _options.Yes, _options.Restart,
        };
        command.SetAction((call, cancellation) => _options.ManageAsync(call, _options.Read(Verb.RollBack, call), shell, cancellation));
        return command;
    }
}
