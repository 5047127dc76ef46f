using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Binding.Wires;

namespace LogoGen.Editor.Source;

/// <summary>Every expression of a program that may be a block, by the place that the compiler gives that block.</summary>
internal sealed class Expressions
{
    private readonly Definitions _definitions;
    private readonly SourceFile _file;
    private readonly Dictionary<TextSpan, Written> _bySpan = [];

    public Expressions(Compilation program)
    {
        _definitions = program.Definitions;
        _file = program.Tree.File;
        foreach (DeclarationSyntax statement in program.Tree.Statements.OfType<DeclarationSyntax>())
        {
            if (statement is { IsBroken: false, Value: { } value })
            {
                Add(value, statement, statement.Span);
            }
        }
    }

    /// <summary>A call is also found by the span of its function's name.</summary>
    public Written? At(TextSpan span) => _bySpan.GetValueOrDefault(span);

    // The parser limits how deep this goes.
    private void Add(ExpressionSyntax outer, DeclarationSyntax statement, TextSpan parent)
    {
        ExpressionSyntax value = outer.WithoutParentheses();
        Site site = new(statement, value.Span, outer.Span, parent);
        switch (value)
        {
            case CallSyntax call:
                AddCall(call, site);
                break;
            case ChainSyntax chain:
                AddChain(chain, site);
                break;
            case UnarySyntax unary:
                _bySpan[value.Span] = new WrittenSingle(site, unary.Operand);
                Add(unary.Operand, statement, value.Span);
                break;
            case MemberSyntax member:
                Add(member.Owner, statement, value.Span);
                break;
        }

        if (value is NameSyntax or MemberSyntax && site.IsOutermost)
        {
            _bySpan[value.Span] = new WrittenSingle(site, value);
        }
    }

    private void AddCall(CallSyntax call, Site site)
    {
        Signature? signature = Functions.Find(call.Function.Value) is { } function ? Signature.Of(function)
            : _definitions.Find(call.Function.Value) is { } definition ? Signature.Of(definition)
            : null;
        if (signature is not null)
        {
            _bySpan[call.Span] = _bySpan[call.Function.Span] = new WrittenCall(site, call, signature);
        }

        foreach (ArgumentSyntax argument in call.Arguments)
        {
            Add(argument.Value, site.Statement, call.Span);
        }
    }

    // As in the binder: when the pins run out, the operands so far become one more gate on the first pin.
    private void AddChain(ChainSyntax chain, Site site)
    {
        int pins = ElementFactory.GateOf(chain)?.Pins.Count ?? int.MaxValue;
        string sign = _file[chain.Operators[0].Span];
        IReadOnlyList<ExpressionSyntax> all = chain.Operands;
        List<Operand> operands = [];
        for (int next = 0; next < all.Count; next++)
        {
            if (operands.Count == pins)
            {
                TextSpan span = all[0].Span.Through(all[next - 1].Span);
                Site inner = new(site.Statement, span, span, UpTo(next + pins - 2));
                _bySpan[all[next - pins].Span.Through(all[next - 1].Span)] = new WrittenChain(inner, operands, sign, isWholeChain: false);
                operands = [new Operand(span, Syntax: null)];
            }

            Add(all[next], site.Statement, UpTo(next + Math.Min(all.Count, pins - operands.Count - 1)));
            operands.Add(Operand.Of(all[next]));
        }

        _bySpan[chain.Span] = new WrittenChain(site, operands, sign, isWholeChain: all.Count <= pins);

        TextSpan UpTo(int last) => all[0].Span.Through(all[Math.Min(last, all.Count - 1)].Span);
    }
}
