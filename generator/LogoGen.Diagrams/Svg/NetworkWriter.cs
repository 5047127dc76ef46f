using LogoGen.Diagrams.Routing;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Svg;

internal static class NetworkWriter
{
    /// <summary>A figure for each network. If there are several, each has a frame.</summary>
    public static List<Figure> Write(List<Network> networks) => networks.ConvertAll(network => Write(network, isFramed: networks.Count > 1));

    private static Figure Write(Network network, bool isFramed)
    {
        Box bounds = isFramed ? network.Bounds.Grown(Grid.Step) : network.Bounds;
        SvgBuilder svg = new();
        if (isFramed)
        {
            svg.Line($"""<rect class="frame" {SvgBuilder.Place(bounds)} rx="6" fill="none" stroke="{Colours.Faint}"/>""");
        }

        network.Nets.ForEach(net => svg.Append(WireWriter.Write(net)));
        network.Symbols.ForEach(symbol => svg.Append(SymbolWriter.Write(symbol)));
        return new Figure(bounds, svg.ToString());
    }
}
