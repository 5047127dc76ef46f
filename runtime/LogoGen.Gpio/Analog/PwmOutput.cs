using System.Device.Pwm;

namespace LogoGen.Gpio;

/// <summary>A PWM channel as one analog output, channel 0: the values 0 to 1000 are duty cycles from 0 to 100 %.</summary>
public sealed class PwmOutput : AnalogOutputDevice
{
    private readonly Func<IPwmChannel> _open;
    private readonly string? _chipByNumber;
    private IPwmChannel? _channel;
    private double? _written;

    /// <summary>A hardware channel of a Linux board. It runs on at its safe value when the process has ended.</summary>
    /// <param name="chip">The name of the hardware, such as <c>1f00098000.pwm</c>, as <c>ls -l /sys/class/pwm/*/device</c> shows it.</param>
    /// <param name="channel">The channel of that chip.</param>
    /// <param name="frequency">In hertz.</param>
    public PwmOutput(string chip, int channel, int frequency)
        : base($"PWM {channel} of {chip}", 1)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(chip);
        ArgumentOutOfRangeException.ThrowIfNegative(channel);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frequency);
        Place = Name;
        _open = () => new KernelPwmChannel(Chips.Find(chip), channel, frequency);
        Probe = () => Chips.Find(chip);
    }

    /// <summary>A hardware channel by the number of its chip. Where a board has several, the numbers change between kernels.</summary>
    /// <param name="chip">The N of <c>/sys/class/pwm/pwmchipN</c>.</param>
    /// <param name="channel">The channel of that chip.</param>
    /// <param name="frequency">In hertz.</param>
    public PwmOutput(int chip, int channel, int frequency)
        : this($"pwmchip{chip}", channel, frequency)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(chip);
        _chipByNumber = $"pwmchip{chip}";
    }

    /// <summary>A channel that the caller creates and disposes, such as one of a PCA9685.</summary>
    public PwmOutput(PwmChannel channel)
        : base("the PwmChannel", 1)
    {
        ArgumentNullException.ThrowIfNull(channel);
        _open = () => new LentChannel(channel);
    }

    /// <summary>Whether the duty cycle is the time for which the pin is low, as behind a transistor that inverts it.</summary>
    public bool ActiveLow { get; init; }

    internal PwmChips Chips { get; init; } = PwmChips.OfKernel;

    internal override string? Place { get; }

    internal override DeviceClass? DeviceClass => Place is null ? null : LogoGen.DeviceClass.Pwm;

    internal override double FullScale => 100;

    internal override Action? Probe { get; }

    internal override string? Doubt() => _chipByNumber is not null && Chips.List().Count > 1
        ? $"The number of {_chipByNumber} may belong to another chip after an update of the kernel. Give its name, \"{Chips.Find(_chipByNumber).Device}\"."
        : null;

    /// <inheritdoc/>
    protected internal override void Open() => (_channel, _written) = (_open(), null);

    /// <inheritdoc/>
    protected internal override void Write(int channel, double fraction)
    {
        // Some channels start a new period with each write, so only changes are written.
        if (fraction == _written)
        {
            return;
        }

        // A write that fails leaves the channel in an unknown state, so the next one starts it anew.
        bool isRunning = _written is not null;
        _written = null;
        double high = ActiveLow ? 1 - fraction : fraction;
        if (isRunning)
        {
            _channel!.Set(high);
        }
        else
        {
            _channel!.Start(high);
        }

        _written = fraction;
    }

    private sealed class LentChannel(PwmChannel channel) : IPwmChannel
    {
        public void Start(double high)
        {
            Set(high);
            channel.Start();
        }

        public void Set(double high) => channel.DutyCycle = high;
    }
}
