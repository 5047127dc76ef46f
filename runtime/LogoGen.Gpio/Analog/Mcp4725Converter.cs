using System.Buffers.Binary;
using System.Device.I2c;

namespace LogoGen.Gpio;

/// <summary>An MCP4725: one output, channel 0, from ground to its supply voltage with 12 bits.</summary>
/// <remarks>The output's safe value is stored in the chip, which then powers up with it.</remarks>
public sealed class Mcp4725Converter : AnalogOutputDevice
{
    private const int HighestCode = 4095;
    private const byte WriteDacAndEeprom = 0x60;
    private const byte Ready = 0x80;
    private const int PowerDownAndCode = 0x6FFF;

    // Twice the 50 ms that a write of the EEPROM takes at most.
    private const int MostLooks = 20, MillisecondsBetweenLooks = 5;

    private readonly Connection<I2cDevice> _connection;

    /// <summary>The chip on an I2C bus of the board.</summary>
    /// <param name="bus">The N of <c>/dev/i2c-N</c>.</param>
    /// <param name="address">0x60 to 0x67.</param>
    public Mcp4725Converter(int bus, int address)
        : this(Bus.I2c(bus, address))
    {
    }

    /// <summary>The chip behind a device that the caller opens and disposes.</summary>
    public Mcp4725Converter(I2cDevice device)
        : this(Bus.Lent(device))
    {
    }

    private Mcp4725Converter(Connection<I2cDevice> connection)
        : base($"the MCP4725 {connection.Place}", 1) => _connection = connection;

    internal override string? Place => _connection.UniquePlace;

    internal override DeviceClass? DeviceClass => _connection.DeviceClass;

    internal override double FullScale => HighestCode;

    internal override Action Probe => field ??= () => ReadStoredSetting();

    /// <summary>The chip powers up at the value in its EEPROM, which is half scale from the factory.</summary>
    internal override string? PowerUpAt(int channel, double fraction)
    {
        // The EEPROM wears, so it is written only if it differs.
        int code = CodeOf(fraction);
        if (ReadStoredSetting() is int stored && stored != code)
        {
            _connection.Device.Write([WriteDacAndEeprom, (byte)(code >> 4), (byte)(code << 4)]);
        }

        return ReadStoredSetting() == code
            ? null
            : $"{Faults.Sentence(this)} does not store its safe value, so after a power cut it starts at another. Its EEPROM may be worn out.";
    }

    /// <inheritdoc/>
    protected internal override void Write(int channel, double fraction)
    {
        // The fast-mode command, whose upper four bits are 0. It spares the chip's EEPROM.
        int code = CodeOf(fraction);
        _connection.Device.Write([(byte)(code >> 8), (byte)code]);
    }

    /// <inheritdoc/>
    protected internal override void Close() => _connection.Close();

    private static int CodeOf(double fraction) => (int)Math.Round(fraction * HighestCode, MidpointRounding.AwayFromZero);

    /// <summary>Waits while the EEPROM is being written, for the chip ignores commands meanwhile.</summary>
    /// <returns>The stored code under its two power-down bits, or null if the chip stays busy.</returns>
    private int? ReadStoredSetting()
    {
        // The status, two bytes of the DAC register and two of the EEPROM.
        Span<byte> reply = stackalloc byte[5];
        for (int look = 0; look < MostLooks; look++)
        {
            _connection.Device.Read(reply);
            if ((reply[0] & Ready) != 0)
            {
                return BinaryPrimitives.ReadUInt16BigEndian(reply[3..]) & PowerDownAndCode;
            }

            Thread.Sleep(MillisecondsBetweenLooks);
        }

        return null;
    }
}
