using System.Buffers.Binary;

namespace LogoGen.Network;

/// <summary>The ISO-on-TCP connection of one S7 client: it is opened for any pair of TSAPs, and then carries messages.</summary>
internal sealed class S7Session(S7Map map, IServedMemory memory) : ISession
{
    private const byte MinSizeCode = 7;

    private readonly byte[] _message = new byte[S7Message.MaxLength];
    private int _messageLength;
    private bool _isTooLong;
    private bool _isLastUnit;

    // What is still to come of a packet that is too long to be taken in one piece.
    private int _packetLeft;
    private S7Responder? _responder;

    public int MaxFrameLength => IsoFrame.MaxLength;

    public int Measure(ReadOnlySpan<byte> received)
    {
        if (_responder is null)
        {
            return IsoFrame.Measure(received);
        }

        return Math.Min(_packetLeft > 0 ? _packetLeft : IsoFrame.MeasureAny(received), MaxFrameLength);
    }

    public int Answer(ReadOnlySpan<byte> frame, Span<byte> reply)
    {
        if (_responder is null)
        {
            return IsoFrame.KindOf(frame) == IsoFrame.ConnectionRequest ? Confirm(frame, reply) : -1;
        }

        if (_packetLeft > 0)
        {
            _packetLeft -= frame.Length;
        }
        else if (IsoFrame.IsData(frame))
        {
            _packetLeft = IsoFrame.MeasureAny(frame) - frame.Length;
            _isLastUnit = IsoFrame.IsLast(frame);
            Collect(frame[IsoFrame.DataHeaderLength..]);
        }
        else
        {
            return -1;
        }

        return _isLastUnit && _packetLeft == 0 ? AnswerMessage(_responder, reply) : 0;
    }

    public SessionState? Save() => _messageLength > 0 || _packetLeft > 0 ? null : _responder?.State ?? default;

    public void Restore(SessionState state) =>
        _responder = state.LongestMessage == 0 ? null : new S7Responder(map, memory, state.LongestMessage) { State = state };

    /// <summary>Of a message that is too long, the start is kept for the refusal.</summary>
    private void Collect(ReadOnlySpan<byte> part)
    {
        int length = Math.Min(part.Length, _message.Length - _messageLength);
        part[..length].CopyTo(_message.AsSpan(_messageLength));
        _messageLength += length;
        _isTooLong |= length < part.Length;
    }

    private int AnswerMessage(S7Responder responder, Span<byte> reply)
    {
        ReadOnlySpan<byte> message = _message.AsSpan(0, _messageLength);
        Span<byte> answer = reply[IsoFrame.DataHeaderLength..];
        int length = _isTooLong ? S7Message.RefuseMalformed(message, answer) : responder.Answer(message, answer);
        (_messageLength, _isTooLong) = (0, false);
        return length < 0 ? -1 : IsoFrame.SealData(reply, length);
    }

    /// <summary>Repeats the request's parameters, with a unit size that both sides can take.</summary>
    private int Confirm(ReadOnlySpan<byte> request, Span<byte> reply)
    {
        if (request.Length < IsoFrame.ConnectHeaderLength || request[4] != request.Length - IsoFrame.PacketHeaderLength - 1)
        {
            return -1;
        }

        request.CopyTo(reply);
        byte sizeCode = IsoFrame.MaxSizeCode;
        for (Span<byte> rest = reply[IsoFrame.ConnectHeaderLength..request.Length]; !rest.IsEmpty; rest = rest[(2 + rest[1])..])
        {
            if (rest.Length < 2 || rest.Length < 2 + rest[1])
            {
                return -1;
            }

            if (rest is [IsoFrame.SizeParameter, 1, ..])
            {
                rest[2] = sizeCode = Math.Clamp(rest[2], MinSizeCode, IsoFrame.MaxSizeCode);
            }
        }

        // A reply always fits in one unit, because no longer message is agreed to.
        _responder =
            new S7Responder(map, memory, Math.Min((1 << sizeCode) - (IsoFrame.DataHeaderLength - IsoFrame.PacketHeaderLength), S7Message.MaxLength));
        return IsoFrame.SealConnect(
            reply, IsoFrame.ConnectionConfirm, BinaryPrimitives.ReadUInt16BigEndian(request[8..]), request.Length - IsoFrame.ConnectHeaderLength);
    }
}
