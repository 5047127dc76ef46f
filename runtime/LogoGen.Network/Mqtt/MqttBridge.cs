using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace LogoGen.Network;

/// <summary>Publishes a controller's signals on an MQTT broker, and takes commands from it. Add one with <see cref="Controller.AddService"/>.</summary>
/// <remarks>The controller starts and runs whether or not the broker is there. The bridge connects again for as long as it takes.</remarks>
public sealed class MqttBridge : IControllerService, ISwappableService
{
    internal const string Source = "mqtt";

    private static readonly TimeSpan FirstRetry = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan SlowestRetry = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly Uri _broker;
    private readonly MqttOptions _options;
    private Func<Task>? _stop;
    private Running? _running;
    private volatile bool _isDown;
    private volatile bool _isPaused;
    private volatile bool _isGoingOffline = true;

    /// <summary>Creates a bridge to a broker.</summary>
    /// <param name="broker"><c>mqtt://host</c>, or <c>mqtts://host</c> for TLS. The port is 1883 or 8883 unless it is given.</param>
    /// <param name="options">Topics, credentials and what is published.</param>
    /// <exception cref="ArgumentException">The address or an option cannot be used.</exception>
    public MqttBridge(Uri broker, MqttOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(broker);
        if (broker is not { IsAbsoluteUri: true, Scheme: "mqtt" or "mqtts", Host.Length: > 0, Port: not 0, UserInfo: "", PathAndQuery: "" or "/", Fragment: "" })
        {
            throw new ArgumentException("A broker is mqtt://host or mqtts://host with an optional port, and without a path or credentials.");
        }

        _broker = broker;
        _options = options ?? new();
        _options.Check(UsesTls);
    }

    bool ISwappableService.CanStartAtOnce => true;

    private bool UsesTls => _broker.Scheme == "mqtts";

    private int Port => _broker.Port > 0 ? _broker.Port : UsesTls ? 8883 : 1883;

    async Task IControllerService.StartAsync(Controller controller, CancellationToken cancellationToken)
    {
        MqttCatalog catalog = new(controller.Program.Info, _options);
        MqttInbox inbox = new(controller, catalog);
        await inbox.StartAsync().ConfigureAwait(false);
        _isDown = controller.Baton.Recall<bool>(PlaceOf(catalog)) == true;
        controller.Faults.Watch(() => _isDown ? ControllerFaults.LinkDown : ControllerFaults.None);
        controller.Faults.WatchLink(() => new LinkState($"the broker {_broker.Host}:{Port}", !_isDown));
        _running = new Running(controller, catalog, inbox);
        Connect();
    }

    Task IControllerService.StopAsync(CancellationToken cancellationToken) => DisconnectAsync();

    void ISwappable.Describe(Footprint footprint)
    {
        MqttCatalog catalog = new(footprint.Program, _options);
        footprint.Outputs.Add(new DrivenOutput(PlaceOf(catalog), "MQTT"));
        footprint.Inputs.AddRange(catalog.Sources.Select(entry => entry.Signal.Terminal).OfType<Terminal>());
    }

    void ISwappable.Prepare(Controller controller)
    {
        // Describing it has checked the signals, and a broker that is away is no reason not to start.
    }

    async Task ISwappableService.PauseAsync(IReadOnlySet<string> leaving)
    {
        (Controller controller, MqttCatalog catalog, MqttInbox inbox) = _running!;
        _isPaused = true;
        _isGoingOffline = leaving.Contains(PlaceOf(catalog));
        await DisconnectAsync().ConfigureAwait(false);
        controller.Baton.Note(PlaceOf(catalog), _isDown);
        inbox.Note();
    }

    void ISwappable.Resume()
    {
        if (_isPaused)
        {
            (_isPaused, _isGoingOffline) = (false, true);
            Connect();
        }
    }

    private string PlaceOf(MqttCatalog catalog) => $"the topic {catalog.Topics.Root} on {_broker.Host}:{Port}";

    private void Connect()
    {
        (Controller controller, MqttCatalog catalog, MqttInbox inbox) = _running!;
        CancellationTokenSource stop = new();
        Task running = Task.Run(() => RunAsync(controller, catalog, inbox, stop.Token), CancellationToken.None);
        _stop = async () =>
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await running.ConfigureAwait(false);
            stop.Dispose();
        };
    }

    private Task DisconnectAsync() => Interlocked.Exchange(ref _stop, null)?.Invoke() ?? Task.CompletedTask;

    private async Task RunAsync(Controller controller, MqttCatalog catalog, MqttInbox inbox, CancellationToken stop)
    {
        string? reported = null;
        for (TimeSpan retry = FirstRetry; !stop.IsCancellationRequested; retry = retry * 2 < SlowestRetry ? retry * 2 : SlowestRetry)
        {
            try
            {
                using MqttConnection connection = new(controller, catalog, inbox);
                await connection.OpenAsync(Describe(catalog.Topics), stop).ConfigureAwait(false);
                _isDown = false;
                controller.Log.Write(EventSeverity.Information, Source, $"Connected to {_broker.Host}:{Port} as {catalog.Topics.Root}.");
                (reported, retry) = (null, FirstRetry);
                await connection.RunAsync(_options.Interval, () => _isGoingOffline, stop).ConfigureAwait(false);
            }
            catch (Exception exception)
            {
                _isDown |= !_isPaused;

                // MQTTnet passes on what sockets, TLS and its own parser throw. None of it is a reason to give up.
                string reason = exception is OperationCanceledException ? "It did not answer in time." : exception.GetBaseException().Message;
                if (reason != reported && !stop.IsCancellationRequested)
                {
                    controller.Log.Write(EventSeverity.Warning, Source, $"No connection to {_broker.Host}:{Port}: {reason}");
                }

                reported = reason;
            }

            if (!_isPaused)
            {
                await inbox.FallBackAsync().ConfigureAwait(false);
            }

            await Task.Delay(retry, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    // A clean session, so that the broker keeps no commands for a controller that is away. Version 3.1.1, which every broker speaks.
    private MqttClientOptions Describe(MqttTopics topics)
    {
        MqttClientOptionsBuilder client = new MqttClientOptionsBuilder()
            .WithTcpServer(_broker.DnsSafeHost, Port)
            .WithProtocolVersion(MqttProtocolVersion.V311)
            .WithClientId(HomeAssistant.Identifier(topics.Root))
            .WithCleanSession()
            .WithKeepAlivePeriod(_options.KeepAlive)
            .WithTimeout(Patience)
            .WithWillTopic(topics.Status)
            .WithWillPayload(MqttTopics.Offline)
            .WithWillQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
            .WithWillRetain();
        if (_options.UserName is not null)
        {
            client.WithCredentials(_options.UserName, _options.Password);
        }

        if (UsesTls)
        {
            client.WithTlsOptions(new MqttClientTlsOptions
            {
                UseTls = true,
                TargetHost = _broker.DnsSafeHost,
                TrustChain = _options.TrustedCertificates,
                ClientCertificatesProvider = _options.ClientCertificate is { } certificate ? new DefaultMqttCertificatesProvider([certificate]) : null,

                // As for any SslStream. A board is often offline, and a private authority rarely publishes a list.
                RevocationMode = X509RevocationMode.NoCheck,
                CertificateValidationHandler = check => check.SslPolicyErrors == SslPolicyErrors.None
                    ? true
                    : throw new AuthenticationException($"The broker's certificate is not trusted ({check.SslPolicyErrors})."),
            });
        }

        return client.Build();
    }

    private sealed record Running(Controller Controller, MqttCatalog Catalog, MqttInbox Inbox);
}
