using System.Net;

namespace LogoGen.Network;

/// <summary>A serial line or a TCP connection with Modbus units on it. Creating one touches nothing.</summary>
/// <remarks>All units of a process that name one serial port, or one host and port, take turns on one line or connection.</remarks>
public abstract class ModbusBus
{
    private protected ModbusBus()
    {
    }

    /// <summary>In an RTU frame, unit 0 is the broadcast, which nobody answers.</summary>
    internal virtual int LowestUnit => 1;

    internal virtual bool IsSerial => false;

    internal abstract TimeSpan DefaultReplyTimeout { get; }

    /// <summary>Whether the port itself can be dead without an error to show it.</summary>
    internal abstract bool CanDieSilently { get; }

    /// <summary>Modbus RTU on a serial line.</summary>
    public static ModbusBus Rtu(SerialLine line)
    {
        ArgumentNullException.ThrowIfNull(line);
        return new SerialBus(line);
    }

    /// <summary>Modbus TCP, to a device or a gateway.</summary>
    /// <param name="host">An IP address or a host name.</param>
    /// <param name="port">Usually 502.</param>
    public static ModbusBus Tcp(string host, int port) => new TcpBus(host, port);

    /// <summary>The frames of Modbus RTU on a TCP connection, to a converter that passes them to its serial line as they are.</summary>
    /// <param name="host">An IP address or a host name.</param>
    /// <param name="port">The converter's port.</param>
    public static ModbusBus RtuOverTcp(string host, int port) => new RtuOverTcpBus(host, port);

    /// <summary>The path of the serial port, or the host and the port.</summary>
    public abstract override string ToString();

    /// <summary>Whether both describe the same line or connection.</summary>
    /// <exception cref="IOException">They do, but disagree about its settings.</exception>
    internal abstract bool IsSameAs(ModbusBus other);

    internal abstract IPort OpenPort(SharedFiles files, TimeSpan timeout, CancellationToken cancellation);

    internal abstract IModbusMaster CreateMaster();

    private sealed class SerialBus(SerialLine line) : ModbusBus
    {
        internal override TimeSpan DefaultReplyTimeout => TimeSpan.FromMilliseconds(200);

        internal override bool CanDieSilently => false;

        internal override bool IsSerial => true;

        private SerialLine Line => line;

        public override string ToString() => line.Path;

        internal override bool IsSameAs(ModbusBus other)
        {
            if (other is not SerialBus { Line: var otherLine } || SerialPort.Resolve(otherLine.Path) != SerialPort.Resolve(line.Path))
            {
                return false;
            }

            if (otherLine with { Path = line.Path } != line)
            {
                throw new IOException($"Another device uses {line.Path} with other settings. Give all the same Baud, Parity, StopBits, Echo and Rs485.");
            }

            return true;
        }

        internal override IPort OpenPort(SharedFiles files, TimeSpan timeout, CancellationToken cancellation) => SerialPort.Open(line, files);

        internal override IModbusMaster CreateMaster() => new RtuMaster(LineTiming.Of(line), line.Echo);
    }

    private abstract class NetworkBus : ModbusBus
    {
        private readonly DnsEndPoint _address;

        protected NetworkBus(string host, int port)
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(host);
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(port);
            _address = new DnsEndPoint(host, port);
        }

        internal override TimeSpan DefaultReplyTimeout => TimeSpan.FromMilliseconds(400);

        internal override bool CanDieSilently => true;

        public override string ToString() => $"{_address.Host}:{_address.Port}";

        internal override bool IsSameAs(ModbusBus other) =>
            other.GetType() == GetType() && ToString().Equals(other.ToString(), StringComparison.OrdinalIgnoreCase);

        internal override IPort OpenPort(SharedFiles files, TimeSpan timeout, CancellationToken cancellation) =>
            TcpPort.Connect(_address, timeout, cancellation);
    }

    private sealed class TcpBus(string host, int port) : NetworkBus(host, port)
    {
        internal override int LowestUnit => 0;

        internal override IModbusMaster CreateMaster() => new TcpMaster();
    }

    private sealed class RtuOverTcpBus(string host, int port) : NetworkBus(host, port)
    {
        internal override IModbusMaster CreateMaster() => new RtuMaster(timing: default, echo: null);
    }
}
