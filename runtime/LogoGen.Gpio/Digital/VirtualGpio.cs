using System.Collections.Concurrent;

namespace LogoGen.Gpio;

/// <summary>Pins in memory, with any names and numbers, to run and test a wiring without hardware. Any thread may use them.</summary>
public sealed class VirtualGpio : DigitalDevice
{
    private readonly ConcurrentDictionary<(string? Name, int Number), Contact> _contacts = [];

    /// <summary>Creates the pins. One that nothing drives is low, unless it is pulled up.</summary>
    public VirtualGpio()
        : base("the virtual GPIO", TimeSpan.Zero)
    {
    }

    /// <summary>The electrical level of a pin: true for high.</summary>
    public bool GetLevel(string name) => ContactOf((name, 0)).IsHigh;

    /// <inheritdoc cref="GetLevel(string)"/>
    public bool GetLevel(int number) => ContactOf((null, number)).IsHigh;

    /// <summary>Drives an input from outside.</summary>
    public void SetLevel(string name, bool high) => ContactOf((name, 0)).Drive(high);

    /// <inheritdoc cref="SetLevel(string, bool)"/>
    public void SetLevel(int number, bool high) => ContactOf((null, number)).Drive(high);

    internal override bool AnswersAtOnce => true;

    internal override bool IsSharedInSwap => Interval == TimeSpan.Zero;

    internal override IPort Claim(IReadOnlyList<Line> lines, ulong levels)
    {
        Port port = new([.. lines.Select(line => (line, ContactOf((line.Pin.Name, line.Pin.Number ?? 0))))]);
        port.Write(levels);
        return port;
    }

    private Contact ContactOf((string? Name, int Number) pin) => _contacts.GetOrAdd(pin, _ => new Contact());

    private sealed class Contact
    {
        private const int Open = 0, Low = 1, High = 2;

        private volatile int _driven;
        private volatile uint _rises;
        private volatile uint _falls;

        public bool IsPulledUp { get; set; }

        public bool IsHigh => LevelWith(_driven);

        public uint Edges(bool falling) => falling ? _falls : _rises;

        public void Drive(bool high)
        {
            if (LevelWith(Interlocked.Exchange(ref _driven, high ? High : Low)) != high)
            {
                Interlocked.Increment(ref high ? ref _rises : ref _falls);
            }
        }

        private bool LevelWith(int driven) => driven == Open ? IsPulledUp : driven == High;
    }

    private sealed class Port : IPort
    {
        private readonly (Line Line, Contact Contact)[] _pins;

        public Port((Line Line, Contact Contact)[] pins)
        {
            _pins = pins;
            Array.ForEach(pins, pin => pin.Contact.IsPulledUp = pin.Line.Pull == Pull.Up);
        }

        public ulong Read()
        {
            ulong levels = 0;
            for (int index = 0; index < _pins.Length; index++)
            {
                levels |= _pins[index].Contact.IsHigh ? 1UL << index : 0;
            }

            return levels;
        }

        public void Write(ulong levels)
        {
            for (int index = 0; index < _pins.Length; index++)
            {
                if (_pins[index].Line.IsOutput)
                {
                    _pins[index].Contact.Drive((levels & (1UL << index)) != 0);
                }
            }
        }

        public uint CountEdges(int line) => _pins[line].Contact.Edges(falling: _pins[line].Line.ActiveLow);

        public void Dispose()
        {
        }
    }
}
