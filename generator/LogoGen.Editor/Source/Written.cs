using LogoGen.Editor.Text;

namespace LogoGen.Editor.Source;

/// <summary>Where an expression stands.</summary>
/// <param name="Statement">The statement around it.</param>
/// <param name="Span">The expression itself.</param>
/// <param name="Outer">The same with its parentheses.</param>
/// <param name="Parent">The expression or statement that it is a part of.</param>
internal sealed record Site(DeclarationSyntax Statement, TextSpan Span, TextSpan Outer, TextSpan Parent)
{
    /// <summary>Whether it is the statement's value, and so what <c>retentive</c> and <c>protected</c> apply to.</summary>
    public bool IsOutermost => Outer == Statement.Value!.Span;
}

/// <summary>What stands at a pin.</summary>
/// <param name="Span">Its text.</param>
/// <param name="Syntax">Null for the first operands of a long chain, which make a gate of their own.</param>
internal sealed record Operand(TextSpan Span, ExpressionSyntax? Syntax)
{
    public static Operand Of(ExpressionSyntax syntax) => new(syntax.Span, syntax);
}

/// <summary>The way in which a block is written, which decides how its pins are changed.</summary>
internal abstract class Written(Site site)
{
    protected const string OpenPin = "x";

    public Site Site { get; } = site;

    /// <summary>Null if the text leaves the pin out.</summary>
    public abstract Operand? At(int pin);

    public void Connect(Rewrite rewrite, int pin, string source)
    {
        if (At(pin) is { } operand)
        {
            rewrite.Replace(Site.Span, operand.Span, source);
        }
        else
        {
            Add(rewrite, pin, source);
        }
    }

    /// <summary>Leaves pins open that the text gives.</summary>
    public virtual void Open(Rewrite rewrite, IReadOnlySet<int> pins)
    {
        foreach (int pin in pins)
        {
            Connect(rewrite, pin, OpenPin);
        }
    }

    public void Negate(Rewrite rewrite, int pin)
    {
        Operand operand = At(pin)!;
        if (operand.Syntax?.WithoutParentheses() is UnarySyntax { Operator.Kind: TokenKind.Not } negation)
        {
            rewrite.Delete(Site.Span, TextSpan.Between(negation.Span.Start, negation.Operand.Span.Start));
        }
        else if (operand.Syntax is null or ChainSyntax)
        {
            rewrite.Insert(Site.Span, operand.Span.Start, "!(");
            rewrite.Insert(Site.Span, operand.Span.End, ")");
        }
        else
        {
            rewrite.Insert(Site.Span, operand.Span.Start, "!");
        }
    }

    protected abstract void Add(Rewrite rewrite, int pin, string source);
}
