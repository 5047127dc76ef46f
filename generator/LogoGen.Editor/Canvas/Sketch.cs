using LogoGen.Diagrams.Routing;

namespace LogoGen.Editor.Canvas;

/// <summary>A program as the editor shows it: placed symbols with all their pins, and wires.</summary>
/// <param name="Circuit">What it shows, which may have errors.</param>
/// <param name="Symbols">The terminals by address, then the blocks in the order of the file.</param>
/// <param name="Nets">The wires.</param>
/// <param name="Scale">How much further apart its symbols are than the positions in the file, which may have left no room for labels.</param>
internal sealed record Sketch(Circuit Circuit, List<Symbol> Symbols, List<Net> Nets, double Scale)
{
    /// <summary>The wires that are cut only because something is in their way, and so are tried again.</summary>
    public IReadOnlyCollection<Link> Blocked { get; init; } = [];

    /// <summary>The path that each symbol of the sketch before has now.</summary>
    public IReadOnlyDictionary<string, string> Successors { get; init; } = new Dictionary<string, string>();

    public Symbol? Find(string path) => Symbols.Find(symbol => symbol.Path == path);

    public Point? PlaceOf(Symbol symbol) => Circuit.Positions.TryGetValue(symbol.Element, out (int X, int Y) place) ? new Point(place.X, place.Y) : null;

    /// <summary>What a <c>place</c> statement has to say for a position in the sketch.</summary>
    public Point ToPlace(Point position) => Nearest(symbol => symbol.Position.DistanceTo(position)) is { } near
        ? Scaled(position, near.Position, PlaceOf(near)!.Value, 1 / Scale)
        : position;

    public Point ToPosition(Point place)
    {
        Symbol? near = Nearest(symbol => PlaceOf(symbol)!.Value.DistanceTo(place));
        return OnGrid(near is null ? place : Scaled(place, PlaceOf(near)!.Value, near.Position, Scale));
    }

    public static Point OnGrid(Point point) => new(Grid.Floor(point.X + (Grid.Step / 2.0)), Grid.Floor(point.Y + (Grid.Step / 2.0)));

    private static Point Scaled(Point point, Point from, Point to, double scale) =>
        to.Moved((int)Math.Round((point.X - from.X) * scale), (int)Math.Round((point.Y - from.Y) * scale));

    // The distances have not grown evenly, so a position is converted by its nearest neighbour that has both.
    private Symbol? Nearest(Func<Symbol, int> distance) => Scale == 1 ? null : Symbols.Where(symbol => PlaceOf(symbol) is not null).MinBy(distance);
}
