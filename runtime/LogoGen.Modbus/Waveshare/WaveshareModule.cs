using LogoGen.Gpio;
using LogoGen.Network;

namespace LogoGen.Modbus;

/// <summary>A Modbus module of Waveshare with 8 channels. They are numbered from 1, as on its terminals.</summary>
public abstract class WaveshareModule : ModbusModule
{
    private const int ChannelCount = 8;

    // Where a model has modes, each channel has a holding register for its own.
    private const int FirstMode = 0x1000;

    private protected WaveshareModule(string model, ModbusBus bus, int unit)
        : base($"the Waveshare {model}", bus, unit)
    {
    }

    /// <inheritdoc/>
    protected internal override string? Objection(ModuleChannel channel, bool isOutput) =>
        channel is ModbusChannel { Address: < 0 or >= ChannelCount } ? $"it has channels 1 to {ChannelCount}." : base.Objection(channel, isOutput);

    private protected static ModbusChannel Millivolts(ModbusChannel register, string name) =>
        register with { Name = name, FullScale = 10_000, Highest = null };

    private protected static ModbusChannel Microamperes(ModbusChannel register, string name) =>
        register with { Name = name, FullScale = 20_000, Highest = null };

    private protected DigitalPin CoilPin(string kind, int number) => Digital(ModbusChannel.Coil(number - 1) with { Name = $"{kind} {number}" });

    private protected DigitalPin InputPin(int number) => Digital(ModbusChannel.DiscreteInput(number - 1) with { Name = $"input {number}" });

    private protected ushort GetMode(ModbusChannel channel) => ReadHoldingRegister(FirstMode + channel.Address);

    private protected void SetMode(ModbusChannel channel, ushort mode) => WriteHoldingRegister(FirstMode + channel.Address, mode);

    /// <summary>In its other modes an output follows the input of the same number, and may ignore a command that it acknowledges.</summary>
    private protected void PutCoilsInNormalMode(IReadOnlyList<ModbusChannel> bound)
    {
        const ushort Normal = 0;
        foreach (ModbusChannel coil in bound.Where(channel => channel.Table == ModbusTable.Coils && GetMode(channel) != Normal))
        {
            SetMode(coil, Normal);
            if (GetMode(coil) != Normal)
            {
                throw new InvalidDataException($"Its {coil.Name} follows an input, and cannot be put in normal mode.");
            }
        }
    }
}
