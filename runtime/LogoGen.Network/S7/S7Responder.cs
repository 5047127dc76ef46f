namespace LogoGen.Network;

/// <summary>Answers the S7 messages of one connection.</summary>
/// <param name="map">The layout of the memory.</param>
/// <param name="memory">The controller's memory.</param>
/// <param name="longestMessage">The most that the connection carries in one piece.</param>
internal sealed class S7Responder(S7Map map, IServedMemory memory, int longestMessage)
{
    // The function and the number of items.
    private const int ListHeaderLength = 2;
    private const int ResultsStart = S7Message.AckHeaderLength + ListHeaderLength;

    private readonly int _longestMessage = longestMessage;
    private int _agreedLength = longestMessage;

    public SessionState State { get => new(_longestMessage, _agreedLength); init => _agreedLength = value.AgreedLength; }

    /// <returns>The length of the reply; -1 if the bytes are not S7 at all.</returns>
    public int Answer(ReadOnlySpan<byte> bytes, Span<byte> reply)
    {
        if (!S7Message.TryParse(bytes, out S7Message request))
        {
            return S7Message.RefuseMalformed(bytes, reply);
        }

        return request switch
        {
            { Kind: S7MessageKind.UserData } => S7UserData.Answer(request, memory, reply),
            { Kind: S7MessageKind.Job, Parameters: [(byte)S7Function.Setup, ..] } => Setup(request, reply),
            { Kind: S7MessageKind.Job, Parameters: [(byte)S7Function.Read, ..] } when ItemCount(request) > 0 => Read(request, reply),
            { Kind: S7MessageKind.Job, Parameters: [(byte)S7Function.Write, ..] } when ItemCount(request) > 0 => Write(request, reply),
            _ => S7Message.Refuse(reply, request.Reference, S7Error.NotImplemented),
        };
    }

    private static int ItemCount(S7Message request) =>
        request.Parameters is [_, byte count, .. var items] && items.Length == count * S7Item.Length ? count : 0;

    private static S7Item ItemAt(S7Message request, int index) => S7Item.Parse(request.Parameters[(ListHeaderLength + (index * S7Item.Length))..]);

    private static bool HasStatus(S7Item item) => item.Area == S7Area.DataBlock && StatusBytes.AreIn(item.Start, item.BitLength);

    /// <summary>Whether the data of a write is that of so many items. If not, no item can be sure which part is its own.</summary>
    private static S7Result CheckData(ReadOnlySpan<byte> data, int itemCount)
    {
        for (int index = 0; index < itemCount; index++)
        {
            if (data.Length >= S7Item.DataHeaderLength && !S7Item.HasKnownKind(data))
            {
                return S7Result.TypeNotSupported;
            }

            if (!S7Item.TryTakeData(ref data, out _))
            {
                return S7Result.DataInconsistent;
            }
        }

        return data.IsEmpty ? S7Result.Success : S7Result.DataInconsistent;
    }

    private static int Acknowledge(S7Message request, Span<byte> reply, int dataLength)
    {
        request.Parameters[..ListHeaderLength].CopyTo(reply[S7Message.AckHeaderLength..]);
        return S7Message.Seal(reply, S7MessageKind.AckData, request.Reference, ListHeaderLength, dataLength);
    }

    private int Setup(S7Message request, Span<byte> reply)
    {
        if (request.OfferedLength() < S7Message.MinLength)
        {
            return S7Message.Refuse(reply, request.Reference, S7Error.WrongLength);
        }

        _agreedLength = Math.Min(request.OfferedLength(), _longestMessage);
        S7Message.WriteSetup(reply[S7Message.AckHeaderLength..], _agreedLength);
        return S7Message.Seal(reply, S7MessageKind.AckData, request.Reference, S7Message.SetupLength, 0);
    }

