using LogoGen.Compiler;

namespace LogoGen.Proofs;

internal sealed record OutputPair(SignalTerm First, SignalTerm Second);

/// <summary>What can be proved of a program without a rule. It has nothing that is not proved, but may lack what is hard to.</summary>
internal sealed class Survey
{
    private const long ForOneQuestion = 3_000_000;

    private readonly RuleCompilation _compilation;
    private readonly CancellationToken _cancellation;

    public Survey(RuleCompilation compilation, CancellationToken cancellation)
    {
        _compilation = compilation;
        _cancellation = cancellation;
        Circuit circuit = compilation.Program.Circuit;
        List<SignalTerm> outputs = [.. circuit.Terminals
            .Where(terminal => terminal is { Driver: not null, Address.Kind: Compiler.TerminalKind.Q or Compiler.TerminalKind.NQ })
            .Select(SignalTerm.Of)];
        NeverOn = outputs.FindAll(IsExcluded);
        NeverOff = outputs.FindAll(output => IsExcluded(new NotTerm(output)));
        NeverReset = circuit.Blocks.FindAll(block => (block.Function == Relays.Latch || block.Function == Relays.PulseRelay) && StaysSet(block));
        List<SignalTerm> switching = [.. outputs.Except(NeverOn).Except(NeverOff)];
        Interlocked = [.. switching
            .SelectMany((first, index) => switching.Skip(index + 1).Select(second => new OutputPair(first, second)))
            .Where(pair => IsExcluded(JunctionTerm.All(pair.First, pair.Second)))];
    }

    public IReadOnlyList<SignalTerm> NeverOn { get; }

    public IReadOnlyList<SignalTerm> NeverOff { get; }

    /// <summary>The relays that may be set, and that then nothing but a restart resets.</summary>
    public IReadOnlyList<Block> NeverReset { get; }

    /// <summary>The pairs of outputs that are never on together.</summary>
    public IReadOnlyList<OutputPair> Interlocked { get; }

    private bool StaysSet(Block relay)
    {
        // The shortest off-delay is still on in the scan in which its trigger has fallen.
        SignalTerm isSet = SignalTerm.Of(relay, relay.Path);
        return IsExcluded(JunctionTerm.All(new DelayTerm(isSet, Time: 1, IsOnDelay: false), new NotTerm(isSet))) && !IsExcluded(isSet);
    }

    private bool IsExcluded(Term condition) => Inquiry.Excludes(
        new ConditionGoal(_compilation.Program, condition, _compilation.Rules), Freedoms.None, ForOneQuestion, new Budget(ForOneQuestion, _cancellation));
}
