using LogoGen.Diagrams;
using LogoGen.Diagrams.Placement;
using LogoGen.Diagrams.Routing;

namespace LogoGen.Editor.Canvas;

/// <summary>Makes the first sketch of a program, and each next one so that only what has changed moves.</summary>
internal static class Sketcher
{
    private const int NeighbourDistance = 12 * Grid.Step;

    public static Sketch First(Circuit circuit)
    {
        List<Symbol> symbols = SymbolsOf(circuit);
        if (AuthorPlacement.For(circuit, symbols) is { } author)
        {
            bool isAsWritten = author.TryPlaceAsWritten();
            author.CutLongWires();
            if (!isAsWritten)
            {
                author.SpreadOut();
            }

            return Wire(new Sketch(circuit, symbols, [], isAsWritten ? 1 : AuthorPlacement.Scale), earlier: []) with { Blocked = [] };
        }

        List<Net> nets = [.. Diagram.LaidOut(symbols, Grain.Screen, CancellationToken.None).Networks.SelectMany(network => network.Nets)];
        Sketch sketch = new(circuit, symbols, [], Scale: 1);

        // The places of a ladder diagram are those of its coils, and mean nothing among gates.
        List<Symbol> placed = Illustrator.NotationOf(circuit) == Notation.Ladder ? [] : symbols.FindAll(symbol => sketch.PlaceOf(symbol) is not null);
        FreeRoom room = new(symbols.Except(placed));
        foreach (Symbol symbol in placed)
        {
            symbol.Position = Sketch.OnGrid(sketch.PlaceOf(symbol)!.Value);
            room.Settle(symbol);
        }

        return Wire(sketch, nets) with { Blocked = [] };
    }

    /// <param name="before">The sketch that the user has seen.</param>
    /// <param name="circuit">The program as it is now.</param>
    /// <param name="hints">Empty unless a gesture has made the change.</param>
    public static Sketch Next(Sketch before, Circuit circuit, Hints hints)
    {
        List<Symbol> symbols = SymbolsOf(circuit);
        Dictionary<Symbol, Symbol> predecessors = SymbolMatcher.Match(before.Symbols, symbols, hints);
        if (hints.Dropped.Count == 0 && predecessors.Count * 2 < symbols.Count)
        {
            return First(circuit);
        }

        Sketch sketch = new(circuit, symbols, [], before.Scale) { Successors = predecessors.ToDictionary(pair => pair.Value.Path, pair => pair.Key.Path) };
        List<Symbol> homeless = [];
        foreach (Symbol symbol in symbols)
        {
            Symbol? old = predecessors.GetValueOrDefault(symbol);
            if (sketch.PlaceOf(symbol) is { } place && (old is null || place != before.PlaceOf(old)))
            {
                symbol.Position = hints.Dropped.TryGetValue(place, out Point position) ? position : before.ToPosition(place);
            }
            else if (old is not null)
            {
                symbol.Position = old.Position;
            }
            else
            {
                homeless.Add(symbol);
            }
        }

        PlaceBesideNeighbours(symbols, homeless);
        CutAsBefore(symbols, predecessors, before);
        return Wire(sketch, before.Nets);
    }

    private static List<Symbol> SymbolsOf(Circuit circuit)
    {
        List<Symbol> symbols = SymbolBuilder.Build(new Sheet(circuit) { ShowsOpenPins = true });
        symbols.ForEach(symbol => symbol.HasNameBeside = true);
        return symbols;
    }

    private static void PlaceBesideNeighbours(List<Symbol> symbols, List<Symbol> homeless)
    {
        if (homeless.Count == 0)
        {
            return;
        }

        HashSet<Symbol> placed = [.. symbols.Except(homeless)];
        FreeRoom room = new(placed);
        Box all = Box.Around(placed.Select(symbol => Box.Between(symbol.Position, symbol.Position)));
        while (homeless.Count > 0)
        {
            Symbol symbol = homeless.Find(symbol => Beside(symbol) is not null) ?? homeless[0];
            symbol.Position = Beside(symbol) ?? new Point(all.Left, all.Bottom + NeighbourDistance);
            room.Settle(symbol);
            placed.Add(symbol);
            homeless.Remove(symbol);
        }

        Point? Beside(Symbol symbol) =>
            symbol.Readers.FirstOrDefault(link => placed.Contains(link.To.Symbol))?.To.At.Moved(-NeighbourDistance, 0)
            ?? symbol.Sources.FirstOrDefault(link => placed.Contains(link.From.Symbol))?.From.At.Moved(NeighbourDistance, 0);
    }

    // A wire whose ends have stayed is cut if it was. Any other is cut if it would run across the page.
    private static void CutAsBefore(List<Symbol> symbols, Dictionary<Symbol, Symbol> predecessors, Sketch before)
    {
        Symbol? Unmoved(Symbol symbol) => predecessors.GetValueOrDefault(symbol) is { } old && old.Position == symbol.Position ? old : null;
        foreach (Link link in symbols.SelectMany(symbol => symbol.Sources))
        {
            Symbol? source = Unmoved(link.From.Symbol);
            Link? old = Unmoved(link.To.Symbol)?.Sources.FirstOrDefault(earlier => earlier.From.Symbol == source);
            link.IsCut = old is null ? link.From.At.DistanceTo(link.To.At) > AuthorPlacement.LongestWire : old.IsCut && !before.Blocked.Contains(old);
        }
    }

    private static Sketch Wire(Sketch sketch, List<Net> earlier)
    {
        (List<Net> nets, List<Link> failed) = Router.CanRoute(sketch.Symbols)
            ? Router.Route(sketch.Symbols, urgent: [], earlier)
            : ([], [.. sketch.Symbols.SelectMany(symbol => symbol.Sources)]);
        failed.ForEach(link => link.IsCut = true);
        return sketch with { Nets = nets, Blocked = failed.ToHashSet() };
    }
}
