using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LogoGen.Web.Http;

/// <summary>Kestrel with WebSockets and nothing else: no configuration, logging or routing, which would only add size and garbage.</summary>
internal sealed class WebHost(WebApplication application, Uri address) : IAsyncDisposable
{
    public const int MostStreams = 32;

    private const int LargestBody = 64 * 1024;

    /// <summary>How a browser reaches it: by the machine's name if it listens on every address.</summary>
    public Uri Address { get; } = address;

    /// <exception cref="ControllerException">The address or the certificate cannot be used.</exception>
    public static async Task<WebHost> StartAsync(
        IPEndPoint endPoint,
        Func<Socket> listen,
        X509Certificate2? certificate,
        ConnectionTable connections,
        RequestDelegate handle,
        CancellationToken cancellation)
    {
        ListenOptions? listener = null;
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.Services.AddSingleton<IHostLifetime>(new ControllerLifetime());
        builder.Services.Configure<SocketTransportOptions>(transport => transport.CreateBoundListenSocket = _ => listen());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestBody;
            kestrel.Limits.MaxRequestBufferSize = LargestBody;
            kestrel.Limits.RequestHeadersTimeout = TimeSpan.FromSeconds(10);
            kestrel.Limits.KeepAliveTimeout = TimeSpan.FromSeconds(20);
            kestrel.Listen(endPoint, options =>
            {
                options.Protocols = HttpProtocols.Http1;
                options.Use(next => connection => connections.ServeAsync(connection, next));
                listener = certificate is null ? options : options.UseHttps(certificate);
            });
        });

        WebApplication? application = null;
        try
        {
            application = builder.Build();

            // A browser that answers no ping has stopped reading, however much the network still buffers for it.
            application.UseWebSockets(new WebSocketOptions { KeepAliveInterval = TimeSpan.FromSeconds(3), KeepAliveTimeout = TimeSpan.FromSeconds(6) });
            application.Run(handle);
            await application.StartAsync(cancellation).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is IOException or SocketException or InvalidOperationException or NotSupportedException)
        {
            (application as IDisposable)?.Dispose();
            throw CannotListen(endPoint, exception);
        }

        bool everywhere = endPoint.Address.Equals(IPAddress.Any) || endPoint.Address.Equals(IPAddress.IPv6Any);
        string host = everywhere ? Environment.MachineName : endPoint.Address.ToString();
        return new(application, new UriBuilder(certificate is null ? "http" : "https", host, listener!.IPEndPoint!.Port).Uri);
    }

    public static ControllerException CannotListen(IPEndPoint endPoint, Exception cause) =>
        new($"The panel cannot listen on {endPoint}: {cause.GetBaseException().Message.TrimEnd('.')}.", cause);

    public async ValueTask DisposeAsync()
    {
        using CancellationTokenSource patience = new(TimeSpan.FromSeconds(1));
        await application.StopAsync(patience.Token).ConfigureAwait(false);
        await application.DisposeAsync().ConfigureAwait(false);
    }

    /// <summary>The host's own lifetime would take SIGINT and SIGTERM away from the controller.</summary>
    private sealed class ControllerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
