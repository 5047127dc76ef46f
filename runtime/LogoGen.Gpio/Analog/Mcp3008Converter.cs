using System.Device.Spi;
using Iot.Device.Adc;

namespace LogoGen.Gpio;

/// <summary>An MCP3008: channels 0 to 7, each measured against ground with 10 bits.</summary>
public sealed class Mcp3008Converter : AnalogInputDevice
{
    private const double HighestCode = 1023;

    // Slow enough for the chip's lowest supply voltage.
    private const int Hertz = 1_000_000;

    private readonly Connection<SpiDevice> _connection;
    private Mcp3008? _chip;

    /// <summary>The chip on an SPI bus of the board.</summary>
    /// <param name="bus">The B of <c>/dev/spidevB.C</c>.</param>
    /// <param name="chipSelect">The C of <c>/dev/spidevB.C</c>.</param>
    /// <param name="reference">The voltage at VREF, which reads as 1000.</param>
    public Mcp3008Converter(int bus, int chipSelect, double reference)
        : this(Bus.Spi(bus, chipSelect, Hertz), reference)
    {
    }

    /// <summary>The chip behind a device that the caller opens and disposes.</summary>
    /// <param name="device">The device.</param>
    /// <param name="reference">The voltage at VREF, which reads as 1000.</param>
    public Mcp3008Converter(SpiDevice device, double reference)
        : this(Bus.Lent(device), reference)
    {
    }

    private Mcp3008Converter(Connection<SpiDevice> connection, double reference)
        : base($"the MCP3008 {connection.Place}", 8, reference) => _connection = connection;

    internal override string? Place => _connection.UniquePlace;

    internal override DeviceClass? DeviceClass => _connection.DeviceClass;

    /// <inheritdoc/>
    protected internal override double Read(int channel) => (_chip ??= new Mcp3008(_connection.Device)).Read(channel) * FullScale / HighestCode;

    /// <inheritdoc/>
    protected internal override void Close()
    {
        _chip = null;
        _connection.Close();
    }
}
