using System.Buffers;
using System.Text;
using System.Threading.Channels;
using MQTTnet;
using MQTTnet.Protocol;

namespace LogoGen.Network;

/// <summary>One connection to the broker, from its start to its loss. All its work is done in one loop, in order.</summary>
internal sealed class MqttConnection : IDisposable
{
    private const int MaxWaitingMessages = 1000;

    private static readonly TimeSpan Farewell = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan BetweenComplaints = TimeSpan.FromSeconds(10);

    private readonly Controller _controller;
    private readonly MqttCatalog _catalog;
    private readonly MqttInbox _inbox;
    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();
    private readonly Channel<Message> _received = Channel.CreateBounded<Message>(MaxWaitingMessages);
    private readonly ControllerSnapshot _state = new();
    private readonly SignalInfo[] _signals;
    private readonly long?[] _sent;
    private bool? _sentRunning;
    private bool _owesReport;
    private TimeSpan _patience;
    private long _nextComplaint;

    public MqttConnection(Controller controller, MqttCatalog catalog, MqttInbox inbox)
    {
        (_controller, _catalog, _inbox) = (controller, catalog, inbox);
        _signals = Array.ConvertAll(catalog.Published, published => published.Signal);
        _sent = new long?[catalog.Published.Length];
        _client.ApplicationMessageReceivedAsync += received => Receive(received.ApplicationMessage);
        _client.DisconnectedAsync += _ => Task.FromResult(_received.Writer.TryComplete(new IOException("The connection was lost.")));
    }

    public async Task OpenAsync(MqttClientOptions options, CancellationToken stop)
    {
        _patience = options.Timeout;
        using CancellationTokenSource limit = Limit(stop);
        MqttClientConnectResult result = await _client.ConnectAsync(options, limit.Token).ConfigureAwait(false);
        if (result.ResultCode != MqttClientConnectResultCode.Success)
        {
            throw new IOException($"The broker refused it ({result.ResultCode}).");
        }

        MqttTopics topics = _catalog.Topics;
        string?[] commands = _catalog.Commanded.Count > 0 ? [topics.Command("+"), topics.Command("+" + MqttTopics.ScaledSuffix), topics.JsonCommand] : [];
        string?[] filters = [.. commands, .. _inbox.FollowedTopics, _catalog.HomeAssistant?.Filter];
        foreach (string filter in filters.OfType<string>())
        {
            MqttClientSubscribeResult granted =
                await _client.SubscribeAsync(filter, MqttQualityOfServiceLevel.AtLeastOnce, limit.Token).ConfigureAwait(false);
            if (granted.Items.Any(item => item.ResultCode > MqttClientSubscribeResultCode.GrantedQoS2))
            {
                _controller.Log.Write(EventSeverity.Warning, MqttBridge.Source, $"The broker does not allow a subscription to {filter}.");
            }
        }
    }

    /// <summary>Runs until the controller ends, and throws if the connection is lost before that.</summary>
    /// <param name="interval">The time between two looks for changes.</param>
    /// <param name="isGoingOffline">Asked at the end. If not, another connection is about to go on with the topics.</param>
    /// <param name="stop">Ends the connection.</param>
    public async Task RunAsync(TimeSpan interval, Func<bool> isGoingOffline, CancellationToken stop)
    {
        try
        {
            foreach ((string topic, string payload) in _catalog.Announcements)
            {
                await PublishAsync(topic, payload, stop).ConfigureAwait(false);
            }

            // The values go before the status, so that nobody takes those of an earlier run for present ones.
            await PublishChangesAsync(stop).ConfigureAwait(false);
            await PublishAsync(_catalog.Topics.Status, MqttTopics.Online, stop).ConfigureAwait(false);
            await ExchangeAsync(interval, stop).ConfigureAwait(false);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // A broker sends no will after an orderly end, and the retained values should be the safe ones.
            using CancellationTokenSource limit = new(Farewell);
            if (isGoingOffline())
            {
                _controller.Read(_state);
                await PublishStateAsync(limit.Token).ConfigureAwait(false);
                await PublishAsync(_catalog.Topics.Status, MqttTopics.Offline, limit.Token).ConfigureAwait(false);
            }

            await _client.DisconnectAsync(cancellationToken: limit.Token).ConfigureAwait(false);
        }
    }

    public void Dispose() => _client.Dispose();

    private CancellationTokenSource Limit(CancellationToken stop)
    {
        var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        limit.CancelAfter(_patience);
        return limit;
    }

    // Dropping one message of a flood could leave a terminal at a stale value for good. Starting anew falls back and reads them all again.
    private Task Receive(MqttApplicationMessage message)
    {
        bool isJson = message.Topic == _catalog.Topics.JsonCommand;
        int longest = isJson ? LogoJson.MaxLength : MqttPayload.MaxLength;
        string payload = message.Payload.Length > longest ? "(too long)" : Encoding.UTF8.GetString(message.Payload);
        bool isReport = isJson && new SequenceReader<byte>(message.Payload).IsNext(LogoJson.ReportStart);
        bool wanted = !isReport && !_catalog.Announcements.ContainsKey(message.Topic);
        if (wanted && !_received.Writer.TryWrite(new Message(message.Topic, payload, message.Retain)))
        {
            _received.Writer.TryComplete(new IOException($"More than {MaxWaitingMessages} messages were waiting, so it was closed."));
        }

        return Task.CompletedTask;
    }

