namespace LogoGen.Gpio;

/// <summary>The inputs on a module, on their way from its thread to the image. A scan sees the values of one poll, never of two.</summary>
internal sealed class ModuleInputs(IOModule module)
{
    private readonly List<Input> _inputs = [];
    private readonly LatestValues _latest = new();
    private double[] _readings = [];

    public IReadOnlyList<ModuleChannel> Channels => [.. _inputs.Select(input => input.Channel)];

    public IEnumerable<Terminal> Terminals => _inputs.Where(input => input.ReportKey is null).Select(input => input.Terminal);

    public IEnumerable<DebouncedInput> Debounced =>
        _inputs.Where(input => input.Debouncer is not null).Select(input => new DebouncedInput($"{input.Channel.Name} {input.Scale.To}", input.Debouncer!));

    public void AddDigital(Line line, Terminal terminal, Debouncer? debouncer) =>
        Add(new Input(line.Pin.ModuleChannel!, Scale.OfLevel(line.ActiveLow)) { Terminal = terminal, Debouncer = debouncer });

    public void AddKey(Line line, Action<bool> report, Debouncer debouncer) =>
        Add(new Input(line.Pin.ModuleChannel!, Scale.OfLevel(line.ActiveLow)) { ReportKey = report, Debouncer = debouncer });

    public void AddAnalog(ModuleChannel channel, Terminal terminal, Scale scale) =>
        Add(new Input(channel, scale) { Terminal = terminal, IsAnalog = true });

    public void Fetch()
    {
        module.Read(_readings);
        Span<int> values = _latest.Draft(_readings.Length);
        for (int index = 0; index < values.Length; index++)
        {
            if (!double.IsFinite(_readings[index]))
            {
                throw new InvalidDataException($"{Faults.Sentence(_inputs[index].Channel.Name)} holds no number.");
            }

            values[index] = _inputs[index].ValueOf(_readings[index]);
        }

        _latest.Publish();
    }

    public void CopyTo(ProcessImage image, bool zero)
    {
        ReadOnlySpan<int> values = _latest.Take();
        zero |= values.IsEmpty;
        for (int index = 0; index < _inputs.Count; index++)
        {
            Input input = _inputs[index];
            int value = zero ? 0 : values[index];
            if (input.ReportKey is { } report)
            {
                // A key on a failed module must not go on changing a parameter.
                report(value != 0 && !module.HasFailed);
            }
            else
            {
                image[input.Terminal] = value;
            }
        }
    }

    private void Add(Input input)
    {
        _inputs.Add(input);
        _readings = new double[_inputs.Count];
    }

    private sealed record Input(ModuleChannel Channel, Scale Scale)
    {
        public Terminal Terminal { get; init; }

        public bool IsAnalog { get; init; }

        public Action<bool>? ReportKey { get; init; }

        public Debouncer? Debouncer { get; init; }

        public int ValueOf(double reading)
        {
            int value = Scale.ToTerminal(reading);
            if (IsAnalog)
            {
                return value;
            }

            bool isOn = value != 0;
            return (Debouncer?.FilterSample(isOn) ?? isOn) ? 1 : 0;
        }
    }
}
