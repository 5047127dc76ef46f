using LogoGen.Compiler.Catalog;
using LogoGen.Diagrams.Symbols;
using LogoGen.Menu.Circuits;
using Kind = LogoGen.Compiler.TerminalKind;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>Something that can be wired to a pin.</summary>
/// <param name="Label">What the display calls it.</param>
/// <param name="Path">The terminal or block; null for <c>x</c>, <c>hi</c> and <c>lo</c>.</param>
/// <param name="Output">Which of the block's outputs.</param>
internal sealed record Connector(string Label, string? Path = null, int Output = 0)
{
    private static readonly Kind[] Digital = [Kind.I, Kind.C, Kind.F, Kind.S, Kind.M, Kind.Q];
    private static readonly Kind[] Analog = [Kind.AI, Kind.AM, Kind.AQ];

    public static Connector Open { get; } = new("x");

    public static Connector High { get; } = new("hi");

    public static Connector Low { get; } = new("lo");

    /// <summary>The letters before its number.</summary>
    public string Prefix => string.Concat(Label.TakeWhile(letter => !char.IsAsciiDigit(letter)));

    /// <summary>The list Co: <c>x</c>, the terminals of the series that fit the pin, then <c>hi</c> and <c>lo</c>.</summary>
    public static List<Connector> TerminalsFor(Site site)
    {
        Kind[] kinds = site.IsAnalog switch { true => Analog, false => Digital, null => [.. Digital, .. Analog] };

        // Network inputs cannot be made at the keys, but those that the program has can be used.
        IEnumerable<Address> networked = site.Editor.Draft.Sketch.Circuit.Terminals.Select(terminal => terminal.Address)
            .Where(address => address.Kind is Kind.NI or Kind.NAI && site.IsAnalog != (address.Kind == Kind.NI));
        IEnumerable<Address> addresses =
            from kind in kinds
            from number in Enumerable.Range(1, SeriesLimits.TerminalCount(site.Editor.Series, kind))
            select new Address(kind, number);
        Connector[] levels = site.IsAnalog == true ? [] : [High, Low];
        return [Open, .. addresses.Concat(networked).Select(address => new Connector(address.ToString(), address.ToString())), .. levels];
    }

    /// <summary>The list BN: the outputs of the blocks that fit the pin, by their numbers.</summary>
    public static List<Connector> BlocksFor(Site site) =>
    [
        .. from part in site.Editor.Circuit.Parts
           where part.Function is not null
           orderby part.Label.Length, part.Label
           from output in OutputsOf(part, site)
           where site.IsAnalog != !output.IsAnalog
           select new Connector(part.Label, part.Path, output.Symbol.Outputs.IndexOf(output)),
    ];

    /// <summary>Whether it is what the pin has now.</summary>
    public bool IsAt(Site site)
    {
        if (site.Pin.Block is null)
        {
            return Label == (site.Pin.Source ?? Open.Label);
        }

        Port? wired = site.Editor.SymbolOf(site.Part)?.Inputs.ElementAtOrDefault(site.Position.Pin)?.Links.FirstOrDefault()?.From;
        return Path == site.Pin.Block && Output == (wired?.Symbol.Outputs.IndexOf(wired) ?? 0);
    }

    /// <summary>Its label, and which output it is if that is not the first.</summary>
    public override string ToString() => Output == 0 ? Label : $"{Label}.{Output + 1}";

    // The other outputs of a block are its actual values, which only a parameter can follow.
    private static IEnumerable<Port> OutputsOf(Part part, Site site) =>
        site.Editor.SymbolOf(part) is { } symbol ? symbol.Outputs.Where(output => output.Member is null || symbol.Shape == Shape.Instance) : [];
}
