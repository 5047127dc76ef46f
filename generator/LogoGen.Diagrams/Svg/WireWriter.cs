using LogoGen.Diagrams.Routing;
using LogoGen.Diagrams.Symbols;
using static LogoGen.Diagrams.Svg.SvgBuilder;

namespace LogoGen.Diagrams.Svg;

/// <summary>Writes the wires that start at one output as SVG.</summary>
internal static class WireWriter
{
    private const int ShortestWithArrow = 6 * Grid.Step;

    public static string ClassOf(Port source) => source.IsAnalog ? "wire analog" : "wire";

    public static string Write(Net net)
    {
        Port source = net.Source;
        string colour = Colours.OfWire(source);
        string dashes = source.Symbol.IsDelayed ? " stroke-dasharray=\"5 3\"" : "";
        SvgBuilder svg = new();
        svg.Line($"""<g class="{ClassOf(source)}" {Signal(source)} data-from="{Escape(source.Symbol.Path)}" fill="{colour}">""");
        svg.Line($"""<path d="{string.Concat(net.Branches.Select(PathOf))}" fill="none" {Stroke(colour, source.IsAnalog ? 2 : 1.2)}{dashes}/>""");
        foreach (Point junction in net.Junctions)
        {
            svg.Line($"""<circle cx="{junction.X}" cy="{junction.Y}" r="2.5"/>""");
        }

        net.Branches.ForEach(branch => WriteArrows(svg, branch));
        svg.EndGroup();
        return svg.ToString();
    }

    private static string PathOf(Point[] corners) => Format($"M{corners[0].X} {corners[0].Y}")
        + string.Concat(corners.Skip(1).Select((corner, i) => corner.Y == corners[i].Y ? Format($"H{corner.X}") : Format($"V{corner.Y}")));

    // An arrow on each stretch that runs against the flow.
    private static void WriteArrows(SvgBuilder svg, Point[] branch)
    {
        for (int i = 1; i < branch.Length; i++)
        {
            if (branch[i - 1].X - branch[i].X >= ShortestWithArrow)
            {
                int middle = Grid.Floor((branch[i - 1].X + branch[i].X) / 2.0) + 1;
                svg.Line($"""<path class="arrow" d="M{middle} {branch[i].Y}l8-3.5v7z"/>""");
            }
        }
    }
}
