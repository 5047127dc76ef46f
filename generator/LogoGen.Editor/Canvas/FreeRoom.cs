using LogoGen.Diagrams.Placement;

namespace LogoGen.Editor.Canvas;

/// <summary>Finds places where a symbol is in no other's way.</summary>
internal sealed class FreeRoom(IEnumerable<Symbol> symbols)
{
    private const int Step = 2 * Grid.Step;
    private const int Clearance = Grid.Step;

    private readonly List<Box> _taken = [.. symbols.Select(symbol => Footprint.Of(symbol).Bounds)];

    /// <summary>Takes the free place that is nearest to a wish.</summary>
    /// <param name="wish">A position.</param>
    /// <param name="size">What is needed around it.</param>
    public Point Take(Point wish, Box size)
    {
        Point found = Around(wish).First(point => !_taken.Exists(size.Moved(point.X, point.Y).Grown(Clearance).Overlaps));
        _taken.Add(size.Moved(found.X, found.Y));
        return found;
    }

    /// <summary>Moves a symbol from its position to the nearest that is free.</summary>
    public void Settle(Symbol symbol) => symbol.Position = Take(symbol.Position, Footprint.Of(symbol).Bounds.Moved(-symbol.X, -symbol.Position.Y));

    // In ever larger diamonds, each from below and above outwards, since a column is the better place for one more.
    private static IEnumerable<Point> Around(Point centre)
    {
        for (int distance = 0; ; distance += Step)
        {
            for (int across = 0; across <= distance; across += Step)
            {
                yield return centre.Moved(across, distance - across);
                yield return centre.Moved(across, across - distance);
                yield return centre.Moved(-across, distance - across);
                yield return centre.Moved(-across, across - distance);
            }
        }
    }
}
