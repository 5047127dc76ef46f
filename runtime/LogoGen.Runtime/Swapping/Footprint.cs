namespace LogoGen;

/// <summary>A kind of device file, which a service needs a right to.</summary>
internal enum DeviceClass
{
    Gpio,
    I2c,
    Spi,
    Pwm,
    Serial,
    RevolutionPi,
    Watchdog,
}

/// <summary>Something outside the process that a controller switches.</summary>
/// <param name="Place">Where it is, in the same words in every program: "GPIO17 of the board".</param>
/// <param name="Owner">What the program calls it: "Q1 Pump".</param>
/// <param name="Terminal">The Q or AQ that a driver writes to it; null for the output of a service.</param>
internal sealed record DrivenOutput(string Place, string Owner, Terminal? Terminal = null);

/// <summary>What a controller touches outside its process. Its drivers and services fill it in, without opening anything.</summary>
/// <param name="program">The controller's program.</param>
/// <param name="heldFiles">The names of the <see cref="SharedFiles"/> of the process that it is to replace.</param>
internal sealed class Footprint(ProgramInfo program, IReadOnlyList<string> heldFiles)
{
    public ProgramInfo Program => program;

    public IReadOnlyList<string> HeldFiles => heldFiles;

    public List<DrivenOutput> Outputs { get; } = [];

    /// <summary>The terminals that devices and brokers feed.</summary>
    public List<Terminal> Inputs { get; } = [];

    /// <summary>Why the controller cannot be swapped in RUN, each as a sentence.</summary>
    public List<string> Obstacles { get; } = [];

    public List<DeviceClass> DeviceClasses { get; } = [];

    /// <summary>The TCP ports that it listens on.</summary>
    public List<int> Ports { get; } = [];
}
