namespace LogoGen.Gpio;

/// <summary>A device with digital inputs and outputs. Derive from it for a device of your own.</summary>
/// <remarks>
/// The methods of such a device are called from one thread at a time, every 10 ms by default. They may block, and they throw when the device
/// fails. They deal in electrical levels, where bit n is pin n, and is set for high.
/// </remarks>
public abstract class DigitalDevice : IODevice
{
    // Null for the devices of this library, which claim their pins themselves.
    private readonly int? _pinCount;

    /// <summary>Describes a device of your own.</summary>
    /// <param name="name">What messages call it.</param>
    /// <param name="pins">How many pins it has, up to 64. They are numbered from 0.</param>
    protected DigitalDevice(string name, int pins)
        : base(name, TimeSpan.FromMilliseconds(10))
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pins);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(pins, DigitalLink.MaxLines);
        _pinCount = pins;
    }

    private protected DigitalDevice(string name, TimeSpan interval)
        : base(name, interval)
    {
    }

    /// <summary>The pin with a number, from 0.</summary>
    public DigitalPin this[int number] => PinAt(number);

    /// <summary>The pin with a name, such as <c>GPIO17</c> on a Raspberry Pi or <c>GPA0</c> on an MCP23017.</summary>
    public DigitalPin this[string name]
    {
        get
        {
            ArgumentException.ThrowIfNullOrEmpty(name);
            return PinNamed(name);
        }
    }

    /// <summary>Whether claiming some pins sets up all of them, so that inputs cannot be left out of a claim without being changed.</summary>
    internal virtual bool SetsUpAllPins => false;

    /// <summary>Why the device cannot set a pin up like this, or null if it can.</summary>
    internal virtual string? Objection(Line line) => _pinCount is int count ? DerivedPort.Objection(line, count) : null;

    /// <summary>Why a pin should not be used like this although it can, or null.</summary>
    internal virtual string? Doubt(Line line) => null;

    /// <summary>Why the pins cannot go to another process in RUN, or come from one that holds some files; null if they can.</summary>
    internal virtual string? SwapObstacle(IReadOnlyList<Line> lines, IReadOnlyList<string> heldFiles) => null;

    /// <summary>Takes the pins. An output has its level from the first instant that it is driven.</summary>
    internal virtual IPort Claim(IReadOnlyList<Line> lines, ulong levels) => DerivedPort.Open(this, lines, levels);

    /// <summary>Prepares the device. An output must have its level from the first instant that it is driven.</summary>
    /// <param name="outputs">The pins that are bound as outputs.</param>
    /// <param name="levels">Their safe levels or, in a swap in RUN, those that they have. The first <see cref="Write"/> has the same.</param>
    protected internal virtual void Open(ulong outputs, ulong levels)
    {
    }

    /// <summary>Gets the levels of the inputs. It is not called if only outputs are bound.</summary>
    protected internal virtual ulong Read() => throw new ControllerException($"{Faults.Sentence(this)} has no inputs: its class does not override Read.");

    /// <summary>Sets all outputs. It is called in every exchange, so a device that was reset gets its levels again.</summary>
    /// <param name="levels">The levels. The bit of a pin that is not an output is 0.</param>
    protected internal virtual void Write(ulong levels) =>
        throw new ControllerException($"{Faults.Sentence(this)} has no outputs: its class does not override Write.");

    /// <summary>Asks the device which levels its outputs have. Safe values count as reached only if they are these.</summary>
    /// <returns>Null, which is the default, if it cannot be asked. A <see cref="Write"/> that does not throw then counts.</returns>
    protected internal virtual ulong? ReadBack() => null;

    /// <summary>Lets go of the device and leaves its outputs as they are. It also follows an <see cref="Open"/> that failed.</summary>
    protected internal virtual void Close()
    {
    }

    private protected virtual DigitalPin PinAt(int number) => new(this, number, null);

    private protected virtual DigitalPin PinNamed(string name) => new(this, null, name);
}
