using System.Buffers.Binary;

namespace LogoGen.Network;

/// <summary>The client of one unit on a bus, for one thread at a time. Creating it touches nothing.</summary>
/// <remarks>Whatever goes wrong is an <see cref="IOException"/> that says why. The next call tries again, and opens the port anew if it must.</remarks>
internal sealed class ModbusUnit
{
    private readonly ModbusBus _bus;
    private readonly byte _unit;
    private readonly ModbusOptions _options;
    private readonly byte[] _request = new byte[ModbusRequest.MaxLength];
    private SharedBus? _shared;
    private BusMember _member = null!;
    private bool _hasTurn;

    // Counts up whenever the device may have lost what was written to it.
    private int _link;
    private int _busLosses;

    public ModbusUnit(ModbusBus bus, int unit, ModbusOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(unit, bus.LowestUnit);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(unit, byte.MaxValue);
        (_bus, _unit, _options) = (bus, (byte)unit, options);
        ReplyTimeout = bus.DefaultReplyTimeout;
    }

    /// <summary>How long connecting and each request may take, besides the time of the bytes on a serial line.</summary>
    public TimeSpan ReplyTimeout { get; set; }

    /// <summary>How long the user can go without a reply. The waits for other units are cut short to keep well within it.</summary>
    public TimeSpan? Patience { get; init; }

    /// <summary>The files of the controller, which pass a serial line on in a swap.</summary>
    public SharedFiles Files { get; init; } = new();

    private SharedBus Shared => _shared ?? throw new InvalidOperationException("The unit is not open.");

    /// <summary>Joins the bus, unless it has already. The first request opens the port.</summary>
    public void Open()
    {
        if (_shared is null)
        {
            _member = new BusMember(Patience);
            _shared = SharedBus.Join(_bus, _member, Files);
            _link++;
        }
    }

    public void Close()
    {
        EndTurn();
        _shared?.Leave(_member);
        _shared = null;
    }

    /// <summary>Waits for the bus and holds it for several requests, so that outputs can be sampled just before they are sent.</summary>
    /// <param name="cancellation">Gives up connecting.</param>
    public ModbusTurn TakeTurn(CancellationToken cancellation = default)
    {
        if (_hasTurn)
        {
            return default;
        }

        Shared.BeginTurn(_member, ReplyTimeout, cancellation);
        _hasTurn = true;
        return new ModbusTurn(this);
    }

    public void EndTurn()
    {
        _hasTurn = false;
        _shared?.EndTurn(_member);
    }

    /// <summary>Reads bits into <paramref name="data"/> from the lowest of its first byte, or registers with the high byte first.</summary>
    public void Read(ModbusTable table, int address, int count, Span<byte> data)
    {
        using ModbusTurn turn = TakeTurn();
        int width = table.Width(), most = PerRequest(count, ModbusFrame.MaxReadBits / width);
        for (int done = 0; done < count; done += most)
        {
            int quantity = Math.Min(count - done, most);
            ReadOnlySpan<byte> reply = Demand(ModbusRequest.Create(_request, (ModbusFunction)table, address + done, quantity));
            Bits.Copy(reply[2..], 0, data, done * width, quantity * width);
        }
    }

    /// <summary>Writes coils or holding registers, whether they have changed or not.</summary>
    public void Write(ModbusTable table, int address, int count, ReadOnlySpan<byte> data)
    {
        using ModbusTurn turn = TakeTurn();
        if (!WritesSingly(table, count))
        {
            WriteMultiple(table, address, count, data);
        }
        else if (table == ModbusTable.Coils)
        {
            WriteCoilsSingly(address, count, data, changesOf: null);
        }
        else
        {
            for (int index = 0; index < count; index++)
            {
                int value = BinaryPrimitives.ReadUInt16BigEndian(data[(2 * index)..]);
                Demand(ModbusRequest.Create(_request, ModbusFunction.WriteSingleRegister, address + index, value));
            }
        }
    }

    /// <summary>Writes as much of a run as <see cref="ModbusOptions.Refresh"/> asks for.</summary>
    /// <returns>Whether anything was sent.</returns>
    public bool Write(OutputRun run)
    {
        int link = CurrentLink();
        bool changedOnly = !run.IsStale(link);
        if (changedOnly && !run.HasChanged())
        {
            return false;
        }

        using ModbusTurn turn = TakeTurn();
        if (!changedOnly)
        {
            run.RefreshAt(Deadline.In(_options.Refresh ?? TimeSpan.Zero));
        }

        // After a write that fails, the device may have the old values, the new ones or some of each.
        run.Forget();
        if (run.Table == ModbusTable.Coils)
        {
            WriteCoils(run, changedOnly);
        }
        else
        {
            WriteRegisters(run, changedOnly);
        }

        run.Confirm(link);
        return true;
    }

