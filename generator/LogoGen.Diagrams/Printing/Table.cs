using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Printing;

internal sealed record Column(string Heading, int Width);

/// <summary>A list on as many pages as it needs, with its headings on each.</summary>
/// <param name="Title">The title of its pages.</param>
/// <param name="Columns">Together as wide as a page's content.</param>
/// <param name="Rows">Each has one text for each column.</param>
internal sealed record Table(string Title, Column[] Columns, List<Run[]> Rows)
{
    private const int Padding = 4;
    private const int MostLines = 8;

    public List<Page> ToPages()
    {
        List<SvgBuilder> pages = [];
        int y = int.MaxValue / 2;
        foreach (Run[] row in Rows)
        {
            if (y + HeightOf(row) > Page.Content.Bottom)
            {
                pages.Add(new SvgBuilder());
                y = Write(pages[^1], Array.ConvertAll(Columns, column => new Run(column.Heading, TextStyle.Name)), Page.Content.Top);
            }

            y = Write(pages[^1], row, y);
        }

        return pages.ConvertAll(page => new Page(Title, page.ToString()));
    }

    // A live value is replaced as a whole, so it stays on one line.
    private List<Run> LinesOf(Run cell, int column) => cell.Signal is not null
        ? [cell]
        : TextWidth.Wrap(cell.Text, Columns[column].Width - (2 * Padding), MostLines).ConvertAll(text => cell with { Text = text });

    private int HeightOf(Run[] row) => (row.Select(LinesOf).Max(lines => Math.Max(1, lines.Count)) * TextLine.Height) + Padding;

    /// <returns>Where the row ends.</returns>
    private int Write(SvgBuilder svg, Run[] row, int top)
    {
        int x = Page.Content.Left;
        svg.Line($"""<g class="row">""");
        for (int column = 0; column < row.Length; column++)
        {
            int y = top + Padding + 5;
            foreach (Run line in LinesOf(row[column], column))
            {
                svg.Label(new Label(new([line]), new Point(x + Padding, y), Anchor.Start));
                y += TextLine.Height;
            }

            x += Columns[column].Width;
        }

        int bottom = top + HeightOf(row);
        svg.Line($"""<path d="M{Page.Content.Left} {bottom}H{Page.Content.Right}" stroke="{Colours.Faint}"/>""");
        svg.EndGroup();
        return bottom;
    }
}
