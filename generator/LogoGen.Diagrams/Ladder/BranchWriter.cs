using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;
using static LogoGen.Diagrams.Svg.SvgBuilder;

namespace LogoGen.Diagrams.Ladder;

/// <summary>Writes contacts as SVG.</summary>
/// <remarks>
/// The groups nest as the branches do, so the panel works the flow of power out from the drawing: a group's <c>in</c> wire has power if
/// the group gets it, and its <c>out</c> wire if the group passes it on.
/// </remarks>
internal sealed class BranchWriter(SvgBuilder svg)
{
    private const int HalfGap = 6;

    /// <summary>Writes a branch that starts at a point, and the wire on from it to <paramref name="right"/>.</summary>
    public void WriteUpTo(Branch branch, Point start, int right)
    {
        svg.Line($"""<g class="series">""");
        Write(branch, start);
        int end = start.X + (branch.Columns * Cell.Width);
        if (end < right)
        {
            Wire("out", Format($"M{end} {start.Y}H{right}"));
        }

        svg.EndGroup();
    }

    private void Write(Branch branch, Point start)
    {
        switch (branch)
        {
            case Contact contact:
                Write(contact, start);
                break;
            case InSeries series:
                Write(series, start);
                break;
            case InParallel { Parts: [] }:
                WriteGap(start);
                break;
            case InParallel parallel:
                Write(parallel, start);
                break;
        }
    }

    private void Write(InSeries series, Point start)
    {
        if (series.Parts.Count == 0)
        {
            svg.Line($"""<g class="series">""");
            Wire("in", Format($"M{start.X} {start.Y}h{Cell.Width}"));
            svg.EndGroup();
        }

        foreach (Branch part in series.Parts)
        {
            Write(part, start);
            start = start.Moved(part.Columns * Cell.Width, 0);
        }
    }

    private void Write(InParallel parallel, Point start)
    {
        int right = start.X + (parallel.Columns * Cell.Width);
        int depth = (parallel.Rows - parallel.Parts[^1].Rows) * Cell.Height;
        svg.Line($"""<g class="parallel">""");
        Wire("in", Format($"M{start.X} {start.Y}v{depth}"));
        Wire("out", Format($"M{right} {start.Y}v{depth}"));
        foreach (Branch part in parallel.Parts)
        {
            WriteUpTo(part, start, right);
            start = start.Moved(0, part.Rows * Cell.Height);
        }

        svg.EndGroup();
    }

    private void WriteGap(Point start)
    {
        svg.Line($"""<g class="parallel">""");
        Wire("in", Format($"M{start.X} {start.Y}h{(Cell.Width / 2) - 14}"));
        Wire("out", Format($"M{start.X + Cell.Width} {start.Y}h-{(Cell.Width / 2) - 14}"));
        svg.Label(new Label(new([new("lo", TextStyle.Muted)]), start.Moved(Cell.Width / 2, 0), Anchor.Middle));
        svg.EndGroup();
    }

    private void Write(Contact contact, Point start)
    {
        const int Lead = (Cell.Width / 2) - HalfGap;
        Port source = contact.Source;
        int closedAt = contact.IsNormallyClosed == source.IsSignalInverted ? 1 : 0;
        string state = Format($"data-signal=\"{Escape(source.Signal)}\" data-closed-at=\"{closedAt}\"");
        svg.Line($"""<g class="symbol contact" {Identity(source.Symbol, [])} {state} transform="translate({start.X + (Cell.Width / 2)} {start.Y})">""");
        svg.Tooltip(source.Symbol);
        svg.Line($"""<rect class="gap" x="-{HalfGap}" y="-9" width="{2 * HalfGap}" height="18" fill="none"/>""");
        Wire("in", Format($"M-{HalfGap} 0h-{Lead}"));
        Wire("out", Format($"M{HalfGap} 0h{Lead}"));
        string slash = contact.IsNormallyClosed ? "M-10 8L10-8" : "";
        svg.Line($"""<path class="line" d="M-{HalfGap}-9v18M{HalfGap}-9v18{slash}" fill="none" {Stroke(Colours.Ink, 1.8)}/>""");
        Cell.WriteName(svg, source, default);
        svg.EndGroup();
    }

    private void Wire(string side, string path) => svg.Line($"""<path class="flow {side}" d="{path}" fill="none" {Stroke(Colours.Ink)}/>""");
}
