using System.Buffers.Binary;

namespace LogoGen.Network;

/// <summary>Turns commands, and the topics that terminals follow, into writes. It takes one message at a time.</summary>
internal sealed class MqttInbox(Controller controller, MqttCatalog catalog)
{
    private readonly Dictionary<string, string> _latest = [];
    private readonly HashSet<SignalInfo> _warnedOf = [];
    private readonly WriteBatch _batch = new();

    /// <summary>The topics that the sources need, with those that say who is online first.</summary>
    public IReadOnlyList<string> FollowedTopics { get; } =
    [
        .. catalog.Sources.Select(entry => entry.Source.AvailabilityTopic).OfType<string>().Union(catalog.Sources.Select(entry => entry.Source.Topic)),
    ];

    /// <summary>Carries out a command.</summary>
    /// <param name="target">What follows <c>set/</c> in its topic.</param>
    /// <param name="payload">The value.</param>
    /// <returns>Why it was refused; null if it was not.</returns>
    public async Task<string?> CommandAsync(string target, string payload)
    {
        bool isScaled = target.EndsWith(MqttTopics.ScaledSuffix, StringComparison.Ordinal);
        string name = isScaled ? target[..^MqttTopics.ScaledSuffix.Length] : target;
        if (catalog.FindCommanded(name) is not { } signal)
        {
            return NoSuchSignal(name);
        }

        _batch.Clear();
        if (TryAdd(signal, payload, isScaled ? catalog.DecimalsOf(signal) : 0) is { } objection)
        {
            return objection;
        }

        if (!isScaled)
        {
            WarnOfLostDecimals(signal, payload);
        }

        await WriteAsync().ConfigureAwait(false);
        return _batch.Refusal;
    }

    /// <summary>Carries out a command in the JSON of a LOGO! 8.4: all of it in one scan, or none.</summary>
    /// <returns>Why it was refused; null if it was not.</returns>
    public async Task<string?> JsonCommandAsync(string payload)
    {
        if (LogoJson.ReadCommand(payload) is not { } assignments)
        {
            return LogoJson.Shape;
        }

        _batch.Clear();
        HashSet<SignalInfo> named = [];
        foreach ((string name, string text) in assignments)
        {
            if (catalog.FindCommanded(name) is not { } signal)
            {
                return NoSuchSignal(name);
            }

            if (!named.Add(signal))
            {
                return $"The command names {signal.Path} twice.";
            }

            // Whoever sends 21.5 means a scaled value, and 22 would be a tenth of it.
            if (signal.Kind == ValueKind.Number && MqttPayload.HasFraction(text))
            {
                return $"In JSON, {signal.Path} takes a whole number from {MqttPayload.Describe(signal)}.";
            }

            if (TryAdd(signal, text, decimals: 0) is { } objection)
            {
                return objection;
            }
        }

        await WriteAsync().ConfigureAwait(false);
        return _batch.Refusal;
    }

    /// <summary>Takes a message on a followed topic.</summary>
    /// <returns>What is wrong with it; null if nothing is.</returns>
    public async Task<string?> FollowAsync(string topic, string payload)
    {
        _latest[topic] = payload;
        string? objection = null;
        _batch.Clear();
        foreach ((MqttSource source, SignalInfo signal)
            in catalog.Sources.Where(entry => entry.Source.Topic == topic || entry.Source.AvailabilityTopic == topic))
        {
            bool online = source.AvailabilityTopic is not { } status
                || MqttTopics.Online.Equals(_latest.GetValueOrDefault(status), StringComparison.OrdinalIgnoreCase);
            string text = online ? _latest.GetValueOrDefault(source.Topic, "") : "";
            int decimals = source.IsUnscaled ? 0 : catalog.DecimalsOf(signal);
            long? value = MqttPayload.Parse(signal, text, decimals) is long parsed && signal.Accepts(parsed) ? parsed : null;
            if (value is null && text.Length > 0)
            {
                objection = $"{signal.Path} follows {source.Topic}, which has to be {MqttPayload.Describe(signal, decimals)}.";
            }

            Add(signal, value ?? source.Fallback);
        }

        await WriteAsync().ConfigureAwait(false);
        return objection;
    }

