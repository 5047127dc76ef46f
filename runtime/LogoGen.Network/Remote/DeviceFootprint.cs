using System.Net;
using LogoGen.CodeGeneration;

namespace LogoGen.Network;

/// <summary>A network output that is written to a device.</summary>
/// <param name="Place">Where it goes, in the same words in every program.</param>
/// <param name="Terminal">The NQ.</param>
internal sealed record RemoteOutput(string Place, Terminal Terminal);

/// <summary>What the exchange with one of a program's devices switches and feeds.</summary>
/// <param name="program">The program.</param>
/// <param name="device">One of its devices.</param>
/// <param name="otherAddress">Where the device is, if not where the program says.</param>
internal sealed class DeviceFootprint(ProgramInfo program, RemoteDevice device, DnsEndPoint? otherAddress)
{
    /// <summary>The device by its address, which a program cannot rename.</summary>
    public string Place => device is ModbusDevice modbus ? $"unit {modbus.Unit} on {Address}" : Address;

    public IEnumerable<RemoteOutput> Outputs => device.Writes.SelectMany(OutputsIn);

    private bool IsSerial => device is ModbusDevice { Line: not null } && otherAddress is null;

    private string Address => IsSerial ? device.Host : $"{otherAddress?.Host ?? device.Host}:{otherAddress?.Port ?? device.Port}";

    public void AddTo(Footprint footprint)
    {
        footprint.Outputs.AddRange(Outputs.Select(output => new DrivenOutput(output.Place, RemoteOutputs.Describe(program, output.Terminal))));
        footprint.Inputs.AddRange(device.Reads.Select(read => read.Local).Where(local => local.Area != MemoryArea.V).Select(InputAt));
        footprint.DeviceClasses.AddRange(IsSerial ? [DeviceClass.Serial] : []);
    }

    private static Terminal InputAt(MemoryRange local) =>
        new(local.Area == MemoryArea.NI ? TerminalKind.NI : TerminalKind.NAI, (local.Start / local.Length) + 1);

    private IEnumerable<RemoteOutput> OutputsIn(RemoteWrite write)
    {
        if (write.Local.Area == MemoryArea.NQ)
        {
            yield return new RemoteOutput(PlaceOf(write.Remote, offset: 0), new Terminal(TerminalKind.NQ, write.Local.Start + 1));
        }

        // A transfer may carry the bits that network outputs have in variable memory.
        foreach (TerminalLink link in program.TerminalLinks.Where(link => link.Terminal.Kind == TerminalKind.NQ && write.Local.Area == MemoryArea.V))
        {
            int offset = (Bits.InByte * link.Address) + link.Bit - write.Local.Start;
            if (offset >= 0 && offset < write.Local.Length)
            {
                yield return new RemoteOutput(PlaceOf(write.Remote, offset), link.Terminal);
            }
        }
    }

    private string PlaceOf(MemoryRange remote, int offset) =>
        $"bit {remote.Start + offset} in {remote.Area}{(remote.Area == MemoryArea.DataBlock ? remote.Block : null)} of {Place}";
}
