using System.CommandLine;
using LogoGen.Deployment;

namespace LogoGen.Cli.Deploying;

internal sealed class LogsCommand(IRemoteShell shell) : ICommand
{
    private readonly ServiceOptions _options = new();
    private readonly Option<bool> _follow = new("--follow", "-f") { Description = "Go on showing events as they come." };
    private readonly Option<int> _lines = new("--lines")
    {
        HelpName = "N",
        Description = "How many of the latest to show.",
        DefaultValueFactory = _ => Request.UsualLines,
        CustomParser = result => ServiceOptions.Parse(result, words => Request.ParseNumber("--lines", words[0])),
    };

    public Command Create(Streams streams)
    {
        Command command = new("logs", "Show the events of a board's programs and of their updates.") { _options.Board, _options.Name, _lines, _follow };
        command.SetAction((call, cancellation) => _options.ManageAsync(call, Read(call), shell, cancellation));
        return command;
    }

    private Request Read(ParseResult call) => _options.Read(Verb.Logs, call) with { Lines = call.GetValue(_lines), Follows = call.GetValue(_follow) };
}
