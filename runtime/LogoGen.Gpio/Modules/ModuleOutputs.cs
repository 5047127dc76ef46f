namespace LogoGen.Gpio;

/// <summary>The outputs on a module, on their way from the image to its thread.</summary>
/// <remarks>The digital ones travel in one word, with the bits of <see cref="ProcessImage.Q"/>, so a write has those of one scan.</remarks>
internal sealed class ModuleOutputs(IOModule module)
{
    private readonly List<Output> _outputs = [];
    private double[] _values = [];
    private ulong _bound;
    private ulong _wanted;

    // After a write that failed, both the old and the new outputs may be on.
    private ulong _mayBeOn;

    public int Count => _outputs.Count;

    public IReadOnlyList<ModuleChannel> Channels => [.. _outputs.Select(output => output.Channel)];

    public IEnumerable<BoundOutput> Bound =>
        _outputs.Select((output, index) => new BoundOutput(output.Channel.Name, output.Terminal, output.Owner, output.Scale, _values[index]));

    /// <summary>Whether a digital output waits to be switched.</summary>
    public bool HasSwitched => Volatile.Read(ref _wanted) != Volatile.Read(ref _mayBeOn);

    /// <param name="channel">The channel.</param>
    /// <param name="terminal">A Q or an AQ.</param>
    /// <param name="owner">What messages call the terminal.</param>
    /// <param name="scale">The module's values for the terminal's.</param>
    /// <param name="safe">The safe value, or null for an analog output that holds.</param>
    public void Add(ModuleChannel channel, Terminal terminal, string owner, Scale scale, int? safe)
    {
        Output output = new(channel, terminal, owner, scale, safe) { Analog = safe ?? 0 };
        _outputs.Add(output);
        _values = new double[_outputs.Count];
        _bound |= output.Bit;
        _wanted |= safe == 1 ? output.Bit : 0;
    }

    public void CopyThoseWithSafeValuesTo(ModuleOutputs other)
    {
        foreach (Output output in _outputs.Where(output => output.Safe is not null))
        {
            other.Add(output.Channel, output.Terminal, output.Owner, output.Scale, output.Safe);
        }
    }

    /// <returns>Whether a value has changed.</returns>
    public bool TakeFrom(ProcessImage image)
    {
        bool changed = false;
        foreach (Output output in _outputs)
        {
            if (output.Terminal.IsAnalog)
            {
                int value = image[output.Terminal];
                changed |= Interlocked.Exchange(ref output.Analog, value) != value;
            }
        }

        ulong on = image.Q & _bound;
        return Interlocked.Exchange(ref _wanted, on) != on || changed;
    }

    public void Deliver(WriteReason reason)
    {
        if (_outputs.Count == 0)
        {
            return;
        }

        ulong on = Volatile.Read(ref _wanted);
        ulong staysOn = on & _mayBeOn;
        if (staysOn != on && staysOn != _mayBeOn && !module.SwitchesTogether)
        {
            try
            {
                Write(staysOn, WriteReason.Change);
            }
            catch (Exception) when (reason == WriteReason.Safe)
            {
                // Nothing may keep the safe values from being tried, and their write reports what is wrong.
            }
        }

        Write(on, reason);
    }

    private void Write(ulong on, WriteReason reason)
    {
        for (int index = 0; index < _values.Length; index++)
        {
            _values[index] = _outputs[index].ValueWith(on);
        }

        Volatile.Write(ref _mayBeOn, _mayBeOn | on);
        module.Write(_values, reason);
        Volatile.Write(ref _mayBeOn, on);
    }

    private sealed record Output(ModuleChannel Channel, Terminal Terminal, string Owner, Scale Scale, int? Safe)
    {
        public volatile int Analog;

        public ulong Bit { get; } = Terminal.IsAnalog ? 0 : 1UL << (Terminal.Number - 1);

        public double ValueWith(ulong on)
        {
            if (Terminal.IsAnalog)
            {
                return Scale.ToDevice(Analog);
            }

            return (on & Bit) == 0 ? Scale.From : Scale.To;
        }
    }
}
