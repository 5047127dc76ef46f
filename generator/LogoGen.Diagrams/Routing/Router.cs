using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Routing;

/// <summary>Lays the wires between placed symbols: horizontal and vertical, around every symbol and label, one tree for each output.</summary>
/// <remarks>Msagl's rectilinear router routes each edge by itself, so it makes no trees, and it is too slow for a full program.</remarks>
internal sealed class Router
{
    private const int Margin = 16 * Grid.Step;
    private const long LargestArea = 400_000_000;

    // The points before a pin that only its own wire may run along.
    private const int Approach = 3;

    private readonly Board _board;
    private readonly PathFinder _finder;
    private readonly Dictionary<Port, (Net Net, int Number)> _nets = [];

    private Router(List<Symbol> symbols)
    {
        List<Box> boxes = [.. symbols.SelectMany(symbol => symbol.Boxes.Select(box => box.Moved(symbol.X, symbol.Y)))];
        Box all = Box.Around(boxes).Grown(Margin + Port.Stub);
        _board = new(new Box(Grid.Floor(all.Left), Grid.Floor(all.Top), Grid.Ceiling(all.Right), Grid.Ceiling(all.Bottom)));
        _finder = new(_board);
        boxes.ForEach(_board.Block);
        foreach (Port output in symbols.SelectMany(symbol => symbol.Outputs).Where(output => output.IsWired || !output.Symbol.IsTerminal))
        {
            _nets.Add(output, (new Net(output), _nets.Count + 1));
        }

        foreach (Port port in symbols.SelectMany(symbol => symbol.Inputs).Concat(_nets.Keys))
        {
            Reserve(port);
        }
    }

    /// <summary>Whether the symbols are close enough together for a grid of their area to fit in memory.</summary>
    public static bool CanRoute(List<Symbol> symbols) =>
        Box.Around(symbols.Select(symbol => new Box(symbol.X, symbol.Y, symbol.X, symbol.Y))).Grown(Margin) is var area
        && (long)area.Width * area.Height <= LargestArea;

    /// <summary>Routes every link that is not cut.</summary>
    /// <param name="symbols">The symbols of one network.</param>
    /// <param name="urgent">Links to route before the others.</param>
    /// <param name="earlier">The wires of an earlier drawing. Those that still join the same two points, and are in nobody's way, stay.</param>
    /// <returns>The nets, and the links for which there was no way.</returns>
    public static (List<Net> Nets, List<Link> Failed) Route(List<Symbol> symbols, ICollection<Link> urgent, IEnumerable<Net>? earlier = null)
    {
        Router router = new(symbols);
        HashSet<Link> kept = router.Keep(earlier ?? []);
        IEnumerable<Link> links = symbols.SelectMany(symbol => symbol.Sources).Where(link => !link.IsCut && !kept.Contains(link))
            .OrderByDescending(urgent.Contains)
            .ThenBy(link => link.To.At.X < link.From.At.X)
            .ThenBy(link => link.From.At.Y != link.To.At.Y)
            .ThenBy(link => link.From.At.DistanceTo(link.To.At));
        List<Link> failed = [.. links.Where(link => !router.TryLay(link, router.FindWay))];
        return ([.. router._nets.Values.Select(entry => entry.Net)], failed);
    }

    private void Reserve(Port port)
    {
        int direction = port.IsOutput ? Grid.Step : -Grid.Step;
        int net = port.IsWired ? _nets[port.IsOutput ? port : port.Links[0].From].Number : Board.Blocked;
        int stub = _board.HorizontalLane(port.At.Moved(direction, 0));
        (_board[stub], _board[stub + 1]) = (net, Board.Blocked);
        for (int step = 2; step <= Approach && port.IsWired; step++)
        {
            ref int owner = ref _board[_board.HorizontalLane(port.At.Moved(step * direction, 0))];
            owner = owner == Board.Free ? net : owner;
        }
    }

    private HashSet<Link> Keep(IEnumerable<Net> earlier)
    {
        HashSet<Link> kept = [];
        ILookup<Point, Port> outputs = _nets.Keys.ToLookup(output => output.At);
        foreach (Net old in earlier)
        {
            foreach (Point[] branch in old.Branches.Skip(1))
            {
                Link? link = outputs[old.Branches[0][0]].FirstOrDefault()?.Links.Find(link => !link.IsCut && link.To.At == branch[^1]);
                if (link is not null && !kept.Contains(link) && TryLay(link, _ => Retrace(link, branch)))
                {
                    kept.Add(link);
                }
            }
        }

        return kept;
    }

    private List<int>? FindWay(Link link)
    {
        (Net net, int number) = _nets[link.From];
        return _finder.Find(_board.HorizontalLane(link.To.At.Moved(-Port.Stub, 0)), number, net.Segments);
    }

    /// <summary>The lanes of an earlier branch; null if it no longer starts on its net, or something is in its way.</summary>
    private List<int>? Retrace(Link link, Point[] branch)
    {
        (Net net, int number) = _nets[link.From];
        if (!net.Segments.Any(segment => segment.DistanceTo(branch[0]) == 0) || !branch.All(_board.Contains))
        {
            return null;
        }

        List<int> way = [];
        for (int i = 1; i < branch.Length; i++)
        {
            Point end = i == branch.Length - 1 ? branch[i].Moved(-Port.Stub, 0) : branch[i];
            way.AddRange(_board.LanesBetween(branch[i - 1], end));
        }

        return way.Append(way[0] ^ 1).All(lane => _board.IsOpenTo(lane, number)) ? way : null;
    }

    private bool TryLay(Link link, Func<Link, List<int>?> findWay)
    {
        (Net net, int number) = _nets[link.From];

        // The first wire ends where the stub does. Later ones join it anywhere but next to a pin.
        bool first = net.Branches.Count == 1;
        int stubEnd = _board.HorizontalLane(net.Branches[0][1]);
        _board[stubEnd + 1] = first ? number : Board.Blocked;
        if (findWay(link) is not { } way)
        {
            return false;
        }

        way.ForEach(lane => _board[lane] = number);
        _board[way[0] ^ 1] = number;
        _board[stubEnd + 1] = Board.Blocked;
        IEnumerable<Point> corners = way.Where((lane, i) => i == 0 || way[i - 1] == (lane ^ 1)).Select(_board.PointOf);
        net.Branches.Add([.. corners.Distinct(), link.To.At]);
        return true;
    }
}
