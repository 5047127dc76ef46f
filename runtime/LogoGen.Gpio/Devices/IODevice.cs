namespace LogoGen.Gpio;

/// <summary>Hardware that terminals are bound to. Creating one touches nothing; the controller opens it when it starts.</summary>
public abstract class IODevice
{
    private static readonly TimeSpan Longest = TimeSpan.FromHours(1);

    private volatile bool _hasFailed;

    /// <summary>Describes a device. One of your own derives from a kind that has pins, such as <see cref="IOModule"/>.</summary>
    /// <param name="name">What messages call it.</param>
    /// <param name="interval">Its default <see cref="Interval"/>.</param>
    protected IODevice(string name, TimeSpan interval)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Interval = interval;
    }

    /// <summary>What messages call the device.</summary>
    public string Name { get; }

    /// <summary>Where the device is declared, such as "Pump.board(5): Relays". Every message about the device starts with it.</summary>
    public string? Origin { get; init; }

    /// <summary>
    /// The pause between two exchanges with the device, on a thread of its own; for an <see cref="IOModule"/>, the time from the start of
    /// one to the start of the next. With zero, the scan thread makes the exchange in every scan and waits for it.
    /// </summary>
    public TimeSpan Interval
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Longest);
            field = value;
        }
    }

    /// <summary>
    /// How long past its <see cref="Interval"/> the device may go without a good exchange until it has failed, and how long it is tried
    /// at the start and for the safe state. One second by default.
    /// </summary>
    public TimeSpan Timeout
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, TimeSpan.Zero);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Longest);
            field = value;
        }
    } = TimeSpan.FromSeconds(1);

    /// <summary>What happens when the device fails, or is missing at the start. By default the controller shuts down.</summary>
    public DeviceFailure OnFailure { get; init; }

    /// <summary>Whether the device has failed and not answered since. Any thread may ask.</summary>
    public bool HasFailed { get => _hasFailed; internal set => _hasFailed = value; }

    /// <summary>Where the device sits, if that is known: two objects with one place would fight over one chip.</summary>
    internal virtual string? Place => null;

    /// <summary>Whether a write is a call that returns at once, with no bus that could hang.</summary>
    internal virtual bool AnswersAtOnce => false;

    /// <summary>The time that the device needs for its work at present, which does not count towards its <see cref="Timeout"/>.</summary>
    internal virtual TimeSpan Grace => TimeSpan.Zero;

    /// <summary>The kind of device file that it opens, if a service needs a right to that.</summary>
    internal virtual DeviceClass? DeviceClass => null;

    /// <summary>Whether two processes can have it open at once. Any other device is closed by the one before the next opens it.</summary>
    internal virtual bool IsSharedInSwap => false;

    /// <summary>The files that its controller passes on in a swap. The wiring sets them before it opens the device.</summary>
    internal SharedFiles Files { get; set; } = new();

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
