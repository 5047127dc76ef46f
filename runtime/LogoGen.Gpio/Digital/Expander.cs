using System.Device.I2c;

namespace LogoGen.Gpio;

/// <summary>A port expander on I2C. It is exchanged every 5 ms by default.</summary>
/// <remarks>
/// The expanders of Iot.Device.Bindings are not used: their constructors clear the outputs, which switches on every relay of an
/// active-low board, and they write one pin at a time.
/// </remarks>
public abstract class Expander : DigitalDevice
{
    private readonly Connection<I2cDevice> _connection;
    private readonly string[] _pins;

    private protected Expander(string chip, Connection<I2cDevice> connection, string[] pins)
        : base($"the {chip} {connection.Place}", TimeSpan.FromMilliseconds(5)) => (_connection, _pins) = (connection, pins);

    internal override string? Place => _connection.UniquePlace;

    internal override DeviceClass? DeviceClass => _connection.DeviceClass;

    internal override bool SetsUpAllPins => true;

    internal override string? Objection(Line line) =>
        line.Pin.Number is null || line.Pin.Name is null ? $"the chip has pins 0 to {_pins.Length - 1}, or {_pins[0]} to {_pins[^1]}."
        : line.CountsEdges ? "an expander is too slow to count edges. Use a GPIO line of the board."
        : null;

    internal override IPort Claim(IReadOnlyList<Line> lines, ulong levels)
    {
        try
        {
            ExpanderPort port = CreatePort(_connection, lines);
            port.Start(levels);
            return port;
        }
        catch
        {
            _connection.Close();
            throw;
        }
    }

    private protected abstract ExpanderPort CreatePort(Connection<I2cDevice> connection, IReadOnlyList<Line> lines);

    private protected override DigitalPin PinAt(int number) => new(this, number, _pins.ElementAtOrDefault(number));

    private protected override DigitalPin PinNamed(string name) =>
        Array.FindIndex(_pins, pin => pin.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and int number ? PinAt(number) : base.PinNamed(name);
}
