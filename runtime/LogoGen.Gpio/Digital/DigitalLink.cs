namespace LogoGen.Gpio;

/// <summary>The terminals on the pins of one digital device. Here on and off become high and low.</summary>
internal sealed class DigitalLink(DigitalDevice device) : Link(device), IDigitalLink
{
    /// <summary>The levels of a device travel in one word.</summary>
    public const int MaxLines = 64;

    private readonly List<Line> _lines = [];
    private readonly List<Input> _inputs = [];
    private readonly List<(Terminal Terminal, int Bit)> _outputs = [];
    private readonly List<(Action<bool> Report, int Bit, Debouncer Debouncer)> _keys = [];
    private IPort? _port;
    private ulong _inverted;
    private ulong _safe;
    private ulong _outputsOn;
    private ulong _deliveredLevels;
    private ulong _inputsOn;
    private volatile bool _hasInputs;

    public IReadOnlyList<Line> Lines => _lines;

    public override IEnumerable<BoundOutput> BoundOutputs => _outputs.Select(output => Describe(output.Terminal, output.Bit));

    public override IEnumerable<Terminal> Inputs => _inputs.Select(input => input.Terminal);

    public override IEnumerable<DebouncedInput> DebouncedInputs =>
        _inputs.Where(input => input.Debouncer is not null).Select(input => new DebouncedInput(_lines[input.Bit].Contact, input.Debouncer!));

    public override bool HasOutputs => _outputs.Count > 0;

    public void AddInput(Line line, Terminal terminal, Debouncer? debouncer) => _inputs.Add(new Input(terminal, Add(line), line.CountsEdges, debouncer));

    public void AddKey(Line line, Action<bool> report, Debouncer debouncer) => _keys.Add((report, Add(line), debouncer));

    public void AddOutput(Line line, Terminal terminal, bool safe)
    {
        int bit = Add(line);
        _outputs.Add((terminal, bit));
        _safe |= safe ? 1UL << bit : 0;
        _outputsOn = _safe;
    }

    public override Link? SafeOutputs()
    {
        DigitalLink link = new(device);
        _outputs.ForEach(output => link.AddOutput(_lines[output.Bit], output.Terminal, IsSet(_safe, output.Bit)));
        if (device.SetsUpAllPins)
        {
            _lines.FindAll(line => !line.IsOutput).ForEach(line => link.Add(line));
        }

        return HasOutputs ? link : null;
    }

    public override string? SwapObstacle(IReadOnlyList<string> heldFiles) => device.SwapObstacle(_lines, heldFiles);

    public override void NoteInputs(Baton baton)
    {
        base.NoteInputs(baton);
        _port?.Note(baton);
    }

    public override void RecallInputs(Baton baton)
    {
        base.RecallInputs(baton);
        _port?.Recall(baton);
    }

    public override void Open()
    {
        _port = device.Claim(_lines, Volatile.Read(ref _outputsOn) ^ _inverted);
        _inputs.ForEach(input => input.Start(_port));
    }

    public override IEnumerable<string> Doubts() => _lines.Select(device.Doubt).OfType<string>();

    public override void Fetch()
    {
        ulong levels = _port!.Read();
        foreach (Input input in _inputs)
        {
            input.FetchEdges(_port);
        }

        Volatile.Write(ref _inputsOn, levels ^ _inverted);
        _hasInputs = true;
    }

    public override void Deliver()
    {
        _deliveredLevels = Volatile.Read(ref _outputsOn) ^ _inverted;
        _port!.Write(_deliveredLevels);
    }

    public override void DeliverAndVerify()
    {
        Deliver();
        _port!.Verify();
    }

    public override void Close() => _port!.Dispose();

    public override void ReadInputs(ProcessImage image, bool zero)
    {
        zero |= !_hasInputs;
        ulong on = Volatile.Read(ref _inputsOn);
        foreach (Input input in _inputs)
        {
            input.CopyTo(image, on, zero);
        }

        // A key on a failed device must not go on changing a parameter.
        foreach ((Action<bool> report, int bit, Debouncer debouncer) in _keys)
        {
            report(!zero && !Device.HasFailed && debouncer.Filter(IsSet(on, bit)));
        }
    }

    public override bool WriteOutputs(ProcessImage image)
    {
        ulong on = 0;
        foreach ((Terminal terminal, int bit) in _outputs)
        {
            on |= (ulong)image[terminal] << bit;
        }

        return Interlocked.Exchange(ref _outputsOn, on) != on;
    }

    private static bool IsSet(ulong bits, int bit) => ((bits >> bit) & 1) != 0;

    private BoundOutput Describe(Terminal terminal, int bit) =>
        new(_lines[bit].Pin.Label, terminal, _lines[bit].Owner, Scale.OfLevel(_lines[bit].ActiveLow), IsSet(_deliveredLevels, bit) ? 1 : 0);

    private int Add(Line line)
    {
        _inverted |= line.ActiveLow ? 1UL << _lines.Count : 0;
        _lines.Add(line);
        return _lines.Count - 1;
    }

    private sealed class Input(Terminal terminal, int bit, bool countsEdges, Debouncer? debouncer)
    {
        private volatile uint _edges;
        private uint _edgesAtStart;
        private uint _edgesReported;

        public Terminal Terminal => terminal;

        public int Bit => bit;

        public Debouncer? Debouncer => debouncer;

        // A device that is opened again counts on.
        public void Start(IPort port) => _edgesAtStart = countsEdges ? port.CountEdges(bit) - _edges : 0;

        public void FetchEdges(IPort port)
        {
            if (countsEdges)
            {
                _edges = port.CountEdges(bit) - _edgesAtStart;
            }
        }

        public void CopyTo(ProcessImage image, ulong on, bool zero)
        {
            image[terminal] = !zero && (debouncer?.Filter(IsSet(on, bit)) ?? IsSet(on, bit)) ? 1 : 0;
            if (countsEdges)
            {
                uint edges = _edges;
                image.SetEdges(terminal.Number, (int)Math.Min(edges - _edgesReported, int.MaxValue));
                _edgesReported = edges;
            }
        }
    }
}
