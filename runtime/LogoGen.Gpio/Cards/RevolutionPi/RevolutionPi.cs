using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace LogoGen.Gpio;

/// <summary>The process image of a Revolution Pi, whose pins are the variables that PiCtory names. It is polled every 5 ms by default.</summary>
/// <remarks>An analog variable has the unit that PiCtory gives it, such as millivolts. A byte has no sign, and 16 and 32 bits have one.</remarks>
[SuppressMessage("Design", "CA1001", Justification = "The controller closes a device.")]
public sealed class RevolutionPi : IOModule
{
    // Twice the pause after an exchange that went wrong.
    private static readonly TimeSpan ShortestWatchdog = TimeSpan.FromMilliseconds(200);

    private readonly Dictionary<string, int> _numbers = [];
    private PiControl? _driver;
    private PiImage? _image;
    private bool _mayDisarm;

    /// <summary>The Revolution Pi that the program runs on.</summary>
    public RevolutionPi()
        : base("the Revolution Pi", TimeSpan.FromMilliseconds(5))
    {
    }

    /// <summary>
    /// If it is set, the driver clears every output of the Revolution Pi, whatever its safe value and whoever writes it, when the process
    /// is killed or writes nothing for this long. It is from 200 ms to a minute, and at least twice the <see cref="IODevice.Interval"/>.
    /// </summary>
    public TimeSpan? Watchdog
    {
        get;
        init
        {
            if (value is TimeSpan time)
            {
                ArgumentOutOfRangeException.ThrowIfLessThan(time, ShortestWatchdog, nameof(value));
                ArgumentOutOfRangeException.ThrowIfGreaterThan(time, TimeSpan.FromMinutes(1), nameof(value));
            }

            field = value;
        }
    }

    internal Func<IPiControlFile> OpenFile { get; init; } = PiControlFile.Open;

    internal override DeviceClass? DeviceClass => LogoGen.DeviceClass.RevolutionPi;

    /// <inheritdoc/>
    protected internal override bool SwitchesTogether => false;

    /// <inheritdoc/>
    protected override string Location => "the process image";

    /// <summary>A variable of one bit, such as <c>I_1</c> or <c>O_1</c>.</summary>
    public DigitalPin Bit(string variable) => Digital(ChannelOf(variable, isAnalog: false));

    /// <summary>A variable of 8, 16 or 32 bits that is read, such as <c>InputValue_1</c>.</summary>
    public AnalogInputPin InputValue(string variable) => AnalogInput(ChannelOf(variable, isAnalog: true));

    /// <summary>A variable of 8, 16 or 32 bits that is written, such as <c>OutputValue_1</c>. Values are limited to what it holds.</summary>
    public AnalogOutputPin OutputValue(string variable) => AnalogOutput(ChannelOf(variable, isAnalog: true));

    /// <inheritdoc/>
    protected internal override string? Objection(ModuleChannel channel, bool isOutput)
    {
        if (Encoding.UTF8.GetByteCount(channel.Name) > PiControl.LongestName || channel.Name.Contains('\0'))
        {
            return $"the driver knows names of up to {PiControl.LongestName} characters.";
        }

        bool starvesWatchdog = Watchdog is TimeSpan time && (Interval == TimeSpan.Zero || 2 * Interval > time);
        return isOutput && starvesWatchdog ? "the watchdog needs an interval that is above zero, and half its own time at most." : null;
    }

    /// <inheritdoc/>
    protected internal override void Open(IReadOnlyList<ModuleChannel> inputs, IReadOnlyList<ModuleChannel> outputs)
    {
        _driver = new PiControl(OpenFile());
        _image = new PiImage(_driver, [.. inputs.Cast<PiChannel>()], [.. outputs.Cast<PiChannel>()]);
        if (Watchdog is TimeSpan time && outputs.Count > 0)
        {
            _driver.SetWatchdog(time);
        }
    }

    /// <inheritdoc/>
    protected internal override void Write(ReadOnlySpan<double> values, WriteReason reason)
    {
        _mayDisarm = false;
        _image!.Write(values, reason);
        _mayDisarm = Watchdog is not null;
    }

    /// <inheritdoc/>
    protected internal override void Read(Span<double> values)
    {
        _image!.Read(values);
        if (Interval == TimeSpan.Zero)
        {
            _image.RequireOutputsUnchanged();
        }
    }

    /// <inheritdoc/>
    protected internal override void Close()
    {
        using PiControl? driver = _driver;
        bool disarms = _mayDisarm;
        (_driver, _image, _mayDisarm) = (null, null, false);

        // Closing with the watchdog on clears the outputs. That is wanted only if they could not be given their safe values.
        if (disarms)
        {
            driver!.SetWatchdog(TimeSpan.Zero);
        }
    }

    private PiChannel ChannelOf(string variable, bool isAnalog)
    {
        ArgumentException.ThrowIfNullOrEmpty(variable);
        _numbers.TryAdd(variable, _numbers.Count);
        return new PiChannel(variable, _numbers[variable], isAnalog) { Lowest = int.MinValue, Highest = int.MaxValue };
    }
}
