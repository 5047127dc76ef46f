using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Placement;

/// <summary>Keeps the author's arrangement: what was left of or above something stays so, and the distances grow to fit the labels.</summary>
internal sealed class AuthorPlacement
{
    /// <summary>How much distances grow at least, unless everything fits where it is written.</summary>
    public const double Scale = 1.3;

    public const int LongestWire = 700;

    private const int MostSymbols = 2000;
    private const int WidestGapAsWritten = 2000;
    private const int LargestNudge = 2 * Grid.Step;

    // In the author's units. Symbols that are closer than a block is wide stand in one column.
    private const int BlockWidth = 40;
    private const int WidestGap = 200;

    private readonly List<Symbol> _symbols;
    private readonly Dictionary<Symbol, Point> _drawn;

    private AuthorPlacement(List<Symbol> symbols, Dictionary<Symbol, Point> drawn) => (_symbols, _drawn) = (symbols, drawn);

    /// <summary>Null unless the author has placed three symbols in four.</summary>
    public static AuthorPlacement? For(Circuit circuit, List<Symbol> symbols)
    {
        Dictionary<Symbol, Point> drawn = symbols.Where(symbol => circuit.Positions.ContainsKey(symbol.Element))
            .ToDictionary(symbol => symbol, symbol => new Point(circuit.Positions[symbol.Element].X, circuit.Positions[symbol.Element].Y));
        if (symbols.Count > MostSymbols || drawn.Count == 0 || drawn.Count * 4 < symbols.Count * 3)
        {
            return null;
        }

        AuthorPlacement placement = new(symbols, drawn);
        placement.PlaceTheRest();
        return placement;
    }

    /// <summary>The same arrangement for some of its symbols.</summary>
    public AuthorPlacement Of(List<Symbol> part) => new(part, part.ToDictionary(symbol => symbol, symbol => _drawn[symbol]));

    /// <summary>Puts each symbol exactly where the file says, if all lie on the grid and have room there, as the editor leaves them.</summary>
    public bool TryPlaceAsWritten()
    {
        if (!IsOnGridWithoutChasm(point => point.X) || !IsOnGridWithoutChasm(point => point.Y))
        {
            return false;
        }

        foreach (Symbol symbol in _symbols)
        {
            symbol.HasNameBeside = true;
            symbol.Position = _drawn[symbol];
        }

        return !Crowding.Exists(_symbols);
    }

    public void Place()
    {
        if (TryPlaceAsWritten())
        {
            Straighten(Extents());
        }
        else
        {
            _symbols.ForEach(symbol => symbol.HasNameBeside = false);
            SpreadOut();
        }
    }

    public void SpreadOut()
    {
        Dictionary<Symbol, Box> extents = Extents();

        // A terminal is lower than a block, so rows line up by their middles.
        Spread(point => point.Y, (symbol, y) => symbol.Y = y - (symbol.Height / 2), (above, symbol) =>
            Math.Abs(_drawn[above].X - _drawn[symbol].X) < BlockWidth
                ? above.Y + extents[above].Bottom + Grid.Step - extents[symbol].Top + (symbol.Height / 2)
                : 0);
        Spread(point => point.X, (symbol, x) => symbol.X = x, (left, symbol) =>
            left.Y + extents[left].Top < symbol.Y + extents[symbol].Bottom && symbol.Y + extents[symbol].Top < left.Y + extents[left].Bottom
                ? left.X + extents[left].Right + Channel(symbol) - extents[symbol].Left
                : 0);
        Straighten(extents);
    }

    /// <summary>Cuts the wires that would run across the page. A wire may be long if it picks up readers on its way.</summary>
    public void CutLongWires()
    {
        foreach (Port output in _symbols.SelectMany(symbol => symbol.Outputs))
        {
            List<Point> reached = [_drawn[output.Symbol]];
            foreach (Link link in output.Links.OrderBy(link => _drawn[link.To.Symbol].DistanceTo(reached[0])))
            {
                Point reader = _drawn[link.To.Symbol];
                link.IsCut = reached.Min(reader.DistanceTo) > LongestWire;
                reached.AddRange(link.IsCut ? [] : [reader]);
            }
        }
    }

