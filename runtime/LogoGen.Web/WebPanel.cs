using System.Net.Sockets;
using LogoGen.Web.Http;
using LogoGen.Web.Live;

namespace LogoGen.Web;

/// <summary>The web panel of a controller, with its JSON API and metrics.</summary>
/// <param name="options">The settings, or null for the defaults.</param>
/// <exception cref="ArgumentException">One of the <see cref="PanelOptions.HostNames"/> is no host name.</exception>
public sealed class WebPanel(PanelOptions? options = null) : IControllerService, ISwappableService
{
    private readonly PanelOptions _options = options is null ? new() : options with { };
    private readonly HostFilter? _hosts = options?.HostNames is { } names ? new(names, options.EndPoint.Address) : null;
    private PanelServer? _server;
    private Socket? _prepared;

    /// <summary>Where the panel listens, once the controller has started.</summary>
    public Uri? Address => _server?.Address;

    /// <summary>The old panel serves until its process ends, and may change the credentials until then.</summary>
    bool ISwappableService.CanStartAtOnce => false;

    async Task IControllerService.StartAsync(Controller controller, CancellationToken cancellationToken)
    {
        PanelCredentials credentials = _options.Credentials ?? PanelServer.OpenCredentials(controller.StateFolder);
        Station station = new(controller, controller.Program is IProgramDiagram drawn ? new BuiltInDrawings(drawn) : null);
        PanelServer server = new(station, credentials, TimeProvider.System);
        await server.StartAsync(_options.EndPoint, () => Listen(controller), _options.Certificate, _hosts, cancellationToken).ConfigureAwait(false);
        _server = server;

        // The link stays out of the event log, which an operator can read.
        station.Log(EventSeverity.Information, $"Listening on {server.Address}");
        if (!credentials.HasPassword(AccessLevel.Administrator) && _options.LinkWriter is { } writer)
        {
            await writer.WriteLineAsync($"The panel has no administrator password yet. Set one at {server.NewLink()}").ConfigureAwait(false);
            await writer.FlushAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    Task IControllerService.StopAsync(CancellationToken cancellationToken) => _server?.StopAsync() ?? Task.CompletedTask;

    void ISwappable.Describe(Footprint footprint) => footprint.Ports.Add(_options.EndPoint.Port);

    void ISwappable.Prepare(Controller controller)
    {
        _ = _options.Credentials ?? PanelServer.OpenCredentials(controller.StateFolder);
        try
        {
            SharedListener listener = ListenerOf(controller);
            _prepared = listener.MustWait ? null : listener.Open();
            controller.ScanEnded += () => Interlocked.Exchange(ref _prepared, null)?.Dispose();
        }
        catch (SocketException exception)
        {
            throw WebHost.CannotListen(_options.EndPoint, exception);
        }
    }

    private SharedListener ListenerOf(Controller controller) => new("panel", _options.EndPoint, controller.Baton.Files);

    private Socket Listen(Controller controller)
    {
        Socket socket = Interlocked.Exchange(ref _prepared, null) ?? ListenerOf(controller).Open();

        // The old process has closed its copy in the middle of an accept. That sets this option, which would cut replies short.
        socket.LingerState = new LingerOption(enable: false, seconds: 0);
        return socket;
    }
}
