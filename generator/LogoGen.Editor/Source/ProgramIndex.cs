using LogoGen.Compiler.Binding.Naming;

namespace LogoGen.Editor.Source;

/// <summary>Finds the text of each terminal and block of a program, outside its functions.</summary>
internal sealed class ProgramIndex
{
    private readonly Expressions _expressions;
    private readonly Dictionary<Address, TerminalNode> _terminals;
    private readonly ILookup<Element?, DeclarationSyntax> _declarations;
    private readonly ILookup<Element?, PlaceSyntax> _places;

    public ProgramIndex(Compilation program)
    {
        Program = program;
        _expressions = new Expressions(program);
        _terminals = program.Circuit.Terminals.ToDictionary(terminal => terminal.Address);

        // A name that is declared twice stands for the first, so a block's own statement is known by its place.
        Dictionary<TextSpan, Element> byHead = [];
        foreach (IPart part in program.Circuit.Blocks.Concat<IPart>(program.Circuit.Instances).Where(part => part.Parent is null))
        {
            byHead[part.Location.Span] = (Element)part;
        }

        _declarations = Statements.OfType<DeclarationSyntax>().ToLookup(statement => byHead.GetValueOrDefault(statement.Head) ?? Named(statement.First.Value));
        _places = Statements.OfType<PlaceSyntax>().ToLookup(place => Named(place.Name.Value));
    }

    public Compilation Program { get; }

    public SourceFile File => Program.Tree.File;

    public IReadOnlyList<StatementSyntax> Statements => Program.Tree.Statements;

    /// <summary>What a name, an address or a block number stands for.</summary>
    public Element? Named(string word)
    {
        if (Address.Parse(word) is { } address)
        {
            return _terminals.GetValueOrDefault(address);
        }

        string name = AddressText.ParseBlockNumber(word) is int number ? "B" + number.Text() : word;
        return (Program.Names.Find(name) as ElementSymbol)?.Element;
    }

    /// <summary>The statements that start with it: one or none for a block, any number for a terminal.</summary>
    public IEnumerable<DeclarationSyntax> StatementsOf(Element element) => _declarations[element];

    public DeclarationSyntax? DriverOf(Element terminal) => _declarations[terminal].FirstOrDefault(statement => statement.Value is not null);

    /// <summary>Of these, the last one counts.</summary>
    public IEnumerable<PlaceSyntax> PlacesOf(Element element) => _places[element];

    /// <summary>Whether a block stands inside another's statement, and so has nothing to be called by.</summary>
    public bool IsNested(Element element) => element is IPart && !_declarations.Contains(element);

    /// <summary>Null for a terminal, for an unknown function, and for the amplifier that a parameter needs to follow an analog terminal.</summary>
    public Written? WrittenOf(Element element) => element switch
    {
        Block { IsBroken: false } block => _expressions.At(block.Expression.Span),
        Instance instance => _expressions.At(DriverOf(instance)?.Value!.WithoutParentheses().Span ?? instance.Location.Span),
        _ => null,
    };

    /// <summary>The texts that belong to it, the main one first.</summary>
    public IEnumerable<TextSpan> SpansOf(Element element)
    {
        List<TextSpan> own = [.. StatementsOf(element).OrderBy(statement => statement.Value is null).Select(statement => statement.Span)];
        return own.DefaultIfEmpty(WrittenOf(element)?.Site.Span ?? element.Location.Span).Concat(PlacesOf(element).Select(place => place.Span));
    }

    /// <summary>The words in this file that stand for it.</summary>
    public IEnumerable<Location> MentionsOf(Element element)
    {
        HashSet<Location> declarations = [element.Location, .. Program.Names.Symbols.Values
            .Where(symbol => symbol is ElementSymbol known && known.Element == element)
            .Select(symbol => symbol.Declaration)];
        return Program.Uses.Where(use => declarations.Contains(use.Declaration) && use.Location.File == File).Select(use => use.Location).Distinct();
    }
}
