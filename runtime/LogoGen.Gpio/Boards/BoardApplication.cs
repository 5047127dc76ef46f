using System.Globalization;
using LogoGen.Deployment;

namespace LogoGen.Gpio;

/// <summary>One call of a board's executable, from its command line to its exit code.</summary>
internal sealed class BoardApplication(Board board, TextWriter output, TextWriter error)
{
    private const int Success = 0;
    private const int Failure = 1;
    private const int WrongCall = 2;

    /// <summary>The state folders that systemd has made for the service, with colons between them.</summary>
    public string? ServiceFolders { get; init; }

    public Action<Controller>? Configure { get; init; }

    public MessageObserver? Observer { get; init; }

    private string Name => board.Program.Info.Name;

    public int Run(string[] args, CancellationToken cancellationToken)
    {
        Func<bool> perform;
        try
        {
            perform = Parse(args, cancellationToken);
        }
        catch (FormatException exception)
        {
            error.WriteLine($"{Name}: {exception.Message} See --help.");
            return WrongCall;
        }

        try
        {
            return perform() ? Success : Failure;
        }
        catch (ControllerException exception)
        {
            error.WriteLine(exception.Message);
            return Failure;
        }
    }

    private Func<bool> Parse(string[] args, CancellationToken cancellationToken)
    {
        bool asksForHelp = args.Contains("--help");
        if (!asksForHelp && Request.Parse(args) is { } request)
        {
            Manager manager = new(Name, () => CreateController(isVirtual: false, board.Options.StateFolder), new Dialog(Console.In, output));
            return () => manager.Run(request);
        }

        BoardArguments call = BoardArguments.Parse(asksForHelp ? ["--help"] : args);
        return () =>
        {
            Perform(call, cancellationToken);
            return true;
        };
    }

    private void Perform(BoardArguments call, CancellationToken cancellationToken)
    {
        if (call.AsksForHelp)
        {
            output.WriteLine($"Runs the control program {Name} on its devices, until Ctrl+C or SIGTERM.");
            output.WriteLine();
            output.WriteLine("Options:");
            output.WriteLine(BoardArguments.Help);
            output.WriteLine();
            output.WriteLine("As a service, with sudo:");
            output.WriteLine(Request.Help);
        }
        else if (call.MakesSafe)
        {
            board.Wiring.MakeOutputsSafe();
        }
        else
        {
            Control(call, cancellationToken);
        }
    }

    private void Control(BoardArguments call, CancellationToken cancellationToken)
    {
        using ShutdownSignals signals = new(cancellationToken);
        using Controller controller = CreateController(call.IsVirtual, ChooseStateFolder(call));
        bool hasSocket = controller.StateFolder is not null && OperatingSystem.IsLinux();
        using ControlServer? server = hasSocket ? new(controller, call.IsVirtual) { Observer = Observer } : null;
        if (call.TakesOver && server is null)
        {
            throw new ControllerException("--take-over finds the running process by its state folder, on Linux. Give the same --state DIR as that has.");
        }

        if (controller.StateFolder is null && !call.IsVirtual && board.Program.Info.HasRetentiveState)
        {
            error.WriteLine($"WARNING: {Name} has retentive blocks, but NOTHING IS KEPT when it ends. Start it with --state DIR.");
        }

        try
        {
            using (TakeOver? takeOver = call.TakesOver ? new(controller, server!, call.IsVirtual) : null)
            {
                controller.Start(takeOver, signals.Token);
            }

            server?.Start();
            Announce(controller, call.IsVirtual);
            controller.Completion.WaitAsync(signals.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException)
        {
            controller.Shutdown();
            controller.Completion.GetAwaiter().GetResult();
        }
    }

    private Controller CreateController(bool isVirtual, string? stateFolder)
    {
        Controller controller = board.CreateController(isVirtual, stateFolder);
        Configure?.Invoke(controller);
        return controller;
    }

    private string? ChooseStateFolder(BoardArguments call)
    {
        // A trial must not count in the plant's counters.
        string? ofBoard = call.IsVirtual ? null : board.Options.StateFolder;
        string? ofService = string.IsNullOrEmpty(ServiceFolders) ? null : ServiceFolders.Split(Path.PathSeparator)[0];
        return call.StateFolder ?? ofBoard ?? ofService;
    }

    private void Announce(Controller controller, bool isVirtual)
    {
        string mode = controller.Mode switch
        {
            ControllerMode.Stop => "in STOP, as it was left,",
            ControllerMode.Starting => "running, once its power-on delay has passed,",
            _ => "running",
        };
        string place = isVirtual ? " on virtual inputs and outputs" : "";
        string period = controller.ScanPeriod.TotalMilliseconds.ToString(CultureInfo.InvariantCulture);
        try
        {
            output.WriteLine($"{Name} is {mode}{place} with a scan every {period}ms.");
            output.Flush();
        }
        catch (IOException)
        {
            // A full disk under the output is no reason to stop a plant.
        }
    }
}
