using System.Net;
using LogoGen.CodeGeneration;

namespace LogoGen.Network;

/// <summary>A Modbus device, as a unit on a bus that it may share with others.</summary>
internal sealed class ModbusDeviceClient : IDeviceClient
{
    // How long the controller waits for its services when it ends.
    private static readonly TimeSpan TimeToEnd = TimeSpan.FromSeconds(5);

    private readonly ModbusUnit _unit;
    private readonly DeviceBlock[] _blocks;
    private readonly OutputRun[] _runs;

    /// <param name="device">The device.</param>
    /// <param name="otherAddress">Where to look for it instead. A device on a serial line is then behind a converter.</param>
    /// <param name="writes">What is written to it.</param>
    /// <param name="files">Passes a serial line on in a swap.</param>
    public ModbusDeviceClient(ModbusDevice device, DnsEndPoint? otherAddress, ExchangePlan writes, SharedFiles files)
    {
        ModbusBus bus = BusOf(device, otherAddress);
        ModbusOptions options = new() { Refresh = device.Refresh, CoilFunction = device.CoilFunction, RegisterFunction = device.RegisterFunction };
        _unit = new ModbusUnit(bus, device.Unit, options) { ReplyTimeout = device.Timeout, Patience = PatienceOf(device), Files = files };
        _blocks = writes.Blocks;
        _runs = Array.ConvertAll(_blocks, block => CreateRun(block, writes));
        Address = bus.ToString();
    }

    public string Address { get; }

    public void Begin(CancellationToken cancellation)
    {
        _unit.Open();
        _unit.TakeTurn(cancellation);
    }

    public void Read(DeviceBlock block)
    {
        ModbusTable table = TableOf(block.Range.Area);
        _unit.Read(table, block.Range.Start / table.Width(), block.Range.Length / table.Width(), block.Data);
    }

    public bool Write()
    {
        bool hasSent = false;
        for (int index = 0; index < _runs.Length; index++)
        {
            _blocks[index].Data.CopyTo(_runs[index].Data, 0);
            hasSent |= _unit.Write(_runs[index]);
        }

        return hasSent;
    }

    public void Probe() => _unit.Probe();

    public void End(bool hasFailed) => _unit.EndTurn();

    public void Dispose() => _unit.Close();

    private static ModbusBus BusOf(ModbusDevice device, DnsEndPoint? otherAddress)
    {
        if (device.Line is { } line && otherAddress is null)
        {
            Parity parity = line.Parity switch { 'E' => Parity.Even, 'O' => Parity.Odd, _ => Parity.None };
            SerialLine serial = new(device.Host) { Baud = line.Baud, Parity = parity, StopBits = line.StopBits, Echo = line.Echo, Rs485 = line.Rs485 };
            return ModbusBus.Rtu(serial);
        }

        DnsEndPoint address = otherAddress ?? new DnsEndPoint(device.Host, device.Port);
        return device.IsRtu ? ModbusBus.RtuOverTcp(address.Host, address.Port) : ModbusBus.Tcp(address.Host, address.Port);
    }

    /// <summary>Waiting for a turn does not take a link down. But a silent neighbour must not keep an NQ from going off at the end.</summary>
    private static TimeSpan PatienceOf(ModbusDevice device) =>
        device.Writes.Exists(write => write.Local.Area == MemoryArea.NQ) ? TimeToEnd : Times.Longer(TimeToEnd, 3 * device.Timeout);

    private static OutputRun CreateRun(DeviceBlock block, ExchangePlan plan)
    {
        ModbusTable table = TableOf(block.Range.Area);
        int width = table.Width();
        OutputRun run = new(table, block.Range.Start / width, block.Range.Length / width);
        foreach (BlockPart part in plan.PartsOf(block))
        {
            run.KeepTogether(part.Bit / width, part.Local.Length / width);
        }

        return run;
    }

    private static ModbusTable TableOf(MemoryArea area) => area switch
    {
        MemoryArea.Coils => ModbusTable.Coils,
        MemoryArea.DiscreteInputs => ModbusTable.DiscreteInputs,
        MemoryArea.HoldingRegisters => ModbusTable.HoldingRegisters,
        _ => ModbusTable.InputRegisters,
    };
}
