using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;

namespace LogoGen.SystemTests.Deployment;

/// <summary>What the conveyor's program maps.</summary>
/// <param name="Parts">A retentive count of pulses on an ordinary input.</param>
/// <param name="Turns">A count of pulses on a fast input, which is not retentive.</param>
/// <param name="Boots">A retentive count of M8.</param>
internal sealed record Counts(int Parts, int Turns, int Boots);

/// <summary>One Modbus connection to the conveyor. It never connects again, so it notices a server that has let go of it.</summary>
internal sealed class Hmi : IDisposable
{
    private readonly TcpClient _client = new() { ReceiveTimeout = 30_000 };

    public Hmi(BareSystem board) => _client.Connect(IPAddress.Loopback, board.ModbusPort);

    public Counts Counts => new(ReadDoubleWord(0), ReadDoubleWord(4), ReadDoubleWord(8));

    /// <summary>How long the belt has run, in the steps of its timer.</summary>
    public int Shift => ReadDoubleWord(12);

    public static Counts Read(BareSystem board)
    {
        using Hmi hmi = new(board);
        return hmi.Counts;
    }

    public void Dispose() => _client.Dispose();

    private int ReadDoubleWord(int address)
    {
        byte[] answer = new byte[13];
        _client.GetStream().Write([0, 1, 0, 0, 0, 6, 1, 3, 0, (byte)(address / 2), 0, 2]);
        _client.GetStream().ReadExactly(answer);
        return BinaryPrimitives.ReadInt32BigEndian(answer.AsSpan(9));
    }
}
