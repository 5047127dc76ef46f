using LogoGen.Editor.Source;

namespace LogoGen.Editor.Canvas;

/// <summary>Tells which symbols of a drawing are those of the one before, although they may have been named, rewired or moved in the text.</summary>
internal sealed class SymbolMatcher(List<Symbol> before, List<Symbol> now)
{
    private readonly Dictionary<Symbol, Symbol> _predecessors = [];
    private readonly HashSet<Symbol> _taken = [];

    /// <summary>For each symbol that is not new, what it was.</summary>
    public static Dictionary<Symbol, Symbol> Match(List<Symbol> before, List<Symbol> now, Hints hints)
    {
        SymbolMatcher matcher = new(before, now);
        matcher._taken.UnionWith(hints.Deleted);
        matcher.MatchBy(symbol => symbol.Element.Name);
        matcher.MatchBy(symbol => hints.Numbered.GetValueOrDefault(symbol) ?? Labels.AddressOf(symbol.Element));
        matcher.MatchBy(symbol => symbol.Element is Block block ? $"{KindOf(symbol)} {block.Expression.Text}" : null);
        matcher.FollowWires();
        matcher.MatchBy(matcher.KindAndSources);
        matcher.MatchBy(KindOf);
        return matcher._predecessors;
    }

    private static string KindOf(Symbol symbol) => symbol.Element switch
    {
        TerminalNode terminal => terminal.Address.Prefix,
        Instance instance => instance.Function,
        var block => ((Block)block).Function.Name,
    };

    private static Symbol? SourceOf(Port? pin) => pin?.Links is [var link] ? link.From.Symbol : null;

    private string KindAndSources(Symbol symbol) =>
        string.Join(' ', symbol.Sources.Select(link => _predecessors.GetValueOrDefault(link.From.Symbol, link.From.Symbol).Path).Prepend(KindOf(symbol)));

    private void MatchBy(Func<Symbol, string?> keyOf)
    {
        ILookup<string?, Symbol> candidates = before.Where(symbol => !_taken.Contains(symbol)).ToLookup(keyOf);
        foreach (Symbol symbol in now.FindAll(symbol => !_predecessors.ContainsKey(symbol)))
        {
            if (keyOf(symbol) is { } key && candidates[key].FirstOrDefault(old => !_taken.Contains(old)) is { } found)
            {
                Pair(symbol, found);
            }
        }
    }

    // A block without a name has one reader, and is known by the pin that it feeds there.
    private void FollowWires()
    {
        Queue<Symbol> pending = new(_predecessors.Keys);
        while (pending.TryDequeue(out Symbol? reader))
        {
            for (int pin = 0; pin < reader.Inputs.Count; pin++)
            {
                if (SourceOf(reader.Inputs[pin]) is { } source && !_predecessors.ContainsKey(source)
                    && SourceOf(_predecessors[reader].Inputs.ElementAtOrDefault(pin)) is { } old && !_taken.Contains(old)
                    && KindOf(old) == KindOf(source))
                {
                    Pair(source, old);
                    pending.Enqueue(source);
                }
            }
        }
    }

    private void Pair(Symbol symbol, Symbol old)
    {
        _predecessors.Add(symbol, old);
        _taken.Add(old);
    }
}