    /// <summary>Has the unit answer something. A refusal will do.</summary>
    public void Probe()
    {
        using ModbusTurn turn = TakeTurn();
        Exchange(ModbusRequest.Create(_request, ModbusFunction.ReadHoldingRegisters, 0, 1));
    }

    /// <summary>A number that changes whenever the device may have restarted.</summary>
    public int CurrentLink()
    {
        int losses = Shared.Losses;
        if (losses != _busLosses)
        {
            _busLosses = losses;
            _link++;
        }

        return _link;
    }

    // A run that needs several requests is cut at even counts, which keeps a row of 32-bit values whole.
    private static int PerRequest(int count, int limit) => count <= limit ? limit : limit & ~1;

    private bool WritesSingly(ModbusTable table, int count)
    {
        int? function = table == ModbusTable.Coils ? _options.CoilFunction : _options.RegisterFunction;
        return function is null ? count == 1 : (ModbusFunction)function is ModbusFunction.WriteSingleCoil or ModbusFunction.WriteSingleRegister;
    }

    /// <summary>Where the device allows it, all coils go in one request, so that those which change together arrive together.</summary>
    private void WriteCoils(OutputRun run, bool changedOnly)
    {
        if (WritesSingly(run.Table, run.Count))
        {
            WriteCoilsSingly(run.Address, run.Count, run.Data, changedOnly ? run : null);
        }
        else
        {
            WriteMultiple(run.Table, run.Address, run.Count, run.Data);
        }
    }

    private void WriteRegisters(OutputRun run, bool changedOnly)
    {
        for (int done = 0; done < run.Count;)
        {
            (int offset, int count) = run.NextRegisters(done, changedOnly).GetOffsetAndLength(run.Count);
            if (count > 0)
            {
                Write(run.Table, run.Address + offset, count, run.Data.AsSpan(2 * offset));
            }

            done = offset + count;
        }
    }

    /// <summary>Switches off before it switches on, so that two neighbours which exclude each other are never on together.</summary>
    private void WriteCoilsSingly(int address, int count, ReadOnlySpan<byte> data, OutputRun? changesOf)
    {
        for (int value = 0; value <= 1; value++)
        {
            for (int coil = 0; coil < count; coil++)
            {
                if (Bits.Get(data, coil) == value && changesOf?.HasChanged(coil) != false)
                {
                    Demand(ModbusRequest.Create(_request, ModbusFunction.WriteSingleCoil, address + coil, value * ModbusFrame.CoilOn));
                }
            }
        }
    }

    private void WriteMultiple(ModbusTable table, int address, int count, ReadOnlySpan<byte> data)
    {
        ModbusFunction function = table == ModbusTable.Coils ? ModbusFunction.WriteMultipleCoils : ModbusFunction.WriteMultipleRegisters;
        int width = table.Width(), most = PerRequest(count, ModbusFrame.MaxWriteBits / width);
        for (int done = 0; done < count; done += most)
        {
            int quantity = Math.Min(count - done, most);
            Span<byte> values = _request.AsSpan(ModbusFrame.RequestLength + 1, Bits.BytesFor(quantity * width));
            ModbusRequest.Create(_request, function, address + done, quantity);
            _request[ModbusFrame.RequestLength] = (byte)values.Length;
            values.Clear();
            Bits.Copy(data, done * width, values, 0, quantity * width);
            Demand(_request.AsSpan(0, ModbusFrame.RequestLength + 1 + values.Length));
        }
    }

    private ReadOnlySpan<byte> Demand(ReadOnlySpan<byte> request)
    {
        ModbusReply reply = Exchange(request);
        return reply.Refusal is { } refusal ? throw new RefusalException(refusal, ModbusRequest.DescribeRefusal(request, refusal)) : reply.Body;
    }

    private ModbusReply Exchange(ReadOnlySpan<byte> request)
    {
        try
        {
            return Shared.Exchange(_member, _unit, request, ReplyTimeout);
        }
        catch (IOException)
        {
            // The turn may be lost already, and a unit that has failed should not keep it.
            EndTurn();
            _link++;
            throw;
        }
    }
}
