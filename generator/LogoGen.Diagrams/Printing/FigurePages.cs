using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Printing;

/// <summary>Fills pages with figures, from the top down. One that is larger than a page is made smaller.</summary>
internal static class FigurePages
{
    public static double ScaleOf(Box bounds) =>
        Math.Min(1, Math.Min((double)Page.Content.Width / Math.Max(1, bounds.Width), (double)Page.Content.Height / Math.Max(1, bounds.Height)));

    /// <param name="title">The title of each page.</param>
    /// <param name="figures">What they show.</param>
    /// <param name="gap">The room between two figures.</param>
    public static List<Page> Of(string title, IEnumerable<Figure> figures, int gap)
    {
        List<SvgBuilder> pages = [];
        double y = double.MaxValue;
        foreach (Figure figure in figures)
        {
            Box bounds = figure.Bounds;
            double scale = Math.Floor(ScaleOf(bounds) * 1000) / 1000;
            if (y + (bounds.Height * scale) > Page.Content.Bottom)
            {
                pages.Add(new SvgBuilder());
                y = Page.Content.Top;
            }

            SvgBuilder page = pages[^1];
            page.Line($"""<g transform="translate({Page.Content.Left} {(int)y}) scale({scale}) translate({-bounds.Left} {-bounds.Top})">""");
            page.Append(figure.Markup);
            page.EndGroup();
            y += (bounds.Height * scale) + gap;
        }

        return pages.ConvertAll(page => new Page(title, page.ToString()));
    }
}
