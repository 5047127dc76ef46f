using System.Runtime.ExceptionServices;

namespace LogoGen.Gpio;

/// <summary>The analog outputs on the channels of one device. Here values are limited to 0 to 1000.</summary>
internal sealed class AnalogOutputLink(AnalogOutputDevice device) : Link(device)
{
    private readonly List<Output> _outputs = [];
    private List<string?> _doubts = [];

    public override IEnumerable<BoundOutput> BoundOutputs => _outputs.Select(output =>
        new BoundOutput($"channel {output.Channel}", output.Terminal, output.Owner, output.Scale, output.Scale.ToDevice(output.Delivered)));

    public override bool HasOutputs => _outputs.Count > 0;

    public void Add(int channel, Terminal terminal, string owner, Scale scale, int? preset) =>
        _outputs.Add(new Output(channel, terminal, owner, scale, preset) { Value = preset ?? 0, StartValue = preset ?? 0 });

    public override Link? SafeOutputs()
    {
        AnalogOutputLink link = new(device);
        foreach (Output output in _outputs.Where(output => output.Preset is not null))
        {
            link.Add(output.Channel, output.Terminal, output.Owner, output.Scale, output.Preset);
        }

        return link._outputs.Count > 0 ? link : null;
    }

    public override void StartFrom(ProcessImage safe)
    {
        base.StartFrom(safe);
        _outputs.ForEach(output => output.StartValue = output.Value);
    }

    public override void Open() => Channels.Open(Prepare, device.Close);

    public override IEnumerable<string> Doubts() => _doubts.OfType<string>();

    public override void Fetch()
    {
        // With only its link bound, the device must still show that it is there.
        if (!HasOutputs)
        {
            device.Probe?.Invoke();
        }
    }

    public override void Deliver()
    {
        // A channel that fails must not keep the others from their safe values.
        ExceptionDispatchInfo? failure = null;
        foreach (Output output in _outputs)
        {
            try
            {
                output.Delivered = output.Value;
                device.Write(output.Channel, FractionOf(output, output.Delivered));
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }

        failure?.Throw();
    }

    public override void Close() => device.Close();

    public override bool WriteOutputs(ProcessImage image)
    {
        bool changed = false;
        foreach (Output output in _outputs)
        {
            int value = Math.Clamp(image[output.Terminal], 0, Channels.FullScale);
            changed |= Interlocked.Exchange(ref output.Value, value) != value;
        }

        return changed;
    }

    private double FractionOf(Output output, int value) =>
        new Scale(output.Scale.From / device.FullScale, output.Scale.To / device.FullScale).ToDevice(value);

    private void Prepare()
    {
        device.Open();
        _doubts = [device.Doubt(), .. _outputs.Select(output => device.PowerUpAt(output.Channel, FractionOf(output, output.StartValue)))];
    }

    private sealed record Output(int Channel, Terminal Terminal, string Owner, Scale Scale, int? Preset)
    {
        public volatile int Value;

        public int StartValue { get; set; }

        public int Delivered { get; set; }
    }
}
