using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Placement;

/// <summary>Tells whether placed symbols are in each other's way.</summary>
internal static class Crowding
{
    public static bool Exists(List<Symbol> symbols)
    {
        List<Footprint> footprints = symbols.ConvertAll(Footprint.Of);
        return footprints.Where((one, index) => footprints.FindIndex(index + 1, one.Overlaps) >= 0).Any();
    }
}

/// <summary>What a placed symbol covers: its body with the stubs of its pins, and its labels.</summary>
internal sealed record Footprint(Box Bounds, List<Box> Boxes)
{
    public static Footprint Of(Symbol symbol)
    {
        List<Box> boxes = [.. symbol.Boxes, new(-Port.Stub, 0, symbol.Width + Port.Stub, symbol.Height)];
        return new Footprint(Box.Around(boxes), boxes).Moved(symbol.X, symbol.Y);
    }

    public Footprint Moved(int x, int y) => new(Bounds.Moved(x, y), Boxes.ConvertAll(box => box.Moved(x, y)));

    public bool Overlaps(Footprint other) => Bounds.Overlaps(other.Bounds) && Boxes.Exists(box => other.Boxes.Exists(box.Overlaps));
}
