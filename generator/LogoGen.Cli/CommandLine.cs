using System.CommandLine;
using System.CommandLine.Invocation;
using LogoGen.Cli.Building;
using LogoGen.Cli.Checking;
using LogoGen.Cli.Commissioning;
using LogoGen.Cli.Deploying;
using LogoGen.Cli.DiagramEditor;
using LogoGen.Cli.Drawing;
using LogoGen.Cli.Editing;
using LogoGen.Cli.Importing;
using LogoGen.Cli.Menus;
using LogoGen.Cli.Networking;
using LogoGen.Cli.Proving;
using LogoGen.Cli.Running;
using LogoGen.Cli.Simulation;
using LogoGen.Cli.Workbench;

namespace LogoGen.Cli;

internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] arguments, Streams streams, CancellationToken cancellation = default)
    {
        Command root = new("logogen", "Edits, checks, simulates, proves, runs, builds and deploys Siemens LOGO! control programs.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        Ssh ssh = new(streams);
        ICommand[] commands =
        [
            new CheckCommand(),
            new SimCommand(),
            new ProveCommand(),
            new SameCommand(),
            new RunCommand(new DeviceFeature(), new MqttFeature(), new ServerFeature(), new WorkbenchFeature()),
            new EditCommand(),
            new MenuCommand(),
            new BuildCommand(),
            new DeployCommand(ssh),
            new StatusCommand(ssh),
            new LogsCommand(ssh),
            new RollbackCommand(ssh),
            new BoardCommand(),
            new IoCommand(),
            new ImportCommand(),
            new DrawCommand(),
            new MapCommand(),
            new FormatCommand(),
            new LanguageServerCommand(),
        ];
        Array.ForEach(commands, command => root.Add(command.Create(streams)));

        ParseResult call = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (call.Action is ParseErrorAction)
        {
            string command = call.CommandResult.Command == root ? "logogen" : $"logogen {call.CommandResult.Command.Name}";
            await streams.Error.WriteLineAsync($"{command}: {call.Errors[0].Message} See '{command} --help'.");
            return ExitCode.WrongCall;
        }

        try
        {
            InvocationConfiguration configuration = new()
            {
                Output = streams.Output,
                Error = streams.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return await call.InvokeAsync(configuration, cancellation);
        }
        catch (Exception exception) when (exception is CommandException or ControllerException or IOException or UnauthorizedAccessException)
        {
            await streams.Error.WriteLineAsync($"logogen: {exception.Message}");
            return (exception as CommandException)?.ExitCode ?? ExitCode.BadInput;
        }
    }
}
