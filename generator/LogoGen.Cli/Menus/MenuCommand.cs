using System.CommandLine;
using LogoGen.Cli.Loading;
using LogoGen.Cli.Running;
using LogoGen.Menu;
using LogoGen.Menu.Display;
using LogoGen.Menu.Sessions;

namespace LogoGen.Cli.Menus;

internal sealed class MenuCommand : ICommand
{
    private const int MostKeys = 10_000;
    private const string Place = "the terminal";

    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly ControllerFlags _flags = new();
    private readonly Option<string> _keys = new("--keys")
    {
        HelpName = "KEYS",
        Description = "Press these as the administrator, print the last screen, and end: "
            + "UP DOWN LEFT RIGHT OK ESC LONG-ESC, or an input such as I1 to switch it.",
    };

    public Command Create(Streams streams)
    {
        Command command = new("menu", "Work the display and the six keys of a LOGO! in this terminal, on virtual inputs and outputs.") { _file, _keys };
        _flags.Options.ToList().ForEach(command.Add);
        command.SetAction((call, cancellation) => RunAsync(call, streams with { Error = TextWriter.Synchronized(streams.Error) }, cancellation));
        return command;
    }

    private static Stroke[] ReadKeys(string text)
    {
        string[] words = text.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length > MostKeys)
        {
            throw new CommandException(ExitCode.WrongCall, $"--keys takes {MostKeys} keys at most.");
        }

        return [.. words.Select((word, index) => Stroke.Parse(word) ?? throw new CommandException(
            ExitCode.WrongCall,
            $"--keys: '{word}', word {index + 1}, is no key. Use UP, DOWN, LEFT, RIGHT, OK, ESC, LONG-ESC, or an address such as I1 or C1."))];
    }

    private static async Task PlayAsync(Stroke[] strokes, VirtualDevice device, TextWriter output, CancellationToken cancellation)
    {
        MenuScreen screen = await device.ShowAsync();
        foreach (Stroke stroke in strokes)
        {
            cancellation.ThrowIfCancellationRequested();
            await device.ApplyAsync(stroke);
            screen = await device.ShowAsync();
        }

        foreach (string line in screen.ToString().Split('\n'))
        {
            await output.WriteLineAsync(line);
        }
    }

    private static async Task WorkAsync(Controller controller, VirtualDevice device, Streams streams, CancellationToken cancellation)
    {
        foreach (ControllerEvent problem in controller.Log.Read().Where(entry => entry.Severity != EventSeverity.Information))
        {
            await streams.Error.WriteLineAsync(problem.Message);
        }

        await new TerminalDisplay(device, streams.Output).RunAsync(cancellation);
    }

    private async Task<int> RunAsync(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        Stroke[]? strokes = call.GetValue(_keys) is { } keys ? ReadKeys(keys) : null;
        if (strokes is null && (!streams.IsInteractive || Console.IsInputRedirected || Console.IsOutputRedirected))
        {
            throw new CommandException(ExitCode.WrongCall, "The menu needs a terminal. In a script, give the keys: --keys \"ESC DOWN OK\".");
        }

        // In a terminal the events would scroll the display away. Only the problems of the start are printed.
        ControllerOptions options = RunCommand.VirtualOptions(strokes is null ? streams with { Error = TextWriter.Null } : streams);
        _flags.ApplyTo(options, call);
        if (ProgramReader.Read(call.GetRequiredValue(_file), streams.Error) is not { } compilation)
        {
            return ExitCode.BadInput;
        }

        using ShutdownSignals shutdown = new(cancellation);
        DeviceMenu menu = new(new MenuHost(new MenuOptions(), TimeProvider.System) { IsVirtual = true });
        using Controller controller = new Controller(ProgramLoader.LoadDraft(compilation)(), options).AddService(menu);
        VirtualDevice device = new(controller, ((IMenu)menu).Open(new Seat(Place) { IsAdministrator = strokes is null ? null : true }));
        try
        {
            controller.Start(shutdown.Token);
            await (strokes is null ? WorkAsync(controller, device, streams, shutdown.Token) : PlayAsync(strokes, device, streams.Output, shutdown.Token));
        }
        catch (OperationCanceledException) when (shutdown.Token.IsCancellationRequested)
        {
            // Being told to end is the way the menu ends.
        }

        controller.Shutdown();
        await controller.Completion;
        return ExitCode.Success;
    }
}
