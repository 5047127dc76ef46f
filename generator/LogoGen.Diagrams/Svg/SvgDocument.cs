using LogoGen.Compiler.Catalog;
using LogoGen.Diagrams.Symbols;
using static LogoGen.Diagrams.Svg.SvgBuilder;

namespace LogoGen.Diagrams.Svg;

/// <summary>Puts figures on one sheet of any size, below a heading and the comments at the top of the file.</summary>
internal static class SvgDocument
{
    private const string Fonts = "Segoe UI, Helvetica, Arial, sans-serif";
    private const int Margin = 20;
    private const int HeadingHeight = 30;
    private const int CommentWidth = 640;
    private const int CommentLines = 12;

    /// <summary>The attributes that everything inside inherits.</summary>
    public static string Defaults => Format($"font-family=\"{Fonts}\" font-size=\"{TextWidth.FontSize}\" fill=\"{Colours.Ink}\"");

    public static string Write(Sheet sheet, IReadOnlyList<Figure> figures)
    {
        Box content = Box.Around(figures.Select(figure => figure.Bounds));
        Figure? comments = TopComments(sheet, new Point(content.Left, content.Top - Grid.Step));
        int top = comments?.Bounds.Top ?? content.Top;
        TextLine heading = new([new(sheet.Title, TextStyle.Name), new($" · {sheet.Inside?.Function ?? sheet.Circuit.Series.Name()}", TextStyle.Muted)]);
        Box headingBox = new(content.Left, top - HeadingHeight, content.Left + (heading.Width * 14 / 10), top);
        Box page = Box.Around([headingBox, content, comments?.Bounds ?? content]).Grown(Margin);

        SvgBuilder svg = Open(page, sheet.Title);
        svg.Heading(heading, new Point(headingBox.Left, headingBox.Top + 8));
        svg.Append(comments?.Markup ?? "");
        foreach (Figure figure in figures)
        {
            svg.Append(figure.Markup);
        }

        svg.Line($"</svg>");
        return svg.ToString();
    }

    /// <summary>Starts a document with its white paper.</summary>
    public static SvgBuilder Open(Box page, string title)
    {
        SvgBuilder svg = new();
        string size = Format($"width=\"{page.Width}\" height=\"{page.Height}\" viewBox=\"{page.Left} {page.Top} {page.Width} {page.Height}\"");
        svg.Line($"""<svg xmlns="http://www.w3.org/2000/svg" {size} {Defaults}>""");
        svg.Line($"<title>{Escape(title)}</title>");
        svg.Line($"""<rect class="paper" {Place(page)} fill="{Colours.Paper}"/>""");
        return svg;
    }

    /// <summary>The comments at the top of the program's file, ending at a point; null if there are none.</summary>
    public static Figure? TopComments(Sheet sheet, Point bottomLeft)
    {
        List<string> lines = sheet.Inside is not null
            ? []
            : [.. FreeComments.AtTop(sheet.Circuit.File).SelectMany(comment => TextWidth.Wrap(comment, CommentWidth, CommentLines))];
        lines = lines.Count > CommentLines ? [.. lines.Take(CommentLines - 1), "…"] : lines;

        int top = bottomLeft.Y - (lines.Count * TextLine.Height);
        List<Label> labels = [.. lines.Select((text, row) =>
            new Label(new([new(text, TextStyle.Comment)]), new(bottomLeft.X, top + (row * TextLine.Height)), Anchor.Start))];
        SvgBuilder svg = new();
        labels.ForEach(svg.Label);
        return labels.Count == 0 ? null : new Figure(Box.Around(labels.Select(label => label.Box)), svg.ToString());
    }
}