    private async Task ExchangeAsync(TimeSpan interval, CancellationToken stop)
    {
        using PeriodicTimer timer = new(interval);
        Task tick = timer.WaitForNextTickAsync(stop).AsTask(), arrival = _received.Reader.WaitToReadAsync(stop).AsTask();
        while (true)
        {
            await Task.WhenAny(tick, arrival).Unwrap().ConfigureAwait(false);
            if (tick.IsCompleted)
            {
                await PublishChangesAsync(stop).ConfigureAwait(false);
                tick = timer.WaitForNextTickAsync(stop).AsTask();
            }

            if (arrival.IsCompletedSuccessfully)
            {
                await TakeAsync(await _received.Reader.ReadAsync(stop).ConfigureAwait(false), stop).ConfigureAwait(false);
                arrival = _received.Reader.WaitToReadAsync(stop).AsTask();
            }
        }
    }

    private async Task TakeAsync(Message message, CancellationToken stop)
    {
        (string topic, string payload, bool wasStored) = message;
        string? objection = null;
        if (_inbox.FollowedTopics.Contains(topic))
        {
            objection = await _inbox.FollowAsync(topic, payload).ConfigureAwait(false);
        }
        else if (IsCommand(topic) && payload.Length > 0)
        {
            // A broker marks only what it sends from its store. That command was for another moment, and must not move a machine now.
            objection = wasStored ? $"Ignored the retained command on {topic}." : await CommandAsync(topic, payload).ConfigureAwait(false);
        }
        else if (wasStored && _catalog.HomeAssistant?.IsOwn(topic) == true)
        {
            // An entity of an earlier version of the program.
            await PublishAsync(topic, "", stop).ConfigureAwait(false);
        }

        if (objection is not null)
        {
            await _client.PublishStringAsync(_catalog.Topics.Error, objection, cancellationToken: stop).ConfigureAwait(false);
            if (Environment.TickCount64 >= _nextComplaint)
            {
                _nextComplaint = Environment.TickCount64 + (long)BetweenComplaints.TotalMilliseconds;
                _controller.Log.Write(EventSeverity.Warning, MqttBridge.Source, objection);
            }
        }
    }

    private bool IsCommand(string topic) => topic == _catalog.Topics.JsonCommand || topic.StartsWith(_catalog.Topics.CommandPrefix, StringComparison.Ordinal);

    private Task<string?> CommandAsync(string topic, string payload) => topic == _catalog.Topics.JsonCommand
        ? _inbox.JsonCommandAsync(payload)
        : _inbox.CommandAsync(topic[_catalog.Topics.CommandPrefix.Length..], payload);

    private async Task PublishChangesAsync(CancellationToken stop)
    {
        try
        {
            await _controller.CaptureAsync(_state, _signals).ConfigureAwait(false);
        }
        catch (ControllerException)
        {
            // It is busy or ending. The terminals are still to be had.
            _controller.Read(_state);
        }

        await PublishStateAsync(stop).ConfigureAwait(false);
    }

    private async Task PublishStateAsync(CancellationToken stop)
    {
        for (int index = 0; index < _sent.Length; index++)
        {
            PublishedSignal published = _catalog.Published[index];
            if (published.ValueIn(_state) is long value && value != _sent[index])
            {
                await PublishValueAsync(published.Signal, value, stop).ConfigureAwait(false);
                (_sent[index], _owesReport) = (value, true);
            }
        }

        if (_owesReport && _catalog.Topics.JsonReport is { } topic)
        {
            await PublishAsync(topic, LogoJson.Report(_catalog.Published, _sent, _state), stop, MqttQualityOfServiceLevel.AtMostOnce).ConfigureAwait(false);
            _owesReport = false;
        }

        bool running = _state.Mode == ControllerMode.Run;
        if (running != _sentRunning)
        {
            await PublishAsync(_catalog.Topics.Mode, running ? "run" : "stop", stop).ConfigureAwait(false);
            _sentRunning = running;
        }
    }

    private async Task PublishValueAsync(SignalInfo signal, long value, CancellationToken stop)
    {
        const MqttQualityOfServiceLevel Quality = MqttQualityOfServiceLevel.AtMostOnce;
        await PublishAsync(_catalog.Topics.State(signal.Path), MqttPayload.Format(signal, value), stop, Quality).ConfigureAwait(false);
        if (_catalog.DecimalsOf(signal) is > 0 and int decimals)
        {
            await PublishAsync(_catalog.Topics.Scaled(signal.Path), MqttPayload.Format(signal, value, decimals), stop, Quality).ConfigureAwait(false);
        }
    }

    /// <summary>Publishes a retained message. A value needs no acknowledgement, since all are sent again after a lost connection.</summary>
    private async Task PublishAsync(
        string topic, string payload, CancellationToken stop, MqttQualityOfServiceLevel quality = MqttQualityOfServiceLevel.AtLeastOnce)
    {
        using CancellationTokenSource limit = Limit(stop);
        await _client.PublishStringAsync(topic, payload, quality, retain: true, limit.Token).ConfigureAwait(false);
    }

    private readonly record struct Message(string Topic, string Payload, bool WasStored);
}
