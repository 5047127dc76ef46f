using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Ladder;

/// <summary>One line of a ladder diagram: contacts that feed a coil, a box, or a box and then a coil.</summary>
/// <param name="Feeds">What comes from the left rail: one for each wired pin of the box, else one for the coil.</param>
/// <param name="Box">A special function, a use of a user-defined one, or what takes an analog value.</param>
/// <param name="Coil">An output, a flag, or a gate whose result other rungs use.</param>
internal sealed record Rung(List<Feed> Feeds, Symbol? Box, Symbol? Coil)
{
    public int Columns => Feeds.Select(feed => feed.Contacts?.Columns ?? 1).DefaultIfEmpty().Max();

    public int Rows => Math.Max(1, Feeds.Sum(feed => feed.Rows));

    public IEnumerable<Symbol> Sources => Feeds
        .SelectMany(feed => feed.Contacts?.Contacts.Select(contact => contact.Source) ?? [feed.Value!])
        .Select(source => source.Symbol);
}

/// <summary>What one pin gets: power through contacts, or else a value.</summary>
internal sealed record Feed(string Pin, Branch? Contacts, Port? Value = null)
{
    public int Rows => Contacts?.Rows ?? 1;
}
