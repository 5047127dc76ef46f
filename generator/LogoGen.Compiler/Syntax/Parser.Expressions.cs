using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Syntax;

internal abstract partial class Parser
{
    private static readonly string[] ComparisonSigns = ["<=", ">=", "==", "!=", "<>", "<", ">", "=", "≤", "≥", "≠"];

    /// <summary>Whether comparisons are operators, as they are in a rule.</summary>
    protected bool ReadsComparisons { get; set; }

    /// <summary>The comparison that starts at the current token, if one does.</summary>
    protected string? Comparison => ReadsComparisons
        ? Array.Find(ComparisonSigns, sign => string.CompareOrdinal(File.Text, Current.Span.Start, sign, 0, sign.Length) == 0)
        : null;

    private int Precedence => Current.Kind switch
    {
        TokenKind.DotDot => 1,
        TokenKind.Or => 2,
        TokenKind.Xor => 3,
        TokenKind.And => 4,
        TokenKind.Plus or TokenKind.Minus => 6,
        TokenKind.Star or TokenKind.Slash => 7,
        _ => Comparison is null ? 0 : 5,
    };

    /// <summary>Reads a value whose operators all bind tighter than <paramref name="floor"/>.</summary>
    protected ExpressionSyntax ParseExpression(int floor = 0)
    {
        ExpressionSyntax left = ParseOperand();
        while (!Failed && Precedence is int precedence && precedence > floor)
        {
            List<ExpressionSyntax> operands = [left];
            List<Token> operators = [];
            while (!Failed && Precedence == precedence)
            {
                operators.Add(TakeOperator());
                operands.Add(ParseExpression(precedence));
            }

            left = new ChainSyntax(operands, operators);
        }

        return left;
    }

    protected Token TakeOperator()
    {
        if (Comparison is not { } sign)
        {
            return Take();
        }

        TextSpan span = Current.Span with { Length = sign.Length };
        while (LastEnd < span.End)
        {
            Take();
        }

        return new Token(TokenKind.Comparison, span, sign);
    }

    private ExpressionSyntax ParseOperand()
    {
        if (++_nesting > MaxNesting)
        {
            Fail(Problems.NestedTooDeeply.At(File.At(Current.Span), MaxNesting));
        }

        ExpressionSyntax operand = At(TokenKind.Not) || At(TokenKind.Minus) || At(TokenKind.Plus)
            ? new UnarySyntax(Take(), ParseOperand())
            : ParsePrimary();
        for (int depth = 0; depth < MaxNesting && TryTake(TokenKind.Dot); depth++)
        {
            operand = new MemberSyntax(operand, Expect(TokenKind.Word, "the name of an output or a value"));
        }

        _nesting--;
        return operand;
    }

    private ExpressionSyntax ParsePrimary()
    {
        int start = Current.Span.Start;
        if (At(TokenKind.Word))
        {
            Token name = Take();
            return TryTake(TokenKind.OpenParenthesis)
                ? new CallSyntax(name, ParseSeparated(TokenKind.CloseParenthesis, ")", ParseArgument), TextSpan.Between(start, LastEnd))
                : new NameSyntax(name);
        }

        if (At(TokenKind.Literal))
        {
            return new LiteralSyntax(Take());
        }

        if (At(TokenKind.Text))
        {
            return new TextSyntax(Take());
        }

        if (TryTake(TokenKind.OpenParenthesis))
        {
            ExpressionSyntax inner = ParseExpression();
            Expect(TokenKind.CloseParenthesis, "')'");
            return new ParenthesizedSyntax(inner, TextSpan.Between(start, LastEnd));
        }

        return TryTake(TokenKind.OpenBracket)
            ? new ListSyntax(ParseSeparated(TokenKind.CloseBracket, "]", () => ParseExpression()), TextSpan.Between(start, LastEnd))
            : new MissingSyntax(Missing("a value").Span);
    }

    protected ArgumentSyntax ParseArgument()
    {
        Token? name = null;
        if (At(TokenKind.Word) && Peek(1).Kind == TokenKind.Colon)
        {
            name = Take();
            Take();
        }

        return new ArgumentSyntax(name, ParseExpression());
    }
}
