namespace LogoGen.Gpio;

/// <summary>The analog inputs on the channels of one device. Here readings become 0 to 1000.</summary>
internal sealed class AnalogInputLink(AnalogInputDevice device) : Link(device)
{
    private readonly List<Input> _inputs = [];

    public override IEnumerable<Terminal> Inputs => _inputs.Select(input => input.Terminal);

    public void Add(int channel, Terminal terminal, Scale scale) => _inputs.Add(new Input(channel, terminal, scale));

    public override void Open() => Channels.Open(device.Open, device.Close);

    public override void Fetch()
    {
        // With only its link bound, the device must still show that it is there.
        if (_inputs.Count == 0)
        {
            Measure(0);
        }

        foreach (Input input in _inputs)
        {
            input.Value = input.Scale.ToTerminal(Measure(input.Channel));
        }
    }

    public override void Close() => device.Close();

    public override void ReadInputs(ProcessImage image, bool zero)
    {
        foreach (Input input in _inputs)
        {
            image[input.Terminal] = zero ? 0 : input.Value;
        }
    }

    private double Measure(int channel)
    {
        double reading = device.Read(channel);
        return double.IsNaN(reading) ? throw new IOException($"Channel {channel} gave no number.") : reading;
    }

    private sealed record Input(int Channel, Terminal Terminal, Scale Scale)
    {
        public volatile int Value;
    }
}
