using LogoGen.Compiler.Circuits;

namespace LogoGen.Compiler.Rules;

/// <summary>A part of a rule. It has a value after each scan; a condition is 0 or 1.</summary>
internal abstract record Term
{
    public virtual IEnumerable<Term> Operands => [];

    /// <summary>The term and all inside it.</summary>
    public IEnumerable<Term> Parts => Operands.SelectMany(operand => operand.Parts).Append(this);
}

/// <summary>A number, a time in ticks, or a level.</summary>
internal sealed record ConstantTerm(long Value) : Term;

/// <summary>A terminal, or a value of a block.</summary>
/// <param name="Source">The terminal or the block.</param>
/// <param name="Value">The name of the block's value; empty for a terminal.</param>
/// <param name="Label">What the user calls it.</param>
/// <param name="Quantity">A bit, a number or a time.</param>
internal sealed record SignalTerm(Node Source, string Value, string Label, ValueKind Quantity) : Term
{
    public static SignalTerm Of(TerminalNode terminal) =>
        new(terminal, "", terminal.Label, AddressText.IsAnalog(terminal.Address.Kind) ? ValueKind.Number : ValueKind.Bit);

    public static SignalTerm Of(Block block, string label) => new(block, block.Function.Output.Name, label, block.Function.Output.Quantity);
}

internal sealed record NotTerm(Term Operand) : Term
{
    public override IEnumerable<Term> Operands => [Operand];
}

internal enum Junction
{
    And,
    Or,
    Xor,
}

internal sealed record JunctionTerm(Junction Junction, IReadOnlyList<Term> Conditions) : Term
{
    public override IEnumerable<Term> Operands => Conditions;

    public static JunctionTerm All(params IReadOnlyList<Term> conditions) => new(Junction.And, conditions);
}

internal sealed record SumTerm(IReadOnlyList<Term> Added, IReadOnlyList<Term> Subtracted) : Term
{
    public override IEnumerable<Term> Operands => Added.Concat(Subtracted);
}

/// <summary>Every comparison is made of this one.</summary>
internal sealed record LessTerm(Term Left, Term Right) : Term
{
    public override IEnumerable<Term> Operands => [Left, Right];
}

/// <summary>A condition through an on-delay or an off-delay, which a restart resets as it does the program's.</summary>
internal sealed record DelayTerm(Term Trigger, long Time, bool IsOnDelay) : Term
{
    public override IEnumerable<Term> Operands => [Trigger];
}
