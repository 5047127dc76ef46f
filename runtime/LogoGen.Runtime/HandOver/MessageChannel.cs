using System.Buffers.Binary;
using System.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>Is told of each message that a process has sent or received.</summary>
internal delegate void MessageObserver(MessageKind kind);

/// <summary>Messages between two processes: a kind, a length and the content. One thread uses it at a time.</summary>
/// <remarks>Whatever goes wrong is a <see cref="ControllerException"/>, and no call waits for longer than it is told to.</remarks>
/// <param name="socket">The connection.</param>
/// <param name="peer">What messages call the other process, at the start of a sentence.</param>
internal sealed class MessageChannel(LocalSocket socket, string peer) : IDisposable
{
    private const int HeaderLength = 1 + sizeof(int);
    private const int LongestMessage = 256 << 20;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(5);

    private readonly MemoryStream _outgoing = new(capacity: 16 << 10);

    /// <summary>Called every few milliseconds of a wait. It may throw to end the wait.</summary>
    public Action? WhileWaiting { get; set; }

    public MessageObserver? Observer { get; init; }

    /// <summary>Takes the files that come before a message.</summary>
    public SharedFiles? Files { get; init; }

    public LocalSocket.Credentials Peer => socket.Peer;

    public void Send(MessageKind kind, TimeSpan patience, Action<BinaryWriter>? write = null)
    {
        Transmit(kind, patience, write, file: null);
        Observer?.Invoke(kind);
    }

    /// <summary>Sends the whole pool, ahead of a message.</summary>
    public void SendFiles(SharedFiles files, TimeSpan patience)
    {
        foreach (string name in files.Pooled)
        {
            using SafeFileHandle? file = files.Take(name);
            Transmit(MessageKind.File, patience, writer => writer.Write(name), file);
        }
    }

    /// <summary>Says why this process goes no further, if the other still listens.</summary>
    public void Refuse(string reason)
    {
        try
        {
            Transmit(MessageKind.Refusal, Tick, writer => writer.Write(reason), file: null);
        }
        catch (ControllerException)
        {
            // It will see the connection end instead.
        }
    }

    /// <summary>The content of the next message, which must be of a kind.</summary>
    public BinaryReader Receive(MessageKind expected, TimeSpan patience)
    {
        BinaryReader content = ReceiveAny(patience, out MessageKind kind);
        return kind == expected ? content : throw new ControllerException($"{peer} sent {kind} in place of {expected}.");
    }

    public BinaryReader ReceiveAny(TimeSpan patience, out MessageKind kind)
    {
        long start = Stopwatch.GetTimestamp();
        BinaryReader content;
        do
        {
            content = ReceiveOne(start, patience, out kind);
        }
        while (kind == MessageKind.File);

        if (kind == MessageKind.Refusal)
        {
            throw new ControllerException(content.ReadString());
        }

        Observer?.Invoke(kind);
        return content;
    }

    /// <summary>Waits until the other process has closed the connection, which it does last of all.</summary>
    /// <returns>Whether it has.</returns>
    public bool AwaitEnd(TimeSpan patience)
    {
        Span<byte> ignored = stackalloc byte[256];
        SafeFileHandle? file = null;
        try
        {
            long start = Stopwatch.GetTimestamp();
            while (socket.Receive(ignored, ref file) > 0 || Stopwatch.GetElapsedTime(start) < patience)
            {
                WhileWaiting?.Invoke();
                socket.AwaitReadable(Tick);
            }

            return false;
        }
        catch (IOException)
        {
            return true;
        }
        finally
        {
            file?.Dispose();
        }
    }

    /// <summary>Waits for the end of the other process, and kills one that takes too long.</summary>
    /// <returns>Whether it is known to have ended.</returns>
    public bool EnsureEnd(int process, TimeSpan patience)
    {
        if (AwaitEnd(patience))
        {
            return true;
        }

        // A process in another namespace has the number 0, which would stand for this one's whole group.
        bool isKilled = process > 0 && process != Environment.ProcessId && Libc.SendSignal(process, Libc.Kill) == 0;
        return isKilled && AwaitEnd(Protocol.LongestPause);
    }

    public void Dispose()
    {
        socket.Dispose();
        _outgoing.Dispose();
    }

    private void Transmit(MessageKind kind, TimeSpan patience, Action<BinaryWriter>? write, SafeFileHandle? file)
    {
        _outgoing.SetLength(HeaderLength);
        _outgoing.Position = HeaderLength;
        write?.Invoke(new BinaryWriter(_outgoing));
        Span<byte> rest = _outgoing.GetBuffer().AsSpan(0, (int)_outgoing.Length);
        rest[0] = (byte)kind;
        BinaryPrimitives.WriteInt32LittleEndian(rest[1..], rest.Length - HeaderLength);
        try
        {
            for (long start = Stopwatch.GetTimestamp(); !rest.IsEmpty;)
            {
                int count = socket.Send(rest, rest.Length == _outgoing.Length ? file : null);
                rest = rest[count..];
                if (count == 0 && !socket.AwaitWritable(Tick))
                {
                    RequirePatience(start, patience);
                }
            }
        }
        catch (IOException exception)
        {
            throw Lost(exception);
        }
    }

    private BinaryReader ReceiveOne(long start, TimeSpan patience, out MessageKind kind)
    {
        SafeFileHandle? file = null;
        try
        {
            Span<byte> header = stackalloc byte[HeaderLength];
            Fill(header, ref file, start, patience);
            kind = (MessageKind)header[0];
            int length = BinaryPrimitives.ReadInt32LittleEndian(header[1..]);
            if (kind is < MessageKind.Refusal or > MessageKind.Running || length is < 0 or > LongestMessage)
            {
                throw new ControllerException($"{peer} does not speak LogoGen's hand-over.");
            }

            byte[] bytes = new byte[length];
            Fill(bytes, ref file, start, patience);
            BinaryReader content = new(new MemoryStream(bytes));
            if (kind == MessageKind.File)
            {
                Files?.Pool(content.ReadString(), file ?? throw new IOException("An open file did not arrive. Raise the limit of open files"));
            }

            return content;
        }
        catch (IOException exception)
        {
            throw Lost(exception);
        }
        finally
        {
            file?.Dispose();
        }
    }

    private void Fill(Span<byte> rest, ref SafeFileHandle? file, long start, TimeSpan patience)
    {
        while (!rest.IsEmpty)
        {
            int count = socket.Receive(rest, ref file);
            rest = rest[count..];
            if (count == 0 && !socket.AwaitReadable(Tick))
            {
                RequirePatience(start, patience);
            }
        }
    }

    private void RequirePatience(long start, TimeSpan patience)
    {
        WhileWaiting?.Invoke();
        if (Stopwatch.GetElapsedTime(start) > patience)
        {
            throw new ControllerException($"{peer} did not answer within {(int)patience.TotalSeconds} s.");
        }
    }

    private ControllerException Lost(IOException cause) =>
        new(cause is EndOfStreamException ? $"{peer} has ended." : $"{peer} cannot be reached: {cause.Message}.", cause);
}
