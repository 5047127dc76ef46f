using LogoGen.Diagrams.Svg;

namespace LogoGen.Editor.Canvas;

/// <summary>Writes a sketch as SVG, in pieces, so that a page has to replace only those that differ.</summary>
internal static class SketchWriter
{
    public static List<string> Write(Sketch sketch) =>
        [.. sketch.Nets.Select(WireWriter.Write), .. sketch.Symbols.Select(symbol => SymbolWriter.Write(symbol, Handles(symbol)))];

    /// <summary>What a wire is dragged from and to.</summary>
    private static string Handles(Symbol symbol)
    {
        SvgBuilder svg = new();
        for (int pin = 0; pin < symbol.Inputs.Count; pin++)
        {
            svg.Line($"""<circle class="pin" data-input="{pin}" cx="-6" cy="{symbol.Inputs[pin].Offset}" r="9"/>""");
        }

        for (int pin = 0; pin < symbol.Outputs.Count; pin++)
        {
            svg.Line($"""<circle class="pin" data-output="{pin}" cx="{symbol.Width + 6}" cy="{symbol.Outputs[pin].Offset}" r="9"/>""");
        }

        return svg.ToString();
    }
}