    private Dictionary<Symbol, Box> Extents() => _symbols.ToDictionary(symbol => symbol, symbol => symbol.Extent);

    private bool IsOnGridWithoutChasm(Func<Point, int> axis)
    {
        List<int> lines = [.. _drawn.Values.Select(axis).OrderBy(line => line)];
        return lines.TrueForAll(line => line % Grid.Step == 0)
            && lines.Zip(lines.Skip(1), (line, next) => next - line).All(gap => gap <= WidestGapAsWritten);
    }

    // The pins are not where Soft Comfort has them, so a wire that was straight there would have a small step.
    private void Straighten(Dictionary<Symbol, Box> extents)
    {
        foreach (Symbol symbol in _symbols.OrderBy(symbol => symbol.IsTerminal).ThenBy(symbol => symbol.X))
        {
            List<int> steps =
            [
                .. symbol.Sources.Where(IsForward).Select(link => link.From.At.Y - link.To.At.Y),
                .. symbol.Readers.Where(IsForward).Select(link => link.To.At.Y - link.From.At.Y),
            ];
            symbol.Y += steps.Contains(0) ? 0 : steps.Find(step => Math.Abs(step) <= LargestNudge && HasRoom(symbol, step));
        }

        bool HasRoom(Symbol symbol, int step) => extents[symbol].Grown(Grid.Step).Moved(symbol.X, symbol.Y + step) is var room
            && !_symbols.Exists(other => other != symbol && extents[other].Moved(other.X, other.Y).Overlaps(room));

        static bool IsForward(Link link) => !link.IsCut && link.From.At.X < link.To.At.X;
    }

    private static int Channel(Symbol symbol) => Grid.Step * (2 + Math.Min(4, symbol.Inputs.Count(port => port.IsWired)));

    /// <summary>Goes along one axis, and puts each row or column at its scaled place or as much further as those before it demand.</summary>
    private void Spread(Func<Point, int> axis, Action<Symbol, int> move, Func<Symbol, Symbol, int> demand)
    {
        List<Symbol> done = [];
        (int drawn, double scaled, int at) = (_drawn.Values.Min(axis), 0, 0);
        foreach (IGrouping<int, Symbol> line in _symbols.GroupBy(symbol => axis(_drawn[symbol])).OrderBy(line => line.Key))
        {
            int gap = Math.Min(line.Key - drawn, WidestGap);
            (drawn, scaled) = (line.Key, scaled + (gap * Scale));
            at = Math.Max(Math.Max(at + Grid.Floor(gap / 2.0), Grid.Floor(scaled)), line.Max(symbol => Demanded(symbol, done)));

            // Only symbols that were drawn on top of each other make demands within a line.
            List<Symbol> inLine = [];
            foreach (Symbol symbol in line)
            {
                move(symbol, Math.Max(at, Demanded(symbol, inLine)));
                inLine.Add(symbol);
            }

            done.AddRange(inLine);
        }

        int Demanded(Symbol symbol, List<Symbol> others) => others.Count == 0 ? 0 : others.Max(other => demand(other, symbol));
    }

    // A symbol without a place goes before its reader, else behind its source, else below everything.
    private void PlaceTheRest()
    {
        List<Symbol> rest = _symbols.FindAll(symbol => !_drawn.ContainsKey(symbol));
        while (rest.Count > 0)
        {
            Symbol symbol = rest.Find(symbol => Neighbour(symbol) is not null) ?? rest[0];
            _drawn[symbol] = Neighbour(symbol) ?? new(_drawn.Values.Min(point => point.X), _drawn.Values.Max(point => point.Y) + BlockWidth);
            rest.Remove(symbol);
        }

        Point? Neighbour(Symbol symbol) =>
            symbol.Readers.Select(link => link.To.Symbol).FirstOrDefault(_drawn.ContainsKey) is { } reader ? _drawn[reader].Moved(-BlockWidth, 0)
            : symbol.Sources.Select(link => link.From.Symbol).FirstOrDefault(_drawn.ContainsKey) is { } source ? _drawn[source].Moved(BlockWidth, 0)
            : null;
    }
}
