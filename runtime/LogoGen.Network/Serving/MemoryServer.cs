using System.Net;
using System.Net.Sockets;

namespace LogoGen.Network;

/// <summary>A TCP server for a controller's memory. Add one with <see cref="Controller.AddService"/>.</summary>
public abstract class MemoryServer : IControllerService, ISwappableService
{
    private readonly string _protocol;
    private readonly ServerOptions _options;
    private Controller? _controller;
    private Socket? _listener;
    private string _name = "";
    private ServerLoop? _loop;
    private bool _isPaused;

    private protected MemoryServer(string protocol, int port, ServerOptions? options)
    {
        _protocol = protocol;
        _options = (options ?? new()).Checked();
        EndPoint = new IPEndPoint(_options.Address, port);
    }

    /// <summary>Where the server listens. Once it has started, port 0 is replaced by the one that the system chose.</summary>
    public IPEndPoint EndPoint { get; private set; }

    bool ISwappableService.CanStartAtOnce => _listener is not null;

    private string Source => _protocol.ToLowerInvariant();

    Task IControllerService.StartAsync(Controller controller, CancellationToken cancellationToken)
    {
        if (_loop is not null)
        {
            throw new InvalidOperationException("A server belongs to one controller, and starts only once.");
        }

        _controller = controller;
        _listener ??= Listen(ListenerOf(controller));
        EndPoint = (IPEndPoint)_listener.LocalEndPoint!;
        controller.Log.Write(EventSeverity.Information, Source, $"Listening on {EndPoint}{(_options.ReadOnly ? ", read-only" : "")}.");
        if (!IPAddress.IsLoopback(EndPoint.Address) && _options is { AllowedClients: null, ReadOnly: false })
        {
            controller.Log.Write(
                EventSeverity.Warning, Source, $"{_protocol} has no authentication, and with no list of allowed clients anyone on the network can write.");
        }

        StartLoop();
        return Task.CompletedTask;
    }

    async Task IControllerService.StopAsync(CancellationToken cancellationToken)
    {
        await (_loop?.StopAsync() ?? Task.CompletedTask).ConfigureAwait(false);
        _listener?.Dispose();
    }

    void ISwappable.Describe(Footprint footprint) => footprint.Ports.Add(EndPoint.Port);

    void ISwappable.Prepare(Controller controller)
    {
        SharedListener listener = ListenerOf(controller);
        _listener = listener.MustWait ? null : Listen(listener);
        controller.ScanEnded += () => (_loop is null ? _listener : null)?.Dispose();
    }

    Task ISwappableService.PauseAsync(IReadOnlySet<string> leaving)
    {
        _isPaused = true;
        return _loop!.PassOnAsync();
    }

    void ISwappable.Resume()
    {
        if (_isPaused)
        {
            _isPaused = false;
            StartLoop();
        }
    }

    /// <summary>A maker of the session for each client.</summary>
    private protected abstract Func<IServedMemory, ISession> CreateProtocol(Series series);

    private SharedListener ListenerOf(Controller controller) => new(_protocol, EndPoint, controller.Baton.Files);

    private void StartLoop()
    {
        _loop = new ServerLoop(_listener!, _name, _options, _controller!, Source, CreateProtocol(_controller!.Program.Info.Series));
        _loop.Start();
    }

    private Socket Listen(SharedListener listener)
    {
        try
        {
            Socket socket = listener.Open();
            socket.Blocking = false;
            _name = listener.Name;
            return socket;
        }
        catch (SocketException exception)
        {
            string reason = exception.SocketErrorCode switch
            {
                SocketError.AddressAlreadyInUse => "the port is in use. End the other program, or choose another port",
                SocketError.AccessDenied => "permission is denied. A port below 1024 needs the capability CAP_NET_BIND_SERVICE",
                SocketError.AddressNotAvailable => "this machine has no such address",
                _ => exception.Message,
            };
            throw new ControllerException($"The {_protocol} server cannot listen on {EndPoint}: {reason}.", exception);
        }
    }
}
