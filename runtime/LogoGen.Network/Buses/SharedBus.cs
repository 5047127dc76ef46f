using System.Diagnostics;

namespace LogoGen.Network;

/// <summary>The one port behind all descriptions of a bus. It is opened when it is needed, and closed when it fails or its last member leaves.</summary>
/// <remarks>Only the member whose turn it is touches the port.</remarks>
internal sealed class SharedBus
{
    // A serial port, and a gateway's only connection, can be had once in a process, whichever part of it asks.
    private static readonly List<SharedBus> InUse = [];

    private readonly ModbusBus _bus;
    private readonly SharedFiles _files;
    private readonly IModbusMaster _master;
    private readonly BusTurns _turns = new();
    private IPort? _port;
    private long _replies;
    private volatile int _losses;
    private string _openingFailure = "";
    private long _openingFailedAt;

    private SharedBus(ModbusBus bus, SharedFiles files) => (_bus, _files, _master) = (bus, files, bus.CreateMaster());

    /// <summary>How often the port has failed. Each time, any unit may have restarted.</summary>
    public int Losses => _losses;

    public static SharedBus Join(ModbusBus bus, BusMember member, SharedFiles files)
    {
        lock (InUse)
        {
            if (InUse.Find(other => bus.IsSameAs(other._bus)) is not { } shared)
            {
                shared = new SharedBus(bus, files);
                InUse.Add(shared);
            }

            shared._turns.Join(member);
            return shared;
        }
    }

    public void Leave(BusMember member)
    {
        lock (InUse)
        {
            _turns.Leave(member);
            if (_turns.MemberCount == 0)
            {
                InUse.Remove(this);
                ClosePort();
            }
        }
    }

    /// <summary>Waits until the member has the bus, and could send at once.</summary>
    public void BeginTurn(BusMember member, TimeSpan timeout, CancellationToken cancellation)
    {
        _turns.Enter(member);
        try
        {
            OpenPort(member, timeout, cancellation);
            _master.AwaitSilence(timeout);
        }
        catch (Exception exception)
        {
            if (exception is not NoReplyException)
            {
                LosePort();
            }

            _turns.Exit(member);
            throw;
        }
    }

    public void EndTurn(BusMember member) => _turns.Exit(member);

    /// <summary>Sends a request within the member's turn. The reply is valid until that ends.</summary>
    public ModbusReply Exchange(BusMember member, byte unit, ReadOnlySpan<byte> request, TimeSpan timeout)
    {
        _turns.YieldIfDue(member);
        OpenPort(member, timeout, CancellationToken.None);
        ReplyTimes times = _turns.Allow(member, timeout);
        long start = Stopwatch.GetTimestamp();
        ModbusReply reply;
        try
        {
            reply = _master.Exchange(unit, request, times);
        }
        catch (NoReplyException exception)
        {
            string remark = times.Timeout < timeout ? " The other units there cannot wait longer, unless they get a longer Timeout." : "";
            DoubtPort(member);
            throw Miss(member, start, exception.Message + remark);
        }
        catch (IOException)
        {
            LosePort();
            throw;
        }

        _replies++;
        if (reply.Refusal is { } refusal and (ModbusError.GatewayPathUnavailable or ModbusError.GatewayTargetSilent))
        {
            throw Miss(member, start, ModbusRequest.DescribeRefusal(request, refusal));
        }

        _turns.NoteReply(member, reply.Delay);
        return reply;
    }

    private NoReplyException Miss(BusMember member, long start, string failure)
    {
        _turns.NoteMiss(member, Stopwatch.GetElapsedTime(start), failure);
        return new NoReplyException(failure);
    }

    /// <summary>A connection is kept while anybody answers on it. If nobody has since a unit's previous attempt, a new one is made.</summary>
    private void DoubtPort(BusMember member)
    {
        if (_bus.CanDieSilently && (member.RepliesAtMiss == _replies || _turns.MemberCount == 1))
        {
            ClosePort();
        }

        member.RepliesAtMiss = _replies;
    }

    private void OpenPort(BusMember member, TimeSpan timeout, CancellationToken cancellation)
    {
        if (_port is not null)
        {
            return;
        }

        // Those who waited through a failed attempt learn of it at once, and not one timeout after the other.
        if (member.AskedAt < _openingFailedAt)
        {
            throw new IOException(_openingFailure);
        }

        try
        {
            _port = _bus.OpenPort(_files, timeout, cancellation);
            _master.Attach(_port);
        }
        catch (IOException exception) when (!cancellation.IsCancellationRequested)
        {
            (_openingFailure, _openingFailedAt) = (exception.Message, Stopwatch.GetTimestamp());
            LosePort();
            throw;
        }
    }

    private void LosePort()
    {
        _losses++;
        ClosePort();
    }

    private void ClosePort()
    {
        _port?.Dispose();
        _port = null;
    }
}
