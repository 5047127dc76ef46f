namespace LogoGen.Gpio;

public sealed partial class Wiring : IIODriver, ISwappableDriver
{
    private readonly ProcessImage _safe = new();
    private Exchanges? _exchanges;
    private DeviceSwap? _swap;
    private bool _isOpened;

    /// <summary>Sets the outputs to the safe values given here and lets go of them, without a controller.</summary>
    /// <remarks>
    /// A process that is killed cannot do that for itself, so a service manager runs the program once more for it. Inputs, and analog
    /// outputs that hold, are not touched.
    /// </remarks>
    /// <exception cref="ControllerException">
    /// A device did not confirm its outputs within its timeout, or the wiring has a mistake. The message names those outputs; all others are safe.
    /// </exception>
    public void MakeOutputsSafe()
    {
        List<string> unconfirmed = Exchanges.MakeSafe(Plan.Links.Select(link => link.SafeOutputs()).OfType<Link>());
        Faults.ThrowIfAny([.. unconfirmed, .. Plan.Mistakes]);
    }

    void IIODriver.Open(Controller controller) => Open(controller, _ => DeviceAccess.Full).OwesConfirmation = true;

    void IIODriver.ReadInputs(ProcessImage image) => _exchanges!.ReadInputs(image);

    void IIODriver.WriteOutputs(ProcessImage image) => _exchanges!.WriteOutputs(image);

    void IIODriver.EnterSafeState(ProcessImage safe) => _exchanges?.EnterSafeState(safe);

    void IIODriver.ConfirmSafeState(ProcessImage safe) => _exchanges?.ConfirmSafeState(safe);

    void IDisposable.Dispose() => Interlocked.Exchange(ref _exchanges, null)?.Dispose();

    void ISwappable.Describe(Footprint footprint) => _plan.Describe(footprint);

    void ISwappable.Prepare(Controller controller) => Open(controller, DeviceSwap.AccessBeforePause);

    void ISwappableDriver.Pause() => _swap!.Pause();

    void ISwappable.MakeSafe(IReadOnlySet<string> leaving) => _swap!.MakeSafe(leaving);

    void ISwappable.Resume() => _swap!.Resume();

    void ISwappableDriver.Probe(bool letGo) => _swap!.Probe(_safe, letGo);

    void ISwappableDriver.Freeze() => _swap!.Freeze();

    void ISwappableDriver.Thaw() => _swap!.Thaw();

    private Exchanges Open(Controller controller, Func<Link, DeviceAccess> access)
    {
        WiringPlan plan = Plan;
        _isOpened = true;
        Faults.ThrowIfAny(controller.Program == _program
            ? plan.Problems()
            : [$"The wiring is for another program object than the controller's. Give both the same {controller.Program.Info.Name}."]);
        plan.SafeValues.ForEach(safe => controller.SetSafeValue(safe.Terminal, safe.Value));

        // The controller may have been given safe values too, and an output must not pass through another on its way there.
        foreach (Terminal output in plan.Terminals.Where(terminal => terminal.Kind is TerminalKind.Q or TerminalKind.AQ))
        {
            _safe[output] = controller.GetSafeValue(output);
        }

        foreach (Link link in plan.Links)
        {
            link.Device.Files = controller.Baton.Files;
            link.Join(controller, plan.Terminals);
            link.StartFrom(_safe);
            controller.Faults.WatchLink(() => new LinkState(link.Device.Name, !link.Device.HasFailed));
        }

        _exchanges = Exchanges.Open(plan.Links, controller.Log, Time, access);
        _swap = new DeviceSwap(_exchanges, controller.Baton);
        controller.Faults.Watch(() => plan.Links.Exists(link => link.Device.HasFailed) ? ControllerFaults.DeviceFailed : ControllerFaults.None);
        return _exchanges;
    }
}
