using System.Device.I2c;
using Iot.Device.Ads1115;

namespace LogoGen.Gpio;

/// <summary>An ADS1115: channels 0 to 3, each measured against ground with 15 bits.</summary>
public sealed class Ads1115Converter : AnalogInputDevice
{
    private const double Steps = 32768;

    private static readonly InputMultiplexer[] Inputs = [InputMultiplexer.AIN0, InputMultiplexer.AIN1, InputMultiplexer.AIN2, InputMultiplexer.AIN3];

    private readonly Connection<I2cDevice> _connection;
    private readonly (MeasuringRange Setting, double Volts) _range;
    private Ads1115? _chip;

    /// <summary>The chip on an I2C bus of the board.</summary>
    /// <param name="bus">The N of <c>/dev/i2c-N</c>.</param>
    /// <param name="address">0x48 to 0x4B, as its ADDR pin sets it.</param>
    /// <param name="fullScale">The highest voltage at a pin, up to 6.144. It reads as 1000, and the gain is chosen to fit it.</param>
    public Ads1115Converter(int bus, int address, double fullScale)
        : this(Bus.I2c(bus, address), fullScale)
    {
    }

    /// <summary>The chip behind a device that the caller opens and disposes.</summary>
    /// <param name="device">The device.</param>
    /// <param name="fullScale">The highest voltage at a pin, up to 6.144. It reads as 1000, and the gain is chosen to fit it.</param>
    public Ads1115Converter(I2cDevice device, double fullScale)
        : this(Bus.Lent(device), fullScale)
    {
    }

    private Ads1115Converter(Connection<I2cDevice> connection, double fullScale)
        : base($"the ADS1115 {connection.Place}", Inputs.Length, fullScale)
    {
        _connection = connection;
        _range = fullScale switch
        {
            <= 0.256 => (MeasuringRange.FS0256, 0.256),
            <= 0.512 => (MeasuringRange.FS0512, 0.512),
            <= 1.024 => (MeasuringRange.FS1024, 1.024),
            <= 2.048 => (MeasuringRange.FS2048, 2.048),
            <= 4.096 => (MeasuringRange.FS4096, 4.096),
            <= 6.144 => (MeasuringRange.FS6144, 6.144),
            _ => throw new ArgumentOutOfRangeException(nameof(fullScale), fullScale, "Give the voltage at the pin, after any divider: 6.144 at most."),
        };
    }

    internal override string? Place => _connection.UniquePlace;

    internal override DeviceClass? DeviceClass => _connection.DeviceClass;

    /// <inheritdoc/>
    protected internal override double Read(int channel)
    {
        // One conversion for each reading: it cannot stem from another channel, and a reset of the chip loses no setting.
        _chip ??= new Ads1115(_connection.Device, Inputs[channel], _range.Setting, DataRate.SPS475, DeviceMode.PowerDown);
        return _chip.ReadRaw(Inputs[channel]) * _range.Volts / Steps;
    }

    /// <inheritdoc/>
    protected internal override void Close()
    {
        // Disposing the binding would talk to a chip that may be gone, and dispose a device that may be lent.
        _chip = null;
        _connection.Close();
    }
}
