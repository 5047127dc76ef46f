using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Ladder;

/// <summary>The room of one contact or coil, with the wire through it and its name above.</summary>
internal static class Cell
{
    public const int Width = 100;
    public const int Height = 56;

    /// <summary>From the top of the cell to its wire.</summary>
    public const int WireDepth = 42;

    /// <summary>Whether a symbol's comment stands whole in the place of its name.</summary>
    public static bool ShowsSummaryOf(Symbol symbol) => symbol.Element is { Name: null, Summary: { } summary } && TextWidth.Wrap(summary, Width, 2).Count == 1;

    /// <summary>Writes the address and the name of an output above a point of a wire.</summary>
    public static void WriteName(SvgBuilder svg, Port output, Point centre)
    {
        Symbol symbol = output.Symbol;
        string? words = symbol.Element.Name ?? symbol.Element.Summary;
        string address = symbol.Address ?? (symbol.Element.Name is null ? symbol.Reference : "");
        string first = $"{address} {output.Member}".Trim();
        List<Run> runs =
        [
            .. TextWidth.Wrap(first, Width, 1).Select(text => new Run(text, words is null ? TextStyle.Name : TextStyle.Muted)),
            .. TextWidth.Wrap(words ?? "", Width, 1).Select(text => new Run(text)),
        ];
        for (int line = 0; line < runs.Count; line++)
        {
            svg.Label(new Label(new([runs[line]]), centre.Moved(0, -17 - ((runs.Count - 1 - line) * (TextLine.Height - 1))), Anchor.Middle));
        }
    }
}
