namespace LogoGen.Gpio;

/// <summary>The terminals on the channels of one module.</summary>
internal sealed class ModuleLink(IOModule module) : Link(module), IDigitalLink
{
    private readonly List<Claim> _claims = [];
    private readonly ModuleInputs _inputs = new(module);
    private readonly ModuleOutputs _outputs = new(module);

    public override IEnumerable<BoundOutput> BoundOutputs => _outputs.Bound;

    public override IEnumerable<Terminal> Inputs => _inputs.Terminals;

    public override IEnumerable<DebouncedInput> DebouncedInputs => _inputs.Debounced;

    public override bool DebouncesWhenPolling => true;

    public override bool HasOutputs => _outputs.Count > 0;

    public override bool KeepsPace => true;

    public override bool MayMissAnExchange => true;

    public override bool HasSwitched => _outputs.HasSwitched;

    /// <summary>Takes a channel for an owner.</summary>
    /// <returns>Null, or why the owner cannot have it.</returns>
    public string? Take(ModuleChannel channel, string owner, bool isOutput)
    {
        Claim claim = new(channel, owner, isOutput);
        string? objection = module.Objection(channel, isOutput) ?? _claims.Select(claim.ConflictWith).FirstOrDefault(conflict => conflict is not null);
        if (objection is null)
        {
            _claims.Add(claim);
        }

        return objection;
    }

    /// <inheritdoc cref="Take(ModuleChannel, string, bool)"/>
    public string? Take(Line line) => line switch
    {
        { CountsEdges: true } => "a module is too slow to count edges. Use a GPIO line of the board.",
        { Pull: not Pull.Default } => "a module has no pull resistor to set. Remove the pull.",
        _ => Take(line.Pin.ModuleChannel!, line.Owner, line.IsOutput),
    };

    public void AddInput(Line line, Terminal terminal, Debouncer? debouncer) => _inputs.AddDigital(line, terminal, debouncer);

    public void AddKey(Line line, Action<bool> report, Debouncer debouncer) => _inputs.AddKey(line, report, debouncer);

    public void AddOutput(Line line, Terminal terminal, bool safe) =>
        _outputs.Add(line.Pin.ModuleChannel!, terminal, line.Owner, Scale.OfLevel(line.ActiveLow), safe ? 1 : 0);

    public void AddAnalogInput(ModuleChannel channel, Terminal terminal, Scale scale) => _inputs.AddAnalog(channel, terminal, scale);

    public void AddAnalogOutput(ModuleChannel channel, Terminal terminal, string owner, Scale scale, int? preset) =>
        _outputs.Add(channel, terminal, owner, scale, preset);

    public override Link? SafeOutputs()
    {
        ModuleLink link = new(module);
        _outputs.CopyThoseWithSafeValuesTo(link._outputs);
        return link.HasOutputs ? link : null;
    }

    public override void Open() => Channels.Open(() => module.Open(_inputs.Channels, _outputs.Channels), module.Close);

    public override void BeginExchange() => module.BeginExchange();

    public override void Fetch() => _inputs.Fetch();

    public override void Deliver() => _outputs.Deliver(WriteReason.Poll);

    public override void DeliverChanges() => _outputs.Deliver(WriteReason.Change);

    public override void DeliverAndVerify() => _outputs.Deliver(WriteReason.Safe);

    public override void EndExchange() => module.EndExchange();

    public override void Close() => module.Close();

    public override void ReadInputs(ProcessImage image, bool zero) => _inputs.CopyTo(image, zero);

    public override bool WriteOutputs(ProcessImage image) => _outputs.TakeFrom(image);

    private sealed record Claim(ModuleChannel Channel, string Owner, bool IsOutput)
    {
        public string? ConflictWith(Claim earlier)
        {
            if (Channel.Coincides(earlier.Channel))
            {
                // An input may watch what an output has become.
                return IsOutput == earlier.IsOutput ? $"it is already bound to {earlier.Owner}." : null;
            }

            return Channel.Overlaps(earlier.Channel) ? $"it overlaps {earlier.Channel.Name}, which is bound to {earlier.Owner}." : null;
        }
    }
}
