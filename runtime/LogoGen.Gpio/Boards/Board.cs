namespace LogoGen.Gpio;

/// <summary>A program with its devices, settings and servers. A board file compiles to a class that derives from this one.</summary>
/// <remarks>Creating a board touches nothing. Like its wiring, it serves one controller.</remarks>
public abstract class Board
{
    private readonly List<string> _unwired = [];

    /// <summary>Starts a board on which nothing is bound yet.</summary>
    protected Board(LogoProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);
        Program = program;
        Wiring = new Wiring(program);
    }

    /// <summary>The program.</summary>
    public LogoProgram Program { get; }

    /// <summary>Which pin each terminal is on. C# may bind the terminals that the board file leaves unwired.</summary>
    public Wiring Wiring { get; }

    /// <summary>The controller's settings, which may be changed until it is created.</summary>
    /// <remarks>They are made on first use, so that a missing time zone cannot keep the outputs from being made safe.</remarks>
    /// <exception cref="ControllerException">A setting names something that this machine lacks, or is out of range.</exception>
    public ControllerOptions Options => field ??= CreateOptions();

    /// <summary>Creates a controller with the board's devices and services. It has not started.</summary>
    /// <param name="isVirtual">
    /// Whether to leave the plant alone. The controller then has the servers, but no device, no connection, no hardware watchdog
    /// and no state folder.
    /// </param>
    /// <exception cref="ControllerException">A setting names something that this machine lacks.</exception>
    public Controller CreateController(bool isVirtual = false) => CreateController(isVirtual, isVirtual ? null : Options.StateFolder);

    /// <summary>Does all the work of an application's <c>Main</c>, and returns when a signal or a fault has ended the controller.</summary>
    /// <param name="args">The command line: <c>--state DIR</c>, <c>--safe</c>, <c>--install</c> and the others that <c>--help</c> lists.</param>
    /// <param name="configure">Adds drivers and services of your own to the controller before it starts.</param>
    /// <returns>The exit code: 0 after a clean end, 1 after a failure, 2 for a wrong call.</returns>
    public int Run(string[] args, Action<Controller>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(args);
        BoardApplication application = new(this, Console.Out, Console.Error)
        {
            ServiceFolders = Environment.GetEnvironmentVariable("STATE_DIRECTORY"),
            Configure = configure,
        };
        return application.Run(args, CancellationToken.None);
    }

    internal Controller CreateController(bool isVirtual, string? stateFolder)
    {
        ControllerOptions options = Options with { StateFolder = stateFolder, HardwareWatchdog = isVirtual ? null : Options.HardwareWatchdog };
        try
        {
            Controller controller = new(Program, options);
            AddServers(controller);
            if (!isVirtual)
            {
                AddConnections(controller);
                DeclareUnwired();
                controller.Add(Wiring);
            }

            return controller;
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidDataException or IOException or UnauthorizedAccessException)
        {
            // A setting or a file of the user's that only its server could judge.
            throw new ControllerException(exception.Message, exception);
        }
    }

    /// <summary>Says that a terminal needs no pin. Unlike <see cref="Wiring.Unwired"/>, this still lets C# bind it before the start.</summary>
    /// <param name="terminal">An I, Q, AI or AQ.</param>
    protected void Unwired(string terminal)
    {
        ArgumentNullException.ThrowIfNull(terminal);
        _unwired.Add(terminal);
    }

    /// <summary>Makes the <see cref="Options"/>.</summary>
    protected virtual ControllerOptions CreateOptions() => new();

    /// <summary>Adds the services that only listen on the network. A virtual controller has them too.</summary>
    protected virtual void AddServers(Controller controller)
    {
    }

    /// <summary>Adds the services that contact other machines or open a serial line. A virtual controller does not have them.</summary>
    protected virtual void AddConnections(Controller controller)
    {
    }

    private void DeclareUnwired()
    {
        foreach (string terminal in _unwired)
        {
            if (!Wiring.IsBound(terminal))
            {
                Wiring.Unwired(terminal);
            }
        }
    }
}
