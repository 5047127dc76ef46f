using System.Diagnostics;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Source;

/// <summary>A NOT that is written <c>!a</c>, or a second name for a signal.</summary>
internal sealed class WrittenSingle(Site site, ExpressionSyntax operand) : Written(site)
{
    public override Operand At(int pin) => Operand.Of(operand);

    protected override void Add(Rewrite rewrite, int pin, string source) => throw new UnreachableException("Its one pin is always written.");
}
