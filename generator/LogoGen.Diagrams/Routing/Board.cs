using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Routing;

/// <summary>Which net uses each point of the grid. A point has a horizontal and a vertical lane, so two nets can cross there but never touch.</summary>
internal sealed class Board
{
    public const int Free = 0;
    public const int Blocked = -1;

    private const int Clearance = 3;

    private readonly Box _area;
    private readonly int[] _lanes;

    public Board(Box area)
    {
        _area = area;
        Columns = (area.Width / Grid.Step) + 1;
        _lanes = new int[2 * Columns * ((area.Height / Grid.Step) + 1)];

        // With a closed border, no search has to check bounds.
        Block(area with { Bottom = area.Top });
        Block(area with { Top = area.Bottom });
        Block(area with { Right = area.Left });
        Block(area with { Left = area.Right });
    }

    public int Columns { get; }

    public int LaneCount => _lanes.Length;

    /// <summary>The number of the net that owns a lane. Even lanes are horizontal; <c>lane ^ 1</c> is the one that crosses it.</summary>
    public ref int this[int lane] => ref _lanes[lane];

    public int HorizontalLane(Point point) => 2 * (((point.Y - _area.Top) / Grid.Step * Columns) + ((point.X - _area.Left) / Grid.Step));

    public Point PointOf(int lane) => new(_area.Left + (lane / 2 % Columns * Grid.Step), _area.Top + (lane / 2 / Columns * Grid.Step));

    public bool Contains(Point point) => _area.DistanceTo(point) == 0;

    /// <summary>The lanes along a straight line, with both ends.</summary>
    public IEnumerable<int> LanesBetween(Point from, Point to)
    {
        int direction = from.Y == to.Y ? 0 : 1;
        int first = HorizontalLane(from) + direction;
        int stride = Math.Sign(HorizontalLane(to) - HorizontalLane(from)) * Stride(first);
        return Enumerable.Range(0, (from.DistanceTo(to) / Grid.Step) + 1).Select(step => first + (step * stride));
    }

    /// <summary>What to add to a lane to get the next one in its direction.</summary>
    public int Stride(int lane) => lane % 2 == 0 ? 2 : 2 * Columns;

    public bool IsOpenTo(int lane, int net) => _lanes[lane] == Free || _lanes[lane] == net;

    /// <summary>Whether the point to the left is taken by a symbol or a label.</summary>
    public bool IsBehindSymbol(int lane) => _lanes[(lane & ~1) - 2] == Blocked;

    public void Block(Box box)
    {
        for (int y = Grid.Ceiling(box.Top - Clearance); y <= box.Bottom + Clearance; y += Grid.Step)
        {
            for (int x = Grid.Ceiling(box.Left - Clearance); x <= box.Right + Clearance; x += Grid.Step)
            {
                int lane = HorizontalLane(new(x, y));
                _lanes[lane] = _lanes[lane + 1] = Blocked;
            }
        }
    }
}
