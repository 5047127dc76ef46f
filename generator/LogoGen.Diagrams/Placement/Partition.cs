using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Placement;

/// <summary>How many symbols are drawn together.</summary>
/// <param name="Uncut">In a program that is not split at all.</param>
/// <param name="Network">In one network of a larger program.</param>
/// <param name="Tree">In a network whose symbols have one reader each. It stays readable for longer, because no wires cross.</param>
internal sealed record Grain(int Uncut, int Network, int Tree)
{
    public static Grain Screen { get; } = new(40, 24, 48);

    /// <summary>Whether a network may be as large as it has turned out. If not, it is split again.</summary>
    public Func<Box, bool> Fits { get; init; } = _ => true;
}

/// <summary>Splits a large program into networks that can each be taken in at a glance, and cuts the wires between them.</summary>
internal static class Partition
{
    public static List<List<Symbol>> Split(List<Symbol> symbols, Grain grain)
    {
        if (symbols.Count <= grain.Uncut)
        {
            return [symbols];
        }

        // The fewer readers a signal has, the more it belongs to them. An input follows its first reader even into a full network.
        Dictionary<Symbol, List<Symbol>> networks = symbols.ToDictionary(symbol => symbol, symbol => new List<Symbol> { symbol });
        foreach (Symbol source in symbols.OrderBy(symbol => symbol.IsDelayed).ThenBy(symbol => symbol.Readers.Count()))
        {
            int limit = source.IsDelayed || source.Readers.Count() > 1 ? grain.Network : grain.Tree;
            foreach (Link link in source.Readers.Where(link => !link.IsCut))
            {
                (List<Symbol> from, List<Symbol> to) = (networks[source], networks[link.To.Symbol]);
                if (from.Count + to.Count <= limit || (source.Shape == Shape.Input && from.Count == 1))
                {
                    Merge(networks, from, to);
                }
            }
        }

        foreach (Link link in symbols.SelectMany(symbol => symbol.Sources).Where(link => !link.IsCut))
        {
            link.IsCut = networks[link.From.Symbol] != networks[link.To.Symbol];
        }

        return Collect(symbols, networks);
    }

    /// <summary>The groups of symbols that wires join.</summary>
    public static List<List<Symbol>> Connected(List<Symbol> symbols) => Joined(symbols, link => !link.IsCut);

    /// <summary>The circuits that have no signal in common. Symbols that stand alone make one, the last.</summary>
    public static List<List<Symbol>> Independent(List<Symbol> symbols)
    {
        List<List<Symbol>> circuits = Joined(symbols, _ => true);
        List<Symbol> alone = [.. circuits.Where(circuit => circuit.Count == 1).Select(circuit => circuit[0])];
        return [.. circuits.Where(circuit => circuit.Count > 1).Append(alone).Where(circuit => circuit.Count > 0)];
    }

    private static List<List<Symbol>> Joined(List<Symbol> symbols, Func<Link, bool> joins)
    {
        Dictionary<Symbol, List<Symbol>> groups = symbols.ToDictionary(symbol => symbol, symbol => new List<Symbol> { symbol });
        foreach (Link link in symbols.SelectMany(symbol => symbol.Sources).Where(joins))
        {
            Merge(groups, groups[link.From.Symbol], groups[link.To.Symbol]);
        }

        return Collect(symbols, groups);
    }

    private static void Merge(Dictionary<Symbol, List<Symbol>> groups, List<Symbol> from, List<Symbol> to)
    {
        if (from != to)
        {
            (List<Symbol> smaller, List<Symbol> larger) = from.Count <= to.Count ? (from, to) : (to, from);
            larger.AddRange(smaller);
            smaller.ForEach(symbol => groups[symbol] = larger);
        }
    }

    // In the order in which the file first mentions a block or drives a terminal of each.
    private static List<List<Symbol>> Collect(List<Symbol> symbols, Dictionary<Symbol, List<Symbol>> groups) =>
    [
        .. symbols.GroupBy(symbol => groups[symbol])
            .OrderBy(group => group.Min(symbol => symbol.Shape == Shape.Input ? int.MaxValue : symbol.Element.Location.Span.Start))
            .Select(group => group.ToList()),
    ];
}
