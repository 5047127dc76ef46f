using System.Device.I2c;
using System.Drawing;
using Iot.Device.CharacterLcd;

namespace LogoGen.Gpio;

/// <summary>A character LCD of the HD44780 family, for message texts. It is updated every 50 ms, and control goes on if it fails.</summary>
public sealed class CharacterDisplay : IODevice
{
    private readonly Connection<I2cDevice>? _connection;
    private readonly ICharacterLcd? _lent;

    /// <summary>A display with the usual PCF8574 adapter, on an I2C bus of the board.</summary>
    /// <param name="bus">The N of <c>/dev/i2c-N</c>.</param>
    /// <param name="address">Mostly 0x27 or 0x3F.</param>
    /// <param name="columns">The characters in a row, such as 16 or 20.</param>
    /// <param name="rows">1, 2 or 4.</param>
    public CharacterDisplay(int bus, int address, int columns, int rows)
        : this(Bus.I2c(bus, address), new Size(columns, rows))
    {
    }

    /// <summary>A display with the usual PCF8574 adapter, behind a device that the caller opens and disposes.</summary>
    /// <param name="device">The device.</param>
    /// <param name="columns">The characters in a row, such as 16 or 20.</param>
    /// <param name="rows">1, 2 or 4.</param>
    public CharacterDisplay(I2cDevice device, int columns, int rows)
        : this(Bus.Lent(device), new Size(columns, rows))
    {
    }

    /// <summary>Any character display of Iot.Device.Bindings, which the caller creates and disposes.</summary>
    public CharacterDisplay(ICharacterLcd lcd)
        : this("the LCD", (lcd ?? throw new ArgumentNullException(nameof(lcd))).Size) => _lent = lcd;

    private CharacterDisplay(Connection<I2cDevice> connection, Size size)
        : this($"the LCD {connection.Place}", size)
    {
        if (size is not ({ Height: 1 or 2, Width: >= 1 and <= 40 } or { Height: 4, Width: >= 1 and <= 20 }))
        {
            throw new ArgumentException($"An HD44780 has 1 or 2 rows of up to 40 columns, or 4 of up to 20, not {size.Height} of {size.Width}.");
        }

        _connection = connection;
    }

    private CharacterDisplay(string name, Size size)
        : base(name, TimeSpan.FromMilliseconds(50)) => (Size, OnFailure) = (size, DeviceFailure.HoldInputs);

    /// <summary>Whose messages it shows. The default is the base module's, which have 16 columns; the text display's have 20.</summary>
    public Screen Screen { get; init; }

    internal Size Size { get; }

    internal override string? Place => _connection?.UniquePlace;

    internal override DeviceClass? DeviceClass => _connection?.DeviceClass;

    /// <summary>Sets the display up anew, as far as that is possible.</summary>
    internal ICharacterLcd Connect() => _lent ?? new AdapterLcd(_connection!.Device, Size);

    internal void Disconnect() => _connection?.Close();
}
