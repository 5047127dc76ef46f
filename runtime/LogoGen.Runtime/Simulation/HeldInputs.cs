using System.Buffers.Binary;

namespace LogoGen;

/// <summary>The scheduled values of network inputs that read variable memory. Each scan loads those anew, so the values have to be there.</summary>
internal sealed class HeldInputs(LogoProgram program)
{
    private readonly Dictionary<TerminalLink, long> _values = [];

    public void Hold(SignalInfo signal, long value)
    {
        foreach (TerminalLink link in program.Info.TerminalLinks)
        {
            if (link.IsInput && link.Terminal == signal.Terminal)
            {
                _values[link] = value;
            }
        }
    }

    public void Store()
    {
        foreach ((TerminalLink link, long value) in _values)
        {
            Span<byte> place = program.Image.V[link.Address..];
            if (link.Terminal.IsAnalog)
            {
                BinaryPrimitives.WriteInt16BigEndian(place, (short)value);
            }
            else
            {
                place[0] = (byte)((place[0] & ~(1 << link.Bit)) | ((int)value << link.Bit));
            }
        }
    }
}
