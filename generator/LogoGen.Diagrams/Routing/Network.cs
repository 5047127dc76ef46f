using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Routing;

/// <summary>Placed symbols with the wires between them.</summary>
internal sealed record Network(List<Symbol> Symbols, List<Net> Nets)
{
    private const int Reorderings = 2;
    private const int Rounds = 4;

    public Box Bounds => Box.Around([.. Symbols.Select(symbol => symbol.Extent.Moved(symbol.X, symbol.Y)), .. Nets.SelectMany(net => net.Segments)]);

    /// <summary>Wires symbols that <paramref name="place"/> has placed. A wire that finds no way is cut, which needs room for its connector.</summary>
    public static Network Wire(List<Symbol> symbols, Action place)
    {
        HashSet<Link> urgent = [];
        for (int round = 1; ; round++)
        {
            (List<Net> nets, List<Link> failed) = Router.Route(symbols, urgent);
            if (failed.Count == 0)
            {
                return new(symbols, nets);
            }

            urgent.UnionWith(failed);
            if (round >= Reorderings)
            {
                // Cutting every wire in the end makes sure that there is an end.
                IEnumerable<Link> cut = round < Reorderings + Rounds ? failed : symbols.SelectMany(symbol => symbol.Sources);
                foreach (Link link in cut)
                {
                    link.IsCut = true;
                }

                place();
            }
        }
    }

    public void MoveTo(int left, int top)
    {
        Box bounds = Bounds;
        (int x, int y) = (left - bounds.Left, top - bounds.Top);
        Symbols.ForEach(symbol => (symbol.X, symbol.Y) = (symbol.X + x, symbol.Y + y));
        Nets.ForEach(net => net.Move(x, y));
    }
}
