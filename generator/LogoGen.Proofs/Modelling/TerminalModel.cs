using Kind = LogoGen.Compiler.TerminalKind;

namespace LogoGen.Proofs;

/// <summary>The terminals and the S bits of one program.</summary>
internal sealed class TerminalModel
{
    private static readonly ValueRange Level = new(0, 1);
    private static readonly ValueRange Byte = new(0, byte.MaxValue);

    // 0 to 10 V, 0BA8 manual 4.3.6.
    private static readonly ValueRange AnalogInput = new(0, 1000);

    private readonly Workshop _workshop;
    private readonly World _world;
    private readonly Cone _cone;
    private readonly Dictionary<TerminalNode, Word> _atStart = [];
    private readonly Dictionary<TerminalNode, Word> _written = [];

    public TerminalModel(Workshop workshop, Cone cone)
    {
        _workshop = workshop;
        _world = workshop.World;
        _cone = cone;
        cone.Terminals.ForEach(terminal => _atStart[terminal] = Start(terminal));
    }

    public static Address StartupFlag { get; } = new(Kind.M, 8);

    /// <summary>What the blocks read.</summary>
    public Word AtStart(TerminalNode terminal) => _atStart[terminal];

    public Word AfterScan(TerminalNode terminal) => _written.GetValueOrDefault(terminal) ?? _atStart[terminal];

    /// <summary>The S bits of a register as the scan before has left them.</summary>
    public Word BitsOf(long register) => _workshop.Carriers.Read(new Carried(_cone.Program, register), initial: 0, Byte);

    public void Write(TerminalNode terminal, Word value)
    {
        Word stored = _written[terminal] = WordMath.Truncate(value, short.MinValue, short.MaxValue);
        _workshop.Carriers.Write(new Carried(_cone.Program, terminal), _world.Words.Select(_world.Cut, Word.Zero, stored));
    }

    /// <summary>Does what the runtime does with the S bits after a scan and at a restart.</summary>
    public void Publish(long register, IReadOnlyDictionary<Block, BlockModel> shifters)
    {
        WordMath words = _world.Words;
        Word Merge(IEnumerable<Word> bits) => bits.Aggregate(Word.Zero, (all, more) => WordMath.Bitwise(all, more, _world.Graph.Or));

        List<RegisterWrite> writes = [.. shifters.Values.Select(shifter => shifter.Write!)];
        Word changed = Merge(writes.Select(write => words.Select(write.When, write.Bits, Word.Zero)));
        Word published = words.Select(_world.Graph.Any(writes.Select(write => write.When)), changed, BitsOf(register));
        Word retained = Merge(shifters.Where(shifter => shifter.Key.IsRetentive).Select(shifter => (Word)shifter.Value.BeforeNextScan("Bits")));
        _workshop.Carriers.Write(new Carried(_cone.Program, register), words.Select(_world.Cut, retained, published));
        foreach (TerminalNode bit in _cone.Terminals.Where(terminal => terminal.Address.Kind == Kind.S && Cone.RegisterOf(terminal.Address) == register))
        {
            _written[bit] = BitOf(published, bit.Address);
        }
    }

    private static Word BitOf(Word bits, Address address) => Word.Of(bits[(address.Number - 1) % Cone.BitsInRegister]);

    private Word Start(TerminalNode terminal)
    {
        Address address = terminal.Address;
        ValueRange range = address.Type == SignalType.Digital ? Level : Approximations.AnalogWord;
        Word stored = terminal switch
        {
            { Driver: not null } => _workshop.Carriers.Read(new Carried(_cone.Program, terminal), initial: 0, range),
            _ when address.Kind == Kind.S => BitOf(BitsOf(Cone.RegisterOf(address)), address),
            _ when address == StartupFlag || (address.IsOutput && !_workshop.Changing.Contains(terminal)) => Word.Zero,
            _ => _world.Input(address.ToString(), terminal.Label, address.Kind == Kind.AI ? AnalogInput : range),
        };
        return address == StartupFlag ? Word.Of(_world.Graph.Or(stored[0], _world.IsStarting)) : stored;
    }
}
