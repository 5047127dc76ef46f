using LogoGen.Diagrams.Symbols;
using static LogoGen.Diagrams.Svg.SvgBuilder;

namespace LogoGen.Diagrams.Svg;

/// <summary>Writes one symbol of a block diagram as SVG.</summary>
internal sealed class SymbolWriter(Symbol symbol)
{
    private readonly SvgBuilder _svg = new();

    /// <param name="symbol">A placed symbol.</param>
    /// <param name="extra">Markup to add to its group, relative to it.</param>
    public static string Write(Symbol symbol, string extra = "") => new SymbolWriter(symbol).Write(extra);

    private string Write(string extra)
    {
        string kind = symbol.Shape.ToString().ToLowerInvariant();
        string identity = Identity(symbol, symbol.Sources.Select(link => link.From.Symbol));
        _svg.Line($"""<g class="symbol {kind}" {identity} transform="translate({symbol.X} {symbol.Y})">""");
        _svg.Tooltip(symbol);
        WriteBody();
        symbol.Inputs.ForEach(WriteLead);
        symbol.Inputs.ForEach(WritePin);
        symbol.Outputs.ForEach(WritePin);
        foreach (Label label in symbol.Labels)
        {
            _svg.Label(label);
        }

        _svg.Append(extra);
        _svg.EndGroup();
        return _svg.ToString();
    }

    private void WriteBody()
    {
        int width = symbol.Width;
        string outline = symbol.Shape switch
        {
            Shape.Input or Shape.Output => Format($"M0 2H{width - 7}l7 8l-7 8H0z"),
            Shape.Flag => Format($"M0 2H{width}v16H0z"),
            Shape.Alias => "M0 10l10-6l10 6l-10 6z",
            _ => Format($"M0 0H{width}V{symbol.Height}H0z"),
        };
        string stroke = Stroke(Colours.Ink, symbol.Shape == Shape.Instance ? 2.4 : 1.2);
        _svg.Line($"""<path class="body" {Signal(symbol.Outputs[0])} d="{outline}" fill="{Colours.OfBody(symbol.Shape)}" {stroke}/>""");
        if (symbol.IsTerminal)
        {
            int shift = symbol.Shape == Shape.Flag ? 0 : -2;
            _svg.Line($"""<text x="{(width / 2) + shift}" y="13.5" text-anchor="middle" font-weight="bold">{symbol.Address}</text>""");
        }

        _svg.Glyph(symbol.Glyph, new Point(symbol.GlyphCentre, symbol.Height / 2));
    }

    private void WritePin(Port port)
    {
        if (port.IsInverted)
        {
            _svg.Line($"""<circle class="inversion" cx="{(port.IsOutput ? symbol.Width + 4 : -4)}" cy="{port.Offset}" r="3.8"/>""");
        }

        if (port.Name.Length > 0)
        {
            _svg.PinName(port.Name, new Point(port.IsOutput ? symbol.Width - 3 : 3, port.Offset), port.IsOutput ? Anchor.End : Anchor.Start);
        }
    }

    /// <summary>Writes what leads into an input that has no wire: the connector of a cut one, or a stub with its constant.</summary>
    private void WriteLead(Port port)
    {
        if (port.IsWired)
        {
            return;
        }

        if (port is { Links: [{ From: var source }], TagBox: { } box })
        {
            string outline = Format($"M0 {port.Offset}H{box.Right}l-5-7H{box.Left}v14H{box.Right - 5}l5-7");
            _svg.Line($"""<g class="{WireWriter.ClassOf(source)} connector" {Signal(source)} data-from="{Escape(source.Symbol.Path)}">""");
            _svg.Line($"""<path d="{outline}" fill="none" stroke="{Colours.OfWire(source)}"/>""");
            _svg.Label(port.Tag!);
            _svg.EndGroup();
            return;
        }

        _svg.Line($"""<path class="line" d="M0 {port.Offset}h-{Port.Stub}" {Stroke(Colours.Ink)}/>""");
        if (port.Tag is { } constant)
        {
            _svg.Label(constant with { At = constant.At.Moved(5, 0) });
        }
    }
}
