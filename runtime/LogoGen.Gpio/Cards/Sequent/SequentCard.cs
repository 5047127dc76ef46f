using System.Device.I2c;

namespace LogoGen.Gpio;

/// <summary>A stackable card of Sequent Microsystems, on I2C. Its pins are numbered from 1, as on its terminals.</summary>
public abstract class SequentCard : IOModule
{
    private const int HighestStackLevel = 7;

    private readonly Connection<I2cDevice> _connection;

    private protected SequentCard(string card, Connection<I2cDevice> connection)
        : base($"the Sequent {card} {connection.Place}", TimeSpan.FromMilliseconds(10))
    {
        _connection = connection;
        Registers = new SequentRegisters(connection);
    }

    /// <inheritdoc/>
    protected override string? Location => _connection.UniquePlace;

    internal override DeviceClass? DeviceClass => _connection.DeviceClass;

    private protected SequentRegisters Registers { get; }

    /// <inheritdoc/>
    protected internal override string? Objection(ModuleChannel channel, bool isOutput) => ((SequentChannel)channel).Objection(isOutput);

    /// <inheritdoc/>
    protected internal override void Close() => _connection.Close();

    /// <summary>The address of a card whose addresses rise with the stack level.</summary>
    private protected static int Above(int lowest, int stack)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(stack);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stack, HighestStackLevel);
        return lowest + stack;
    }

    /// <summary>The address of a card whose jumpers pull address pins low, so that level 0 has the highest.</summary>
    private protected static int Below(int highest, int stack) => highest - Above(0, stack);
}
