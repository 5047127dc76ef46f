using System.Buffers.Binary;
using LogoGen.Gpio;
using LogoGen.Network;

namespace LogoGen.Modbus;

/// <summary>An I/O module on Modbus RTU or TCP, whose coils and registers are pins for a <see cref="Wiring"/>. It is polled every 20 ms by default.</summary>
/// <remarks>
/// Addresses are those on the wire, from 0. Neighbouring ones go in one request, and one that is not bound is never written. The modules of one
/// bus take turns, so where a round of all of them takes longer than the <see cref="IODevice.Interval"/>, the line sets the pace.
/// </remarks>
public class ModbusModule : IOModule
{
    private static readonly TimeSpan LongestReplyTimeout = TimeSpan.FromHours(1);

    private readonly ModbusBus _bus;
    private readonly int _number;
    private ModbusUnit? _unit;
    private ModuleRequests? _requests;
    private ModbusChannel[] _bound = [];
    private int? _setUpInLink;

    /// <summary>Describes a module. Nothing is contacted until the controller starts.</summary>
    /// <param name="bus">Its serial line or connection.</param>
    /// <param name="unit">Its address on the bus, up to 255. Only Modbus TCP has a unit 0.</param>
    public ModbusModule(ModbusBus bus, int unit)
        : this(bus, unit, $"unit {unit} on {bus}")
    {
    }

    /// <summary>Describes a module of a known make.</summary>
    /// <param name="name">What messages call it, such as "the relay module". They add the unit and the bus.</param>
    /// <param name="bus">Its serial line or connection.</param>
    /// <param name="unit">Its address on the bus, up to 255. Only Modbus TCP has a unit 0.</param>
    protected ModbusModule(string name, ModbusBus bus, int unit)
        : this(bus, unit, $"{name} at unit {unit} on {bus}")
    {
    }

    private ModbusModule(ModbusBus bus, int unit, string fullName)
        : base(fullName, TimeSpan.FromMilliseconds(20))
    {
        ArgumentNullException.ThrowIfNull(bus);
        ArgumentOutOfRangeException.ThrowIfLessThan(unit, bus.LowestUnit);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(unit, byte.MaxValue);
        (_bus, _number, ReplyTimeout) = (bus, unit, bus.DefaultReplyTimeout);
    }

    /// <summary>When and with which functions outputs are written, and the order of the words of a 32-bit value.</summary>
    public ModbusOptions Options
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new();

