using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Rules;

/// <summary>Gives the expressions of rules their meaning. Each method returns null after an error, which it has reported.</summary>
internal sealed class TermBinder(SignalFinder signals, SourceFile file, DiagnosticBag diagnostics)
{
    private static readonly Parameter Number = Common.Number("A comparison", new(-999_999_999, 999_999_999), "");
    private static readonly Parameter Time = new("A comparison", ValueKind.Time, new(0, 100_000 * TimeSpan.TicksPerHour), "");

    private readonly ConstantBinder _constants = new(Series.Unlimited, diagnostics);

    public Term? BindCondition(ExpressionSyntax syntax) => Bind(syntax) switch
    {
        null => null,
        { Quantity: ValueKind.Bit } condition => condition.Term,
        _ => Refuse(syntax, "is a value, not a condition. Compare it, as in 'AI1 > 500'.")?.Term,
    };

    private Typed? Bind(ExpressionSyntax syntax) => syntax switch
    {
        ParenthesizedSyntax parenthesized => Bind(parenthesized.Inner),
        NameSyntax { Name: var name } when name.Is("hi") || name.Is("lo") => Condition(new ConstantTerm(name.Is("hi") ? 1 : 0)),
        NameSyntax name => OfSignal(signals.Find(name.Name)),
        MemberSyntax member => OfSignal(signals.Find(member)),
        LiteralSyntax literal => BindLiteral(literal),
        UnarySyntax { Operator.Kind: TokenKind.Not } not => BindCondition(not.Operand) is { } operand ? Condition(new NotTerm(operand)) : null,
        UnarySyntax signed => BindSum([signed.Operand], [signed.Operator.Kind]),
        ChainSyntax chain => BindChain(chain),
        CallSyntax => Refuse(syntax, "would be a block, and a rule adds none. Name a block of the program."),
        _ => Refuse(syntax, "is no signal, number or time."),
    };

    private static Typed Condition(Term term) => new(term, ValueKind.Bit);

    private static Typed? OfSignal(SignalTerm? signal) => signal is null ? null : new Typed(signal, signal.Quantity);

    private static Term Compare(Term left, string sign, Term right) => sign switch
    {
        "<" => new LessTerm(left, right),
        ">" => new LessTerm(right, left),
        "<=" or "≤" => new NotTerm(new LessTerm(right, left)),
        ">=" or "≥" => new NotTerm(new LessTerm(left, right)),
        "=" or "==" => new NotTerm(Compare(left, "!=", right)),
        _ => new JunctionTerm(Junction.Or, [new LessTerm(left, right), new LessTerm(right, left)]),
    };

    private Typed? BindLiteral(LiteralSyntax literal)
    {
        Parameter kind = literal.Literal.Value.Any(char.IsLetter) ? Time : Number;
        return _constants.Bind(kind, literal, file) is long value ? new Typed(new ConstantTerm(value), kind.Quantity) : null;
    }

    private Typed? BindChain(ChainSyntax chain) => chain.Operators[0].Kind switch
    {
        TokenKind.And => BindJunction(Junction.And, chain),
        TokenKind.Or => BindJunction(Junction.Or, chain),
        TokenKind.Xor => BindJunction(Junction.Xor, chain),
        TokenKind.Comparison => BindComparison(chain),
        TokenKind.Plus or TokenKind.Minus => BindSum(chain.Operands, [TokenKind.Plus, .. chain.Operators.Select(sign => sign.Kind)]),
        _ => Refuse(chain, "cannot stand in a rule, which only adds, subtracts and compares values."),
    };

    private Typed? BindJunction(Junction junction, ChainSyntax chain)
    {
        List<Term> conditions = [.. chain.Operands.Select(BindCondition).OfType<Term>()];
        return conditions.Count == chain.Operands.Count ? Condition(new JunctionTerm(junction, conditions)) : null;
    }

    private Typed? BindComparison(ChainSyntax chain)
    {
        if (chain.Operators is not [{ Value: var sign }])
        {
            return Refuse(chain, "has two comparisons in a row. Join them with '&', as in 'AI1 > 200 & AI1 < 800'.");
        }

        return BindValues(chain.Operands) is [var left, var right] ? Condition(Compare(left.Term, sign, right.Term)) : null;
    }

    private Typed? BindSum(IReadOnlyList<ExpressionSyntax> operands, List<TokenKind> signs)
    {
        if (BindValues(operands) is not { } values)
        {
            return null;
        }

        List<Term> With(TokenKind sign) => [.. values.Where((_, index) => signs[index] == sign).Select(value => value.Term)];

        return new Typed(new SumTerm(With(TokenKind.Plus), With(TokenKind.Minus)), values[0].Quantity);
    }

    /// <summary>Operands that are all numbers or all times.</summary>
    private List<Typed>? BindValues(IReadOnlyList<ExpressionSyntax> operands)
    {
        List<Typed> values = [];
        foreach (ExpressionSyntax operand in operands)
        {
            Typed? value = Bind(operand);
            if (value?.Quantity == ValueKind.Bit)
            {
                value = Refuse(operand, "is digital, so it is not compared or added. Write 'Q1' for on, '!Q1' for off, and 'Q1 ^ Q2' for unlike.");
            }
            else if (value is not null && values is [var first, ..] && first.Quantity != value.Quantity)
            {
                value = Refuse(operand, first.Quantity == ValueKind.Time ? "must be a time with its unit, such as 5s." : "must be a number, not a time.");
            }

            if (value is null)
            {
                return null;
            }

            values.Add(value);
        }

        return values;
    }

    private Typed? Refuse(ExpressionSyntax syntax, string reason)
    {
        Location location = file.At(syntax.Span);
        diagnostics.Report(Problems.MalformedRule, location, $"'{Rule.OneLine(location)}' {reason}");
        return null;
    }

    private sealed record Typed(Term Term, ValueKind Quantity);
}
