using LogoGen.Diagrams.Placement;
using LogoGen.Diagrams.Routing;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams;

/// <summary>The block diagram of a sheet: symbols, placed and wired.</summary>
internal sealed record Diagram(List<Network> Networks)
{
    public const int Gap = 4 * Grid.Step;

    private const int ShortestPage = 1400;

    /// <summary>As the author has arranged it, or else laid out.</summary>
    public static Diagram Of(Sheet sheet, CancellationToken cancellation = default) =>
        AsDrawn(sheet) is { } drawn ? Stacked(drawn) : LaidOut(SymbolBuilder.Build(sheet), Grain.Screen, cancellation);

    public static Diagram LaidOut(List<Symbol> symbols, Grain grain, CancellationToken cancellation)
    {
        // The networks of one circuit stay together.
        Dictionary<Symbol, int> circuits = Partition.Independent(symbols)
            .SelectMany((circuit, index) => circuit.Select(symbol => new { symbol, index }))
            .ToDictionary(member => member.symbol, member => member.index);
        return Stacked([.. Split(symbols, grain, cancellation).OrderBy(network => circuits[network.Symbols[0]])]);
    }

    private static List<Network> Split(List<Symbol> symbols, Grain grain, CancellationToken cancellation)
    {
        List<Network> networks = [];
        foreach (List<Symbol> part in Partition.Split(symbols, grain).Where(part => part.Count > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            LayeredPlacement.Place(part);
            Network network = Network.Wire(part, () => LayeredPlacement.Place(part));
            int fewer = Math.Min(grain.Tree, part.Count) * 2 / 3;
            Grain finer = grain with { Uncut = 0, Network = fewer, Tree = fewer };
            networks.AddRange(fewer < 2 || grain.Fits(network.Bounds) ? [network] : Split(part, finer, cancellation));
        }

        return networks;
    }

    private static List<Network>? AsDrawn(Sheet sheet)
    {
        List<Symbol> symbols = SymbolBuilder.Build(sheet);
        if (AuthorPlacement.For(sheet.Circuit, symbols) is not { } whole)
        {
            return null;
        }

        bool staysWhole = symbols.Count <= Grain.Screen.Uncut || whole.TryPlaceAsWritten();
        List<Network> networks = [];
        foreach (List<Symbol> circuit in staysWhole ? [symbols] : Partition.Independent(symbols))
        {
            AuthorPlacement placement = whole.Of(circuit);
            placement.CutLongWires();
            placement.Place();
            if (!Router.CanRoute(circuit))
            {
                return null;
            }

            networks.Add(Network.Wire(circuit, placement.Place));
        }

        return networks;
    }

    /// <summary>Puts the networks below each other, in as many columns as make the whole about as wide as a screen is.</summary>
    private static Diagram Stacked(List<Network> networks)
    {
        List<Box> sizes = networks.ConvertAll(network => network.Bounds);
        double pageHeight = Math.Max(ShortestPage, Math.Sqrt(sizes.Sum(size => (double)size.Width * (size.Height + Gap))));
        (int x, int y, int right) = (0, 0, 0);
        for (int i = 0; i < networks.Count; i++)
        {
            if (y > 0 && y + (sizes[i].Height / 2) > pageHeight)
            {
                (x, y) = (right + (2 * Gap), 0);
            }

            networks[i].MoveTo(x, y);
            (y, right) = (y + sizes[i].Height + Gap, Math.Max(right, x + sizes[i].Width));
        }

        return new Diagram(networks);
    }
}
