using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Svg;

/// <summary>Collects lines of SVG, and knows how text and the attributes that all drawings share are written.</summary>
/// <remarks>
/// Looks are attributes and not a style sheet, which a content security policy would block. The panel restyles by class and finds
/// values by <c>data-signal</c>.
/// </remarks>
internal sealed class SvgBuilder
{
    private readonly StringBuilder _svg = new(capacity: 1024);

    public static string Escape(string text)
    {
        if (IsPlain(text))
        {
            return text;
        }

        StringBuilder escaped = new();
        for (int i = 0; i < text.Length; i++)
        {
            _ = text[i] switch
            {
                '&' => escaped.Append("&amp;"),
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '"' => escaped.Append("&quot;"),
                _ when char.IsSurrogatePair(text, i) => escaped.Append(text[i]).Append(text[++i]),
                char c => escaped.Append(c < ' ' || c >= '\uFFFE' || char.IsSurrogate(c) ? ' ' : c),
            };
        }

        return escaped.ToString();
    }

    public static string Format(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    public static string Place(Box box) => Format($"x=\"{box.Left}\" y=\"{box.Top}\" width=\"{box.Width}\" height=\"{box.Height}\"");

    public static string Stroke(string colour, double width = 1.2) => Format($"stroke=\"{colour}\" stroke-width=\"{width}\"");

    public static string Signal(Port source) => $"data-signal=\"{Escape(source.Signal)}\"" + (source.IsSignalInverted ? " data-inverted=\"\"" : "");

    /// <summary>What the panel knows a symbol by, and the symbols that feed it.</summary>
    public static string Identity(Symbol symbol, IEnumerable<Symbol> sources)
    {
        string reads = string.Join(" ", sources.Select(source => source.Path).Distinct());
        return $"data-path=\"{Escape(symbol.Path)}\"" + (reads.Length == 0 ? "" : $" data-reads=\"{Escape(reads)}\"");
    }

    /// <param name="written">By the time of the call, the handler has written it.</param>
    public void Line([InterpolatedStringHandlerArgument("")] Parts written) => _svg.Append('\n');

    public void Append(string markup) => _svg.Append(markup);

    public void EndGroup() => _svg.Append("</g>\n");

    public void Tooltip(Symbol symbol) => Line($"<title>{Escape(string.Join(" · ", symbol.Comments.Prepend(symbol.Tooltip)))}</title>");

    public void Label(Label label)
    {
        string live = label.Line.IsLive ? " class=\"live\" visibility=\"hidden\"" : "";
        string anchor = label.Anchor.ToString().ToLowerInvariant();
        Line($"""<text{live} x="{label.At.X}" y="{label.At.Y + 3.5}" text-anchor="{anchor}">{Spans(label.Line)}</text>""");
    }

    public void Heading(TextLine line, Point at) => Line($"""<text class="heading" x="{at.X}" y="{at.Y}" font-size="14">{Spans(line)}</text>""");

    public void Glyph(Glyph glyph, Point centre)
    {
        if (glyph.Path is { } path)
        {
            Line($"""<path class="line" transform="translate({centre.X} {centre.Y})" d="{path}" fill="none" {Stroke(Colours.Ink)}/>""");
        }

        if (glyph.Text is { } text)
        {
            Line($"""<text x="{centre.X}" y="{centre.Y + 5}" text-anchor="middle" font-size="14">{Escape(text)}</text>""");
        }
    }

    public void PinName(string name, Point at, Anchor anchor)
    {
        string side = anchor.ToString().ToLowerInvariant();
        Line($"""<text class="muted" x="{at.X}" y="{at.Y + 3}" text-anchor="{side}" font-size="9" fill="{Colours.Muted}">{Escape(name)}</text>""");
    }

    public override string ToString() => _svg.ToString();

    private static bool IsPlain(string text)
    {
        foreach (char c in text)
        {
            if (c is < ' ' or '&' or '<' or '>' or '"' or >= '\uD800')
            {
                return false;
            }
        }

        return true;
    }

    private static string Spans(TextLine line) => string.Concat(line.Runs.Select(Span));

    private static string Span(Run run)
    {
        string style = run.Style switch
        {
            TextStyle.Name => " font-weight=\"bold\"",
            TextStyle.Muted => $" class=\"muted\" fill=\"{Colours.Muted}\"",
            TextStyle.Comment => $" class=\"comment\" fill=\"{Colours.Comment}\"",
            _ => "",
        };
        string value = run.Signal is null ? "" : $" class=\"value\" data-signal=\"{Escape(run.Signal)}\"";
        return $"<tspan{style}{value}>{Escape(run.Text)}</tspan>";
    }

    /// <summary>Writes the parts of a line straight into the builder. The editor draws every symbol anew for each gesture.</summary>
    [InterpolatedStringHandler]
    internal readonly struct Parts
    {
        private readonly StringBuilder _svg;

        public Parts(int literalLength, int formattedCount, SvgBuilder owner) => _svg = owner._svg;

        public void AppendLiteral(string text) => _svg.Append(text);

        public void AppendFormatted(string? text) => _svg.Append(text);

        public void AppendFormatted(int number) => _svg.Append(number.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(double number) => _svg.Append(number.ToString(CultureInfo.InvariantCulture));
    }
}
