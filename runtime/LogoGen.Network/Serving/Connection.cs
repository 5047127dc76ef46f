using System.Net;
using System.Net.Sockets;

namespace LogoGen.Network;

/// <summary>One client of a server: it cuts what arrives into frames and sends the replies, and never blocks.</summary>
internal sealed class Connection(Socket socket, IPAddress address, ISession session, ControllerMemory memory, long now)
{
    // Room for a few frames, so that pipelined requests are read and answered together.
    private const int BufferLength = 2 * IsoFrame.MaxLength;

    private readonly byte[] _received = new byte[BufferLength];
    private readonly byte[] _replies = new byte[BufferLength];
    private int _receivedLength;
    private int _repliesLength;
    private long _frameStart = now;

    public Socket Socket { get; } = socket;

    public IPAddress Address { get; } = address;

    /// <summary>When the last whole frame came, or else the connection, in milliseconds.</summary>
    public long LastHeard { get; private set; } = now;

    public bool HasSpoken { get; private set; }

    /// <summary>Whether it sent something that is not the protocol.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>Whether a reply is held back until the scan has taken its write, so that the client's next read shows it.</summary>
    public bool AwaitsScan { get; private set; }

    /// <summary>Whether the client has yet to take replies. Nothing more is read until it does.</summary>
    public bool AwaitsClient => _repliesLength > 0 && !AwaitsScan;

    /// <summary>What another process needs to go on with it; null while a request or its reply is under way.</summary>
    public SessionState? State => IsReady && _receivedLength == 0 && !IsBroken ? session.Save() : null;

    // A broadcast has no reply, but waits for its scan like any write.
    private bool IsReady => _repliesLength == 0 && !AwaitsScan;

    /// <summary>The milliseconds for which a request has been on its way in, or its reply on its way out.</summary>
    public long StalledFor(long now) => _receivedLength + _repliesLength > 0 ? now - _frameStart : 0;

    /// <summary>Does what can be done now.</summary>
    /// <returns>False once the connection is to be closed.</returns>
    public bool Advance(long now)
    {
        if (IsReady && !Receive(now))
        {
            return false;
        }

        do
        {
            AwaitsScan = memory.IsWriting;
            if (memory.HasLostWrite || (!AwaitsScan && !Send()))
            {
                return false;
            }
        }
        while (IsReady && AnswerFrames(now));

        return !IsBroken || _repliesLength > 0;
    }

    private bool Receive(long now)
    {
        _frameStart = _receivedLength == 0 ? now : _frameStart;
        int count = Socket.Receive(_received.AsSpan(_receivedLength), SocketFlags.None, out SocketError error);
        _receivedLength += count;
        return count > 0 || error == SocketError.WouldBlock;
    }

    private bool Send()
    {
        SocketError error = SocketError.Success;
        int count = _repliesLength == 0 ? 0 : Socket.Send(_replies.AsSpan(0, _repliesLength), SocketFlags.None, out error);
        _replies.AsSpan(count.._repliesLength).CopyTo(_replies);
        _repliesLength -= count;
        return error is SocketError.Success or SocketError.WouldBlock;
    }

    /// <summary>Answers whole frames up to the first write, and tells whether there were any.</summary>
    private bool AnswerFrames(long now)
    {
        int taken = 0;
        while (!IsBroken && _replies.Length - _repliesLength >= session.MaxFrameLength && (taken == 0 || !memory.IsWriting))
        {
            ReadOnlySpan<byte> rest = _received.AsSpan(taken.._receivedLength);
            int length = session.Measure(rest);
            if (length == 0 || length > rest.Length)
            {
                break;
            }

            int replyLength = length < 0 ? -1 : session.Answer(rest[..length], _replies.AsSpan(_repliesLength));
            IsBroken = replyLength < 0;
            if (!IsBroken)
            {
                (taken, _repliesLength) = (taken + length, _repliesLength + replyLength);
                (LastHeard, _frameStart, HasSpoken) = (now, now, true);
            }
        }

        _received.AsSpan(taken.._receivedLength).CopyTo(_received);
        _receivedLength -= taken;
        return taken > 0;
    }
}
