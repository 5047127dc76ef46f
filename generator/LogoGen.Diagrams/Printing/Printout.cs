using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;
using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;
using static LogoGen.Diagrams.Svg.SvgBuilder;

namespace LogoGen.Diagrams.Printing;

/// <summary>Numbered pages, each with a frame and a title block.</summary>
/// <param name="Circuit">The program.</param>
/// <param name="Pages">What they show.</param>
/// <param name="Date">For the title block; empty in a drawing that is built into an application, where the browser fills it in.</param>
internal sealed record Printout(Circuit Circuit, List<Page> Pages, string Date = "")
{
    private static readonly Box Frame = new(32, 32, 1008, 703);
    private static readonly Box TitleBlock = Frame with { Top = 652 };

    /// <summary>One SVG with the pages below each other, each an <c>svg.page</c>.</summary>
    public string ToSvg()
    {
        SvgBuilder svg = SvgDocument.Open(Page.Paper with { Bottom = Page.Paper.Height * Math.Max(1, Pages.Count) }, Circuit.Name);
        for (int index = 0; index < Pages.Count; index++)
        {
            WritePage(svg, index, Place(Page.Paper.Moved(0, index * Page.Paper.Height)));
        }

        svg.Line($"</svg>");
        return svg.ToString();
    }

    /// <summary>A document that a browser prints, or saves as PDF, one page to a sheet.</summary>
    public string ToHtml()
    {
        SvgBuilder html = new();
        html.Append("""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <style>
            @page { size: A4 landscape; margin: 0; }
            body { margin: 0; }
            .page { display: block; width: 100%; background: white; break-inside: avoid; }
            @media print { .page { height: 99vh; } .page + .page { break-before: page; } }
            </style>

            """);
        html.Line($"<title>{Escape(Circuit.Name)}</title>");
        for (int index = 0; index < Pages.Count; index++)
        {
            WritePage(html, index, "role=\"img\"");
        }

        return html.ToString();
    }

    private static void WriteField(SvgBuilder svg, Field field, int left)
    {
        svg.Line($"""<path d="M{left} {TitleBlock.Top}V{TitleBlock.Bottom}" stroke="{Colours.Ink}"/>""");
        svg.PinName(field.Name, new Point(left + 6, TitleBlock.Top + 9), Anchor.Start);
        svg.Line($"""<g class="field" data-name="{field.Name}">""");
        int y = TitleBlock.Top + 25;
        foreach (string line in TextWidth.Wrap(field.Text, field.Width - 12, 2).DefaultIfEmpty(""))
        {
            svg.Label(new Label(new([new(line)]), new Point(left + 6, y), Anchor.Start));
            y += TextLine.Height;
        }

        svg.EndGroup();
    }

    private void WritePage(SvgBuilder svg, int index, string attributes)
    {
        svg.Line($"""<svg class="page" {attributes} viewBox="0 0 {Page.Paper.Width} {Page.Paper.Height}" {SvgDocument.Defaults}>""");
        svg.Line($"""<rect {Place(Frame)} fill="none" {Stroke(Colours.Ink)}/>""");
        svg.Line($"""<path d="M{TitleBlock.Left} {TitleBlock.Top}H{TitleBlock.Right}" {Stroke(Colours.Ink)}/>""");
        svg.Append(Pages[index].Markup);
        Field[] fields =
        [
            new("Program", Circuit.Summary is { } summary ? $"{Circuit.Name} · {summary}" : Circuit.Name, 350),
            new("Sheet", Pages[index].Title, 210),
            new("File", Circuit.File.Path[(Circuit.File.Path.LastIndexOfAny(['/', '\\']) + 1)..], 186),
            new("Series", Circuit.Series.Name(), 70),
            new("Date", Date, 84),
            new("Page", $"{(index + 1).Text()} / {Pages.Count.Text()}", 76),
        ];
        int left = TitleBlock.Left;
        foreach (Field field in fields)
        {
            WriteField(svg, field, left);
            left += field.Width;
        }

        svg.Line($"</svg>");
    }

    private sealed record Field(string Name, string Text, int Width);
}
