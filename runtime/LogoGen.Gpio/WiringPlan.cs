namespace LogoGen.Gpio;

/// <summary>What a wiring has been told so far, with its mistakes. They are kept until the start, to be reported all at once.</summary>
internal sealed class WiringPlan(ProgramInfo program)
{
    private readonly List<string> _problems = [];
    private readonly HashSet<Terminal> _terminals = [];
    private readonly Dictionary<(IODevice Device, string Pin), string> _pins = [];

    public List<Link> Links { get; } = [];

    public List<(Terminal Terminal, int Value)> SafeValues { get; } = [];

    /// <summary>The I, Q, AI, AQ and keys that have been bound or declared unwired.</summary>
    public IReadOnlyCollection<Terminal> Terminals => _terminals;

    /// <summary>The calls that were wrong. Each may have left a terminal without its pin.</summary>
    public IReadOnlyList<string> Mistakes => _problems;

    public void Report(string problem) => _problems.Add(problem);

    public void Report(IODevice device, string problem) => Report(Faults.Located(device, problem));

    public bool IsTaken(string name) => program.Find(name)?.Terminal is { } terminal && _terminals.Contains(terminal);

    /// <summary>Takes a terminal of one of some kinds, or reports why not.</summary>
    public Terminal? TakeTerminal(string name, string method, params ReadOnlySpan<TerminalKind> kinds)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (program.Find(name)?.Terminal is not { } terminal)
        {
            Report($"{program.Name} has no terminal '{name}'. Name it with nameof, and the compiler checks it.");
        }
        else if (!_terminals.Add(terminal))
        {
            Report($"{Describe(terminal)} is bound twice. Remove one of the two.");
        }
        else if (!kinds.Contains(terminal.Kind))
        {
            string advice = MethodFor(terminal.Kind) is { } right ? $"Use {right}." : "Only I, Q, AI, AQ, C and F have pins.";
            Report($"{Describe(terminal)} cannot be bound with {method}. {advice}");
        }
        else
        {
            return terminal;
        }

        return null;
    }

    /// <summary>Takes a pin for an owner, or reports why not.</summary>
    public bool TakePin(IODevice device, string pin, string owner, string? objection)
    {
        objection ??= _pins.TryAdd((device, pin), owner) ? null : $"it is already bound to {_pins[(device, pin)]}.";
        return Allows(device, pin, owner, objection);
    }

    /// <summary>Reports why an owner cannot have a pin, if there is a reason.</summary>
    public bool Allows(IODevice device, string pin, string owner, string? objection)
    {
        if (objection is not null)
        {
            Report(device, $"{owner} cannot have {pin}: {objection}");
        }

        return objection is null;
    }

    public T LinkOf<T>(IODevice device, Func<T> create)
        where T : Link
    {
        if (Links.Find(link => link.Device == device) is T known)
        {
            return known;
        }

        if (device.Place is not null && Links.Find(link => link.Device.Place == device.Place) is { } rival)
        {
            string other = rival.Device.Origin is { } origin ? $"{rival.Device} ({origin})" : rival.Device.Name;
            string kind = device is IOModule ? "module" : "chip";
            Report(device, $"{Faults.Sentence(device)} is in the same place as {other}. Create one object for each {kind}, and check the addresses.");
        }

        if (device.Interval == TimeSpan.Zero && device.OnFailure != DeviceFailure.Shutdown)
        {
            Report(device, $"{Faults.Sentence(device)} is on the scan thread, where a failure always shuts the controller down. Give it an Interval.");
        }

        T created = create();
        Links.Add(created);
        return created;
    }

    public string Describe(Terminal terminal) =>
        program.Find(terminal.ToString())!.Name is var name && name != terminal.ToString() ? $"{terminal} {name}" : name;

    public void Describe(Footprint footprint)
    {
        foreach (Link link in Links)
        {
            footprint.Outputs.AddRange(link.BoundOutputs.Select(output => new DrivenOutput(link.PlaceOf(output.Pin), output.Owner, output.Terminal)));
            footprint.Inputs.AddRange(link.Inputs.Concat(link.LinkInputs));
            footprint.Obstacles.AddRange(link.SwapObstacle(footprint.HeldFiles) is { } obstacle ? [obstacle] : []);
            footprint.DeviceClasses.AddRange(link.Device.DeviceClass is { } deviceClass ? [deviceClass] : []);
        }
    }

    /// <summary>The mistakes so far, and the terminals that still lack a pin.</summary>
    public List<string> Problems() =>
    [
        .. _problems,
        .. Links.Where(link => link is { HasOutputs: false, LinkInputs.Count: > 0, Device: AnalogOutputDevice { Probe: null } }).Select(link =>
            Faults.Located(link.Device, $"{Faults.Sentence(link.Device)} answers only to a write, so its link needs an output. Bind one.")),
        .. program.Signals.Select(signal => signal.Terminal).OfType<Terminal>()
            .Where(terminal => terminal.Kind is TerminalKind.I or TerminalKind.Q or TerminalKind.AI or TerminalKind.AQ && !_terminals.Contains(terminal))
            .Select(terminal => $"{Describe(terminal)} is not bound. "
                + $"Bind it with {MethodFor(terminal.Kind)}, or say with {nameof(Wiring.Unwired)} that it has no pin."),
    ];

    private static string? MethodFor(TerminalKind kind) => kind switch
    {
        TerminalKind.I or TerminalKind.C or TerminalKind.F => nameof(Wiring.Input),
        TerminalKind.Q => nameof(Wiring.Output),
        TerminalKind.AI => nameof(Wiring.AnalogInput),
        TerminalKind.AQ => nameof(Wiring.AnalogOutput),
        _ => null,
    };
}
