namespace LogoGen;

/// <summary>The inside of a controller, for the hand-over to another process.</summary>
internal sealed record ControllerParts(
    ControllerOptions Options,
    ScanCycle Cycle,
    WallClock Clock,
    DriverSet Drivers,
    ServiceSet Services,
    Storage? Storage,
    ScanThread? ScanThread,
    SystemdNotifier? Systemd)
{
    public List<ISwappableDriver> SwappableDrivers => [.. Drivers.All.OfType<ISwappableDriver>()];

    public List<ISwappableService> SwappableServices => [.. Services.All.OfType<ISwappableService>()];

    public List<ISwappable> Swappable => [.. SwappableDrivers, .. SwappableServices];

    /// <summary>Has the scan thread do some work, without waiting for a whole scan period.</summary>
    /// <exception cref="ControllerException">The controller has ended.</exception>
    public void BetweenCycles(Action work)
    {
        bool isDone = ScanThread!.RunBetweenCycles(() =>
        {
            work();
            return true;
        });
        if (!isDone)
        {
            throw new ControllerException("The running process is ending.");
        }
    }

    /// <inheritdoc cref="Footprint"/>
    public Footprint Describe(ProgramInfo program, IReadOnlyList<string> heldFiles)
    {
        Footprint footprint = new(program, heldFiles);
        Swappable.ForEach(part => part.Describe(footprint));
        foreach (IIODriver driver in Drivers.All.Where(driver => driver is not ISwappableDriver))
        {
            footprint.Obstacles.Add($"The driver {driver.GetType().Name} cannot hand its outputs to another process.");
        }

        footprint.DeviceClasses.AddRange(Options.HardwareWatchdog is null ? [] : [DeviceClass.Watchdog]);
        return footprint;
    }
}
