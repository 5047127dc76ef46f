using System.Net;
using System.Net.Sockets;

namespace LogoGen.Network;

/// <summary>Serves all the clients of one port from one thread, so that no number of them takes more than one processor from the scan.</summary>
/// <param name="listener">The socket, which stays its owner's.</param>
/// <param name="name">What the server is called in a swap, by both processes.</param>
/// <param name="options">What clients may do.</param>
/// <param name="controller">Whose memory is served.</param>
/// <param name="source">What the log calls the server.</param>
/// <param name="createSession">Makes the protocol's side of a connection.</param>
internal sealed class ServerLoop(
    Socket listener, string name, ServerOptions options, Controller controller, string source, Func<IServedMemory, ISession> createSession)
{
    // In milliseconds.
    private const int Tick = 50;
    private const int LongestStall = 10_000;
    private const int StrangersHandicap = 60_000;
    private const int BetweenComplaints = 10_000;
    private const int LongestDrain = 250;

    private readonly Dictionary<Socket, Connection> _connections = [];
    private readonly List<Socket> _readable = [];
    private readonly List<Socket> _writable = [];
    private readonly List<Socket> _awaitingScan = [];
    private readonly OutputWatchdog? _watchdog = options.OutputTimeout is { } timeout ? new(controller, source, timeout) : null;
    private Task _running = Task.CompletedTask;
    private volatile bool _stopping;
    private volatile bool _passesOn;
    private long _now;
    private long _nextTick;
    private long _nextComplaint;

    public void Start()
    {
        _now = Environment.TickCount64;
        _watchdog?.Recall(controller.Baton, name);
        for (int number = 0; controller.Baton.Recall<SessionState>(ClientName(number)) is { } state; number++)
        {
            Admit(() => SharedListener.Take(controller.Baton.Files, ClientName(number)), state);
        }

        _running = ServiceThread.Run(controller.Log, source, Run);
    }

    /// <summary>Stops, and leaves the connections in the baton for the loop that comes next.</summary>
    public Task PassOnAsync()
    {
        _passesOn = true;
        return StopAsync();
    }

    public Task StopAsync()
    {
        _stopping = true;
        return _running;
    }

    private void Run()
    {
        try
        {
            while (!_stopping)
            {
                Wait();
                Serve(_awaitingScan);
                Serve(_writable);
                Serve(_readable);
                if (_now >= _nextTick)
                {
                    _nextTick = _now + Tick;
                    DropSilent();
                    _watchdog?.Check();
                }
            }

            if (_passesOn)
            {
                PassOn();
            }
        }
        finally
        {
            foreach (Socket socket in _connections.Keys)
            {
                socket.Dispose();
            }
        }
    }

    private string ClientName(int number) => $"client {number} of {name}";

    private void PassOn()
    {
        // A request that has begun gets its reply. What clients send from then on waits in the kernel.
        for (long end = Environment.TickCount64 + LongestDrain; _now < end; _now = Environment.TickCount64)
        {
            List<Socket> busy = [.. _connections.Values.Where(connection => connection.State is null).Select(connection => connection.Socket)];
            if (busy.Count == 0)
            {
                break;
            }

            Serve(busy);
            Thread.Sleep(1);
        }

        _watchdog?.Note(controller.Baton, name);
        foreach ((int number, Connection connection) in _connections.Values.Where(connection => connection.State is not null).Index())
        {
            controller.Baton.Files.Pool(ClientName(number), connection.Socket.SafeHandle);
            controller.Baton.Note(ClientName(number), connection.State!.Value);
        }
    }

    private void Wait()
    {
        _readable.Clear();
        _writable.Clear();
        _awaitingScan.Clear();
        _readable.Add(listener);
        foreach ((Socket socket, Connection connection) in _connections)
        {
            (connection.AwaitsScan ? _awaitingScan : connection.AwaitsClient ? _writable : _readable).Add(socket);
        }

        Socket.Select(_readable, _writable, null, TimeSpan.FromMilliseconds(_awaitingScan.Count > 0 ? 1 : Tick));
        _now = Environment.TickCount64;
    }

    private void Serve(List<Socket> sockets)
    {
        foreach (Socket socket in sockets)
        {
            if (socket == listener)
            {
                Admit(listener.Accept, state: default);
            }
            else if (_connections.TryGetValue(socket, out Connection? connection) && !connection.Advance(_now))
            {
                Close(connection, connection.IsBroken ? "it sent a malformed frame" : null);
            }
        }
    }

    private void Admit(Func<Socket?> accept, SessionState state)
    {
        Socket? socket = null;
        try
        {
            socket = accept();
            if (socket?.RemoteEndPoint is not IPEndPoint { Address: var address })
            {
                // The client has gone during a swap.
                socket?.Dispose();
                return;
            }

            address = address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;
            if (options.AllowedClients?.Any(network => network.Contains(address)) == false)
            {
                Complain($"Refused {address}: it is not among the allowed clients.");
                socket.Dispose();
                return;
            }

            (socket.Blocking, socket.NoDelay) = (false, true);
            MakeRoom();
            ControllerMemory memory = new(controller, options.ReadOnly, _watchdog is null ? null : _watchdog.Feed)
            {
                ClockSetter = options.AllowSetClock ? $"the {source} client {address}" : null,
            };
            ISession session = createSession(memory);
            session.Restore(state);
            _connections.Add(socket, new Connection(socket, address, session, memory, _now));
        }
        catch (SocketException exception)
        {
            socket?.Dispose();
            if (exception.SocketErrorCode is SocketError.TooManyOpenSockets or SocketError.NoBufferSpaceAvailable)
            {
                // The client stays in the queue, and trying again at once would only spin.
                Complain($"A client cannot be accepted: {exception.Message}");
                Thread.Sleep(Tick);
            }
        }
    }

    /// <summary>A newcomer is always let in, so dead peers cannot use up the slots.</summary>
    private void MakeRoom()
    {
        if (_connections.Count >= options.MaxConnections)
        {
            // One that has never spoken goes before a client that is polling, but not before one that has long been silent.
            Connection quietest = _connections.Values.MinBy(connection => connection.LastHeard - (connection.HasSpoken ? 0 : StrangersHandicap))!;
            Close(quietest, $"all {options.MaxConnections} connections are in use, and it has been silent the longest");
        }
    }

    private void DropSilent()
    {
        foreach (Connection connection in _connections.Values)
        {
            // A write waits for its cycle however long the scan period is, and that is not the client's doing.
            if (!connection.AwaitsScan
                && (connection.StalledFor(_now) > LongestStall || _now - connection.LastHeard > options.IdleTimeout.TotalMilliseconds))
            {
                Close(connection, null);
            }
        }
    }

    private void Close(Connection connection, string? reason)
    {
        _connections.Remove(connection.Socket);
        connection.Socket.Dispose();
        if (reason is not null)
        {
            Complain($"Disconnected {connection.Address}: {reason}.");
        }
    }

    /// <summary>Clients must not be able to flood the log.</summary>
    private void Complain(string message)
    {
        if (_now >= _nextComplaint)
        {
            _nextComplaint = _now + BetweenComplaints;
            controller.Log.Write(EventSeverity.Warning, source, message);
        }
    }
}
