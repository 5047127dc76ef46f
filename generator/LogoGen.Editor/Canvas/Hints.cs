namespace LogoGen.Editor.Canvas;

/// <summary>What a gesture knows of the next sketch, and the text does not tell.</summary>
internal sealed class Hints
{
    /// <summary>For each place that it has written, the position that this stands for.</summary>
    public Dictionary<Point, Point> Dropped { get; } = [];

    /// <summary>The numbers that blocks without one have got.</summary>
    public Dictionary<Symbol, string> Numbered { get; } = [];

    public HashSet<Symbol> Deleted { get; } = [];
}
