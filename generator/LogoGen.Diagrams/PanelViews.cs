using LogoGen.Compiler.Boards.Model;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams;

/// <summary>The drawings that the panel can ask for, by its names: <c>blocks</c>, <c>ladder/Left</c>, <c>print-ladder</c>.</summary>
internal sealed class PanelViews(Circuit circuit, Board? board)
{
    public const string Blocks = "blocks";

    private const string Ladder = "ladder";
    private const string PrintPrefix = "print-";

    /// <summary>The one that the panel opens with.</summary>
    public static string FirstOf(Circuit circuit) => Illustrator.NotationOf(circuit) == Notation.Ladder ? Ladder : Blocks;

    /// <summary>The names of all, with the insides of at most so many uses of functions.</summary>
    public IEnumerable<string> Names(int mostInsides) => new[] { Blocks, Ladder }.SelectMany(notation =>
        circuit.Instances.Take(mostInsides).Select(instance => $"{notation}/{instance.Path}").Prepend(PrintPrefix + notation).Prepend(notation));

    /// <summary>A drawing, packed for the panel; null if there is none of that name.</summary>
    public byte[]? Draw(string name, CancellationToken cancellation)
    {
        string[] parts = name.Split(['/'], 2);
        Notation notation = parts[0] is Ladder or PrintPrefix + Ladder ? Notation.Ladder : Notation.Blocks;
        string? svg = parts switch
        {
            [Blocks or Ladder] => Illustrator.Svg(new Sheet(circuit), notation, cancellation),
            [PrintPrefix + Blocks or PrintPrefix + Ladder] => Illustrator.Print(circuit, board, notation, cancellation).ToSvg(),
            [Blocks or Ladder, var path] when circuit.Instances.Find(instance => instance.Path == path) is { } inside =>
                Illustrator.Svg(new Sheet(circuit, inside), notation, cancellation),
            _ => null,
        };
        return svg is null ? null : SvgPacker.Pack(svg);
    }
}