    private int Read(S7Message request, Span<byte> reply)
    {
        ControllerSnapshot state = memory.Look();
        int end = ResultsStart;
        for (int index = 0; index < ItemCount(request); index++)
        {
            S7Item item = ItemAt(request, index);
            S7Result result = Check(item);
            int start = end + (end % 2), length = S7Item.DataHeaderLength + (result == S7Result.Success ? item.ByteLength : 0);
            if (start + length > _agreedLength)
            {
                return S7Message.Refuse(reply, request.Reference, S7Error.WrongLength);
            }

            reply[end..(start + length)].Clear();
            reply[start] = (byte)result;
            if (result == S7Result.Success)
            {
                item.WriteDataHeader(reply[start..], result);
                Read(item, state, reply[(start + S7Item.DataHeaderLength)..]);
            }

            end = start + length;
        }

        return Acknowledge(request, reply, end - ResultsStart);
    }

    private void Read(S7Item item, ControllerSnapshot state, Span<byte> target)
    {
        SpaceOf(item.Area)!.Read(state.Image, item.Start, item.BitLength, target);
        if (HasStatus(item))
        {
            StatusBytes.Read(state, memory.Faults, item.Start, item.BitLength, target);
        }
    }

    private int Write(S7Message request, Span<byte> reply)
    {
        Span<byte> results = reply.Slice(ResultsStart, ItemCount(request));
        if (CheckData(request.Data, results.Length) is not S7Result.Success and var refusal)
        {
            results.Fill((byte)refusal);
            return Acknowledge(request, reply, results.Length);
        }

        MemoryWrite write = memory.BeginWrite();
        ReadOnlySpan<byte> data = request.Data;
        for (int index = 0; index < results.Length; index++)
        {
            _ = S7Item.TryTakeData(ref data, out ReadOnlySpan<byte> value);
            S7Item item = ItemAt(request, index);
            S7Result result = CheckWrite(item, value.Length);
            results[index] = (byte)result;
            if (result == S7Result.Success)
            {
                Write(item, value, write);
            }
        }

        if (results.Contains((byte)S7Result.Success) && memory.Commit() is not WriteOutcome.Queued and var outcome)
        {
            results.Replace((byte)S7Result.Success, (byte)(outcome == WriteOutcome.OutOfRange ? S7Result.DataInconsistent : S7Result.HardwareFault));
        }

        return Acknowledge(request, reply, results.Length);
    }

    private void Write(S7Item item, ReadOnlySpan<byte> value, MemoryWrite write)
    {
        SpaceOf(item.Area)!.Write(write, item.Start, item.BitLength, value);
        if (HasStatus(item))
        {
            write.Clock.Add(item.Start, item.BitLength, value);
        }
    }

    private AddressSpace? SpaceOf(S7Area area) => area switch
    {
        S7Area.DataBlock => map.DataBlock,
        S7Area.Inputs => map.Inputs,
        S7Area.Outputs => map.Outputs,
        S7Area.Flags => map.Flags,
        _ => null,
    };

    private S7Result Check(S7Item item)
    {
        int areaBits = (item.Area == S7Area.DataBlock ? map.DataBlockBytes : S7Map.BitAreaBytes) * Bits.InByte;
        return item.BitLength == 0 ? S7Result.TypeNotSupported
            : SpaceOf(item.Area) is null ? S7Result.NoSuchObject
            : item.Start + item.BitLength > areaBits || (item.Type != S7Type.Bit && item.Start % Bits.InByte != 0) ? S7Result.AddressOutOfRange
            : S7Result.Success;
    }

    private S7Result CheckWrite(S7Item item, int dataLength) =>
        Check(item) is not S7Result.Success and var refusal ? refusal
        : dataLength != item.ByteLength ? S7Result.DataInconsistent
        : MayWrite(item) ? S7Result.Success
        : S7Result.AccessDenied;

    private bool MayWrite(S7Item item)
    {
        if (memory.IsReadOnly || SpaceOf(item.Area)!.HasInputsIn(item.Start, item.BitLength))
        {
            return false;
        }

        return !HasStatus(item) || (memory.MaySetClock && ClockWrite.CanTake(item.Start, item.BitLength));
    }
}