    /// <summary>How long one request waits for its reply, besides the time of the bytes: by default 200 ms on a serial line and 400 ms on TCP.</summary>
    public TimeSpan ReplyTimeout
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, TimeSpan.Zero);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, LongestReplyTimeout);
            field = value;
        }
    }

    /// <summary>
    /// Whether a safe value counts only once it has been read back, which is the default. Turn it off for a module whose outputs read as
    /// something other than what was written. One that refuses to read them needs no setting.
    /// </summary>
    public bool ReadBack { get; init; } = true;

    /// <inheritdoc/>
    protected sealed override string Location => $"unit {_number} on {_bus}";

    /// <inheritdoc/>
    protected internal sealed override bool SwitchesTogether => !Requests.HasCoilsApart;

    internal override DeviceClass? DeviceClass => _bus.IsSerial ? LogoGen.DeviceClass.Serial : null;

    private ModbusUnit Unit => _unit ?? throw new InvalidOperationException("The module is not open.");

    private ModuleRequests Requests => _requests ?? throw new InvalidOperationException("The module is not open.");

    /// <summary>A coil, for an output or an input.</summary>
    public DigitalPin Coil(int address) => Digital(ModbusChannel.Coil(address));

    /// <summary>A discrete input.</summary>
    public DigitalPin DiscreteInput(int address) => Digital(ModbusChannel.DiscreteInput(address));

    /// <summary>One bit of an input register, for an input. Bit 0 is the least significant.</summary>
    public DigitalPin InputRegisterBit(int address, int bit) => Digital(ModbusChannel.OfRegisterBit(ModbusTable.InputRegisters, address, bit));

    /// <summary>One bit of a holding register, for an input. Bit 0 is the least significant.</summary>
    public DigitalPin HoldingRegisterBit(int address, int bit) => Digital(ModbusChannel.OfRegisterBit(ModbusTable.HoldingRegisters, address, bit));

    /// <summary>An input register. Unless the wiring names a range, its 0 to 1000 are the terminal's.</summary>
    public AnalogInputPin InputRegister(int address, RegisterType type = RegisterType.Int16) => AnalogInput(ModbusChannel.InputRegister(address, type));

    /// <summary>A holding register that is read. Unless the wiring names a range, its 0 to 1000 are the terminal's.</summary>
    public AnalogInputPin HoldingRegister(int address, RegisterType type = RegisterType.Int16) => AnalogInput(ModbusChannel.HoldingRegister(address, type));

    /// <summary>A holding register that is written. It gets the terminal's 0 to 1000, or the range of <see cref="AnalogOutputPin.Between"/>.</summary>
    public AnalogOutputPin OutputRegister(int address, RegisterType type = RegisterType.Int16) => AnalogOutput(ModbusChannel.HoldingRegister(address, type));

    /// <summary>Checks or sets the module's settings, before its channels are first used and again after it has been out of reach.</summary>
    /// <param name="bound">The channels that are bound, as inputs or as outputs.</param>
    /// <exception cref="InvalidDataException">The module is set up in a way that cannot be used.</exception>
    protected virtual void SetUp(IReadOnlyList<ModbusChannel> bound)
    {
    }

    /// <summary>Reads a setting, for <see cref="SetUp"/>.</summary>
    protected ushort ReadHoldingRegister(int address)
    {
        RequireAddress(address);
        Span<byte> data = stackalloc byte[sizeof(ushort)];
        Unit.Read(ModbusTable.HoldingRegisters, address, 1, data);
        return BinaryPrimitives.ReadUInt16BigEndian(data);
    }

    /// <summary>Writes a setting, for <see cref="SetUp"/>.</summary>
    protected void WriteHoldingRegister(int address, ushort value)
    {
        RequireAddress(address);
        Span<byte> data = stackalloc byte[sizeof(ushort)];
        BinaryPrimitives.WriteUInt16BigEndian(data, value);
        Unit.Write(ModbusTable.HoldingRegisters, address, 1, data);
    }

    /// <inheritdoc/>
    protected internal override string? Objection(ModuleChannel channel, bool isOutput) =>
        channel is ModbusChannel known ? known.Objection(isOutput) : $"it is no {nameof(ModbusChannel)}.";

    /// <inheritdoc/>
    protected internal sealed override void Open(IReadOnlyList<ModuleChannel> inputs, IReadOnlyList<ModuleChannel> outputs)
    {
        if (Interval == TimeSpan.Zero)
        {
            throw new ControllerException($"The scan must not wait for a reply, so {this} needs an Interval (Poll, in a board file) above zero.");
        }

        _bound = [.. inputs.Concat(outputs).Cast<ModbusChannel>()];
        _setUpInLink = null;
        _unit = new ModbusUnit(_bus, _number, Options) { ReplyTimeout = ReplyTimeout, Patience = Timeout, Files = Files };
        _requests = new ModuleRequests(_unit, inputs.Cast<ModbusChannel>(), outputs.Cast<ModbusChannel>(), Options.WordOrder, ReadBack);
        _unit.Open();
    }

    /// <inheritdoc/>
    protected internal sealed override void BeginExchange() => Unit.TakeTurn();

    /// <inheritdoc/>
    protected internal sealed override void Write(ReadOnlySpan<double> values, WriteReason reason)
    {
        SetUpIfDue();
        Requests.Write(values, reason);
    }

    /// <inheritdoc/>
    protected internal sealed override void Read(Span<double> values)
    {
        SetUpIfDue();
        Requests.Read(values);
    }

    /// <inheritdoc/>
    protected internal sealed override void EndExchange() => Unit.EndTurn();

    /// <inheritdoc/>
    protected internal sealed override void Close() => _unit?.Close();

    private static void RequireAddress(int address)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(address);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(address, ushort.MaxValue);
    }

    private void SetUpIfDue()
    {
        int link = Unit.CurrentLink();
        if (_setUpInLink == link)
        {
            return;
        }

        try
        {
            SetUp(_bound);
        }
        catch (RefusalException refusal)
        {
            throw new InvalidDataException($"Its settings cannot be reached. {refusal.Message} Check that this unit is of that make.", refusal);
        }

        _setUpInLink = link;
    }
}
