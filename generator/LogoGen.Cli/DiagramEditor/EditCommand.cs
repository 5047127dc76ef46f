using System.CommandLine;
using System.Net;
using LogoGen.Cli.Importing;
using LogoGen.Cli.Loading;
using LogoGen.Cli.Running;
using LogoGen.Cli.Workbench;
using LogoGen.Compiler;
using LogoGen.Compiler.Import;
using LogoGen.Compiler.Text;
using LogoGen.Editor.Text;
using LogoGen.Web.Http;

namespace LogoGen.Cli.DiagramEditor;

internal sealed class EditCommand : ICommand
{
    private const string Extension = ".logo";

    private readonly Argument<string> _file = Arguments.ProgramFile(description: "The .logo file. It is created if it is missing.");
    private readonly Option<ushort> _web = new("--web") { HelpName = "PORT", Description = "The port on loopback.", DefaultValueFactory = _ => 0 };
    private readonly ControllerFlags _flags = new();

    public Command Create(Streams streams)
    {
        Command command = new("edit", "Draw a program in a browser, while it runs on virtual inputs and outputs.") { _file, _web };
        _flags.Options.ToList().ForEach(command.Add);
        command.SetAction(async (call, cancellation) =>
        {
            try
            {
                return await RunAsync(call, streams, cancellation);
            }
            catch (RefusalException exception)
            {
                throw new CommandException(ExitCode.BadInput, exception.Message);
            }
        });
        return command;
    }

    /// <summary>Offers to turn a Soft Comfort file into text, since such a file is never written.</summary>
    /// <returns>The path of the text.</returns>
    private static string Import(string path, Streams streams)
    {
        string target = CompanionPaths.Of(path, Extension);
        if (File.Exists(target))
        {
            throw new CommandException(ExitCode.WrongCall, $"A Soft Comfort file is never written. Edit its import: logogen edit \"{target}\"");
        }

        Compilation program = ProgramReader.TheOne(ProgramReader.ReadAll(path));
        if (program.Tree.Statements.Count == 0)
        {
            throw new CommandException(ExitCode.BadInput, string.Join('\n', program.Diagnostics));
        }

        if (!streams.IsInteractive || !Confirms(streams, $"A Soft Comfort file is never written. Import it as {target}, and edit that?"))
        {
            throw new CommandException(
                ExitCode.WrongCall, $"A Soft Comfort file is never written. Import it, and edit the text: logogen import \"{path}\" -o \"{target}\"");
        }

        new OutputFile("FILE", target, Extension).Write(ImportCommand.TextOf(program.Tree.File));
        return target;
    }

    private static bool Confirms(Streams streams, string question)
    {
        streams.Error.Write($"{question} [y/N] ");
        return streams.Input.ReadLine()?.Trim().ToUpperInvariant() is "Y" or "YES";
    }

    private static bool IsSoftComfort(string path) =>
        File.Exists(path) ? SoftComfort.Claims(path, ProgramReader.ReadBytes(path)) : path.Split('#').Any(SoftComfort.HasExtension);

    private async Task<int> RunAsync(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        // Each gesture restarts the program, which would fill the terminal. The Status page has the events.
        Streams silent = new(TextWriter.Null, TextWriter.Null);
        ControllerOptions options = RunCommand.VirtualOptions(silent);
        _flags.ApplyTo(options, call);

        string path = call.GetRequiredValue(_file);
        path = IsSoftComfort(path) ? Import(path, streams) : path;
        if (!Path.GetExtension(path).Is(Extension))
        {
            throw new CommandException(ExitCode.WrongCall, $"The editor opens {Extension} files. Did you mean '{Path.ChangeExtension(path, Extension)}'?");
        }

        Document document = new(EditedFile.Open(path), Rescue.OfUser());
        using ShutdownSignals shutdown = new(cancellation);
        using EditedProgram source = new(document);
        RunSession session = new(call, silent, path, source.First, options, Features: []);
        WorkbenchSession workbench = new(session, source, trace: null, shutdown.Token) { Links = streams.Output };
        try
        {
            await workbench.RunAsync(new IPEndPoint(IPAddress.Loopback, call.GetValue(_web)), new HostFilter([], IPAddress.Loopback));
        }
        catch (OperationCanceledException) when (shutdown.Token.IsCancellationRequested)
        {
            // Being told to end is the way the editor ends.
        }
        finally
        {
            if (document.RescueUnsaved() is { } copy)
            {
                await streams.Error.WriteLineAsync($"{path} was not saved. Your version is in {copy}");
            }
        }

        return ExitCode.Success;
    }
}