    /// <summary>Gives each source its fallback, unless the process before followed the same topic and has passed its value on.</summary>
    public Task StartAsync()
    {
        foreach (string topic in FollowedTopics)
        {
            if (controller.Baton.RecallText($"payload of {topic}") is { } payload)
            {
                _latest[topic] = payload;
            }
        }

        _batch.Clear();
        foreach ((MqttSource source, SignalInfo signal) in catalog.Sources)
        {
            Add(signal, controller.Baton.RecallText($"topic of {signal.Path}") == source.Topic ? null : source.Fallback);
        }

        return WriteAsync();
    }

    /// <summary>Notes what it follows, for the process that takes over.</summary>
    public void Note()
    {
        foreach ((string topic, string payload) in _latest)
        {
            controller.Baton.NoteText($"payload of {topic}", payload);
        }

        foreach ((MqttSource source, SignalInfo signal) in catalog.Sources)
        {
            controller.Baton.NoteText($"topic of {signal.Path}", source.Topic);
        }
    }

    /// <summary>Gives every source its value for the time without a broker.</summary>
    public Task FallBackAsync()
    {
        _latest.Clear();
        _batch.Clear();
        foreach ((MqttSource source, SignalInfo signal) in catalog.Sources)
        {
            Add(signal, source.Fallback);
        }

        return WriteAsync();
    }

    private static string NoSuchSignal(string name) => $"No signal called '{name[..Math.Min(name.Length, MqttPayload.MaxLength)]}' takes commands.";

    /// <returns>What is wrong with the text; null if it is in the batch.</returns>
    private string? TryAdd(SignalInfo signal, string text, int decimals)
    {
        if (MqttPayload.Parse(signal, text, decimals) is not long value || !signal.Accepts(value))
        {
            return $"{signal.Path} takes {MqttPayload.Describe(signal, decimals)}.";
        }

        Add(signal, value);
        return null;
    }

    /// <summary>The plain topic rounds, and senders count on that. But one who sends 21.5 to a value with decimals has the wrong topic.</summary>
    private void WarnOfLostDecimals(SignalInfo signal, string payload)
    {
        if (catalog.DecimalsOf(signal) > 0 && MqttPayload.HasFraction(payload) && _warnedOf.Add(signal))
        {
            string topic = catalog.Topics.Command(signal.Path);
            controller.Log.Write(
                EventSeverity.Warning,
                MqttBridge.Source,
                $"{payload.Trim()} on {topic} is rounded to a whole number. Send a value with its decimals to {topic}{MqttTopics.ScaledSuffix}.");
        }
    }

    private void Add(SignalInfo signal, long? value)
    {
        if (value is null)
        {
            return;
        }

        // A network input that is fed from variable memory is set there, or the next scan would overwrite it.
        List<TerminalLink> links = controller.Program.Info.TerminalLinks;
        int link = links.FindIndex(link => link.IsInput && link.Terminal == signal.Terminal);
        _batch.Set(signal, value.Value);
        if (link >= 0 && signal.Kind == ValueKind.Bit)
        {
            _batch.SetBit(links[link].Address, links[link].Bit, value == 1);
        }
        else if (link >= 0)
        {
            Span<byte> word = stackalloc byte[sizeof(short)];
            BinaryPrimitives.WriteInt16BigEndian(word, (short)value);
            _batch.SetBytes(links[link].Address, word);
        }
    }

    private async Task WriteAsync()
    {
        while (_batch.Count > 0 && await controller.WriteAsync(_batch).ConfigureAwait(false) == WriteResult.Busy)
        {
            await Task.Delay(1).ConfigureAwait(false);
        }
    }
}
