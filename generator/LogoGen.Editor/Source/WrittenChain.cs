using LogoGen.Editor.Text;

namespace LogoGen.Editor.Source;

/// <summary>A gate that is written with operators: <c>a &amp; b</c>.</summary>
/// <param name="site">Where it stands.</param>
/// <param name="operands">One for each pin in use.</param>
/// <param name="sign">Its operator.</param>
/// <param name="isWholeChain">False in a chain that makes several gates, where an operand less would move others to the next gate.</param>
internal sealed class WrittenChain(Site site, List<Operand> operands, string sign, bool isWholeChain) : Written(site)
{
    private const int FewestOperands = 2;

    public override Operand? At(int pin) => operands.ElementAtOrDefault(pin);

    public override void Open(Rewrite rewrite, IReadOnlySet<int> pins)
    {
        HashSet<int> removed = [.. pins.OrderDescending().Take(isWholeChain ? operands.Count - FewestOperands : 0)];
        ListEdit.Remove(rewrite, Site.Span, operands.ConvertAll(operand => operand.Span), removed);
        base.Open(rewrite, pins.Except(removed).ToHashSet());
    }

    // The pins of a gate are all alike, so the next free one will do.
    protected override void Add(Rewrite rewrite, int pin, string source) => rewrite.Insert(Site.Span, Site.Span.End, $" {sign} {source}");
}
