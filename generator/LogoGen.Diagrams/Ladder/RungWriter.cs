using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;
using static LogoGen.Diagrams.Svg.SvgBuilder;

namespace LogoGen.Diagrams.Ladder;

/// <summary>Writes one rung as SVG, between the two rails.</summary>
internal sealed class RungWriter
{
    // A rung is as wide as the widest, up to this many cells. Beyond it, one long rung would push every coil out of sight.
    private const int UsualColumns = 6;
    private const int Lead = 2 * Grid.Step;
    private const int BoxWidth = Cell.Width;
    private const int CommentLines = 3;

    private readonly SvgBuilder _svg = new();
    private readonly Rung _rung;
    private readonly int _right;

    private RungWriter(Rung rung, int columns)
    {
        _rung = rung;
        _right = Lead + (Math.Max(columns, ColumnsOf(rung)) * Cell.Width);
    }

    private int CoilLeft => _right - Cell.Width;

    /// <summary>The rungs, one below the other.</summary>
    public static List<Figure> Write(List<Rung> rungs)
    {
        int columns = Math.Min(UsualColumns, rungs.Select(ColumnsOf).DefaultIfEmpty().Max());
        List<Figure> figures = [];
        foreach (Rung rung in rungs)
        {
            figures.Add(new RungWriter(rung, columns).Write(top: figures.Count == 0 ? 0 : figures[^1].Bounds.Bottom));
        }

        return figures;
    }

    private static int ColumnsOf(Rung rung) => Math.Max(1, rung.Columns) + (rung.Box is null ? 1 : 2);

    private Figure Write(int top)
    {
        _svg.Line($"""<g class="rung">""");
        int firstWire = WriteComments(top) + Cell.WireDepth;
        int bottom = firstWire - Cell.WireDepth + (_rung.Rows * Cell.Height);
        int feedEnd = _rung.Box is null ? CoilLeft : CoilLeft - BoxWidth;
        int y = firstWire;
        foreach (Feed feed in _rung.Feeds)
        {
            WriteFeed(feed, y, feedEnd);
            y += feed.Rows * Cell.Height;
        }

        if (_rung.Box is { } box)
        {
            bottom = Math.Max(bottom, WriteBox(box, new Point(feedEnd, firstWire)));
        }

        if (_rung.Coil is { } coil)
        {
            WriteCoil(coil, firstWire);
        }

        bottom += Grid.Step;
        _svg.Line($"""<path class="rail" d="M0 {top}V{bottom}M{_right} {top}V{bottom}" fill="none" {Stroke(Colours.Ink, 3)}/>""");
        _svg.Line($"""<path class="frame" d="M2 {bottom}H{_right - 2}" fill="none" stroke="{Colours.Faint}"/>""");
        _svg.EndGroup();
        return new Figure(new Box(0, top, _right, bottom), _svg.ToString());
    }

    /// <returns>Where the comments end.</returns>
    private int WriteComments(int top)
    {
        IEnumerable<string> comments = new[] { _rung.Box, _rung.Coil }.OfType<Symbol>()
            .SelectMany(symbol => symbol.Comments.Append(Cell.ShowsSummaryOf(symbol) ? "" : symbol.Element.Summary ?? ""))
            .Where(comment => comment.Length > 0);
        int y = top;
        foreach (string line in TextWidth.Wrap(string.Join(" · ", comments), _right - Lead, CommentLines))
        {
            y += TextLine.Height;
            _svg.Label(new Label(new([new(line, TextStyle.Comment)]), new Point(Grid.Step, y), Anchor.Start));
        }

        return y == top ? top : y + 4;
    }

    private void WriteFeed(Feed feed, int y, int right)
    {
        if (feed.Contacts is { } contacts)
        {
            _svg.Line($"""<g class="feed series">""");
            _svg.Line($"""<path class="flow in" d="M0 {y}h{Lead}" fill="none" {Stroke(Colours.Ink)}/>""");
            new BranchWriter(_svg).WriteUpTo(contacts, new Point(Lead, y), right);
            _svg.EndGroup();
            return;
        }

        // A value is no power, so its wire does not come from the rail.
        Port source = feed.Value!;
        _svg.Line($"""<g class="symbol operand" {Identity(source.Symbol, [])} transform="translate({right - (Cell.Width / 2) - 6} {y})">""");
        _svg.Tooltip(source.Symbol);
        _svg.Line($"""<g class="wire analog"><path d="M-30 0H{(Cell.Width / 2) + 6}" fill="none" {Stroke(Colours.Analog, 2)}/></g>""");
        Cell.WriteName(_svg, source, new Point(0, 8));
        foreach (TextLine value in Captions.ValueOf(source))
        {
            _svg.Label(new Label(value, new Point(0, 9), Anchor.Middle));
        }

        _svg.EndGroup();
    }

    /// <returns>Where its caption ends.</returns>
    private int WriteBox(Symbol box, Point firstPin)
    {
        const int Top = -14;
        int lastPin = (_rung.Rows - (_rung.Feeds.LastOrDefault()?.Rows ?? 1)) * Cell.Height;
        int bottom = lastPin + 18;
        string stroke = Stroke(Colours.Ink, box.Shape == Shape.Instance ? 2.4 : 1.2);
        string kind = box.Shape.ToString().ToLowerInvariant();
        _svg.Line($"""<g class="symbol box {kind}" {Identity(box, _rung.Sources)} transform="translate({firstPin.X} {firstPin.Y})">""");
        _svg.Tooltip(box);
        _svg.Line($"""<path class="body" {Signal(box.Outputs[0])} d="M0 {Top}H{BoxWidth}V{bottom}H0z" fill="{Colours.OfBody(box.Shape)}" {stroke}/>""");
        _svg.Glyph(box.Shape <= Shape.Alias ? new Glyph("=") : box.Glyph, new Point((BoxWidth / 2) + 12, (Top + bottom) / 2));
        Cell.WriteName(_svg, box.Outputs[0], new Point(BoxWidth / 2, -4));

        int y = 0;
        foreach (Feed feed in _rung.Feeds)
        {
            _svg.PinName(feed.Pin, new Point(3, y), Anchor.Start);
            y += feed.Rows * Cell.Height;
        }

        y = bottom + 9;
        foreach (TextLine line in box.Caption.OrderBy(line => line.IsLive))
        {
            _svg.Label(new Label(line, new Point(BoxWidth / 2, y), Anchor.Middle));
            y += TextLine.Height;
        }

        _svg.EndGroup();
        return firstPin.Y + y - Grid.Step;
    }

    private void WriteCoil(Symbol coil, int y)
    {
        const int Radius = 10;
        const int Half = Cell.Width / 2;
        Port output = coil.Outputs[0];
        IEnumerable<Symbol> sources = _rung.Box is { } box ? [box] : _rung.Sources;
        _svg.Line($"""<g class="symbol coil" {Identity(coil, sources)} transform="translate({CoilLeft + Half} {y})">""");
        _svg.Tooltip(coil);
        _svg.Line($"""<g class="wire" {Signal(output)}><path d="M-{Half} 0H-{Radius}" fill="none" {Stroke(Colours.Ink)}/></g>""");
        _svg.Line($"""<path class="line" d="M{Radius} 0H{Half}" fill="none" {Stroke(Colours.Ink)}/>""");
        _svg.Line($"""<circle class="body" {Signal(output)} r="{Radius}" fill="{Colours.OfBody(coil.Shape)}" {Stroke(Colours.Ink, 1.8)}/>""");
        Cell.WriteName(_svg, output, default);
        _svg.EndGroup();
    }
}
