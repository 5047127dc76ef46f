using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using LogoGen.Web.Access;
using LogoGen.Web.Api;
using LogoGen.Web.Http;
using LogoGen.Web.Live;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;

namespace LogoGen.Web;

/// <summary>What a tool adds to the panel: the workbench.</summary>
internal interface IPanelExtension : IFramePart
{
    IEnumerable<Route> Routes { get; }

    /// <summary>The path of its editor, to which the link then leads; null if it has none.</summary>
    string? EditorPath { get; }
}

/// <summary>Puts the panel together. It can outlive a controller, so that sessions last when the workbench reloads a program.</summary>
internal sealed class PanelServer
{
    private const string CredentialsFile = "panel-credentials.json";

    private readonly Sessions _sessions;
    private readonly Broadcaster _broadcaster;
    private readonly LoginRoutes _login;
    private volatile Station _station;
    private WebHost? _host;

    public PanelServer(Station station, PanelCredentials credentials, TimeProvider time, IPanelExtension? extension = null)
    {
        _station = station;
        _sessions = new(credentials, time);
        _broadcaster = new(() => _station, _sessions, extension);
        _login = new(_sessions, new LoginLimiter(time), isWorkbench: extension is not null, extension?.EditorPath);
        MenuRoutes menu = new();
        Routes =
        [
            .. Assets.Routes,
            .. _login.Routes,
            .. new AccessRoutes(credentials, _sessions).Routes,
            .. new ProgramRoutes(menu).Routes,
            .. menu.Routes,
            .. ValueRoutes.Routes,
            .. StatusRoutes.Routes,
            .. DisplayRoutes.Routes,
            .. Metrics.Routes,
            Route.Get("/api/stream", AccessLevel.Operator, _broadcaster.ServeAsync),
            .. extension?.Routes ?? [],
        ];
    }

    /// <summary>Raised when a browser has used up the link.</summary>
    public event Action? LinkUsed
    {
        add => _login.LinkUsed += value;
        remove => _login.LinkUsed -= value;
    }

    public IReadOnlyList<Route> Routes { get; }

    public Station Station
    {
        get => _station;
        set => _station = value;
    }

    public Uri? Address => _host?.Address;

    /// <exception cref="ControllerException">The file is damaged.</exception>
    public static PanelCredentials OpenCredentials(string? stateFolder)
    {
        try
        {
            return stateFolder is null ? new() : new(Path.Combine(stateFolder, CredentialsFile));
        }
        catch (InvalidDataException exception)
        {
            throw new ControllerException(exception.Message, exception);
        }
    }

    /// <exception cref="ControllerException">The address cannot be used.</exception>
    public Task StartAsync(IPEndPoint endPoint, X509Certificate2? certificate, HostFilter? hosts, CancellationToken cancellation) =>
        StartAsync(endPoint, () => SocketTransportOptions.CreateDefaultBoundListenSocket(endPoint), certificate, hosts, cancellation);

    /// <summary>The same on a socket that is given.</summary>
    public async Task StartAsync(IPEndPoint endPoint, Func<Socket> listen, X509Certificate2? certificate, HostFilter? hosts, CancellationToken cancellation)
    {
        ConnectionTable connections = new();
        Dispatcher dispatcher = new(Routes, _sessions, connections, hosts, () => _station);
        _host = await WebHost.StartAsync(endPoint, listen, certificate, connections, dispatcher.HandleAsync, cancellation).ConfigureAwait(false);
        _broadcaster.Start();
    }

    /// <summary>A link that logs one browser in as the administrator.</summary>
    public Uri NewLink() => new(Address!, $"/login?token={_sessions.NewLinkToken()}");

    public async Task StopAsync()
    {
        await _broadcaster.StopAsync().ConfigureAwait(false);
        if (_host is not null)
        {
            await _host.DisposeAsync().ConfigureAwait(false);
        }
    }
}
