namespace LogoGen.Proofs;

/// <summary>The part of a program that some signals depend on, in this scan or any before.</summary>
internal sealed class Cone
{
    public const int BitsInRegister = 8;

    private readonly HashSet<Node> _nodes = [];
    private readonly ILookup<Node, Block> _counters;

    /// <summary>The blocks of which more than the output is read.</summary>
    private readonly HashSet<Block> _lookedInto;

    public Cone(Compilation program, IReadOnlyCollection<SignalTerm> signals)
    {
        Program = program;
        ILookup<long, Block> shifters = program.Circuit.Blocks.Where(block => block.Function == Registers.ShiftRegister).ToLookup(RegisterOf);
        Stack<Node> waiting = new(signals.Select(signal => signal.Source));
        while (waiting.TryPop(out Node? node))
        {
            if (_nodes.Add(node))
            {
                SourcesOf(node, shifters).ForEach(waiting.Push);
            }
        }

        Blocks = [.. program.Schedule.Where(_nodes.Contains)];
        Terminals = program.Circuit.Terminals.FindAll(_nodes.Contains);
        _counters = Blocks.Where(block => block.Function == Counters.Counter).ToLookup(PulsesOf);
        _lookedInto =
        [
            .. Blocks.SelectMany(block => block.References).Select(reference => reference.Source),
            .. signals.Where(signal => signal.Source is Block block && signal.Value != block.Function.Output.Name).Select(signal => (Block)signal.Source),
        ];
    }

    public Compilation Program { get; }

    /// <summary>In the order in which they run.</summary>
    public List<Block> Blocks { get; }

    public List<TerminalNode> Terminals { get; }

    /// <summary>Time switches are retentive only so that a pulse does not come twice, which the model leaves free.</summary>
    public bool IsRetentive => Blocks.Exists(block => block.IsRetentive && !block.Function.Needs.HasFlag(Needs.Clock));

    /// <summary>The x of a shift register's bits Sx.1 to Sx.8; 0 if it has none.</summary>
    public static long RegisterOf(Block shifter) => shifter["Register"].Value;

    public static long RegisterOf(Address bit) => ((bit.Number - 1) / BitsInRegister) + 1;

    public bool Has(Node node) => _nodes.Contains(node);

    /// <summary>
    /// A counter that only counts up and is only asked for its output needs no bits for the counts above its thresholds. Those that count
    /// the same pulses get the same ceiling, so that their counts stay equal. Null for any other block.
    /// </summary>
    public long? CeilingOf(Block block)
    {
        bool OnlyRises(Block counter) => PinOf(counter, "Dir").ConstantLevel(openValue: false) == false;

        List<Block> alike = block.Function == Counters.Counter ? [.. _counters[PulsesOf(block)]] : [];
        return alike.TrueForAll(counter => OnlyRises(counter) && !counter.References.Any() && !_lookedInto.Contains(counter))
            ? alike.SelectMany(counter => counter.Settings).Max(setting => (long?)setting.Value)
            : null;
    }

    private static Wire PinOf(Block block, string pin) => block.Inputs[block.Function.IndexOfPin(pin)];

    private static Node PulsesOf(Block counter) => PinOf(counter, "Cnt").Source;

    private static List<Node> SourcesOf(Node node, ILookup<long, Block> shifters) => node switch
    {
        Block block =>
        [
            .. block.Inputs.Select(wire => wire.Source),
            .. block.References.Select(reference => reference.Source),
            .. block.Function == Registers.ShiftRegister && RegisterOf(block) > 0 ? shifters[RegisterOf(block)] : [],
        ],
        Feedback feedback => [feedback.Block],
        TerminalNode { Driver: { } driver } => [driver.Source],
        TerminalNode { Address.Kind: Compiler.TerminalKind.S } bit => [.. shifters[RegisterOf(bit.Address)]],
        _ => [],
    };
}
