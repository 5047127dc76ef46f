using LogoGen.Compiler;
using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Analysis;
using LogoGen.LanguageServer.Documents;
using static LogoGen.LanguageServer.Features.CompletionItems;

namespace LogoGen.LanguageServer.Features;

/// <summary>Offers what can stand at the cursor, the most likely first.</summary>
internal sealed class Completion(Document document, int offset)
{
    private static readonly string[] StatementKeywords = ["program", "series", "use", "block", "map", "place", "device", "transfer", .. RuleParser.Keywords];
    private static readonly string[] Days = [.. Enumerable.Range(1, WeekdayText.DaysInWeek).Select(WeekdayText.NameOf)];

    private readonly Cursor _cursor = new(document, offset);
    private readonly DefinitionSyntax? _definition = document.DefinitionAt(offset);

    private IEnumerable<DeclarationSyntax> Declarations => (_definition?.Body ?? document.Tree.Statements).OfType<DeclarationSyntax>();

    public IEnumerable<Lsp.CompletionItem> Items() => Candidates()
        .DistinctBy(item => (item.Label, item.Kind == Lsp.CompletionItemKind.Property, item.Kind == Lsp.CompletionItemKind.Function))
        .Select((item, rank) => item with { SortText = $"{rank:00000}" });

    private IEnumerable<Lsp.CompletionItem> Candidates() => (_cursor.Typing?.Kind, _cursor.Before) switch
    {
        (TokenKind.Comment or TokenKind.Documentation, _) => [],
        (TokenKind.Text or TokenKind.UnclosedText, _) => IsInPlaceholder() ? Names() : [],
        (_, [var keyword]) when keyword.Is("series") => Choices(SeriesNames.All.Reverse()),
        (_, [.., { Kind: TokenKind.Star }]) when _cursor.Call is { ArgumentName: not null, Current.Parameter: { Quantity: ValueKind.Time } time } =>
            Choices(time.ReferenceSteps.Select(step => ValueText.Format(time, step))),
        (TokenKind.Literal, _) => [],
        (_, []) => StatementStarts(),
        (_, [.., { Kind: TokenKind.Dot } dot]) => Members(dot),
        (_, [var keyword]) when keyword.Is("map") || keyword.Is("place") => Names(),
        (_, [var keyword, ..]) when RuleParser.Keywords.Any(keyword.Is) && _cursor.Before is not [_, { Kind: TokenKind.Equals }, ..] =>
            Names().Concat(Keywords("when", "within", "of", "after")),
        (_, [var keyword, ..]) when keyword.Is("block") => [],
        (_, [var keyword, .., var last]) when keyword.Is("device") => last.Kind == TokenKind.Equals ? Choices(Enum.GetNames<RemoteProtocol>()) : [],
        (_, [_, .., var keyword]) when keyword.Is("from") || keyword.Is("to") => Devices(),
        (_, [_, .., var keyword]) when keyword.Is("else") => Keywords("hold", "hi", "lo"),
        (_, [.., { Kind: TokenKind.Word or TokenKind.Literal or TokenKind.Text or TokenKind.CloseParenthesis or TokenKind.CloseBracket }]) => AfterValue(),
        _ when _cursor.IsAtArgumentStart => ArgumentStarts(_cursor.Call!),
        _ when _cursor.Call is { ArgumentName: not null, Current.Parameter: { } parameter } => ValuesOf(parameter),
        _ when _cursor.Call is { ArgumentName: not null, Current.IsClause: true } => Names(),
        _ => Signals(),
    };

    private bool IsInPlaceholder()
    {
        string typed = document.File[TextSpan.Between(_cursor.Typing!.Value.Span.Start, offset)];
        return _cursor.IsInBrackets && typed.LastIndexOf('{') > typed.LastIndexOfAny(['}', '.', ':']);
    }

    private IEnumerable<Lsp.CompletionItem> StatementStarts()
    {
        HashSet<int?> numbers = [.. Declarations.Where(IsElsewhere).Select(statement => AddressText.ParseBlockNumber(statement.First.Value))];
        Lsp.CompletionItem number = Item($"B{Enumerable.Range(1, numbers.Count + 1).First(free => !numbers.Contains(free))}",
            Lsp.CompletionItemKind.Value, "The next free block number");
        return _definition is not null
            ? [.. _definition.Outputs.Select(output => Item(output.Value, Lsp.CompletionItemKind.Variable, "Output")), number]
            : [.. Names(statement => statement.Value is null && Address.Parse(statement.First.Value)?.CanBeDriven == true), number, .. FreeTerminals(),
                .. Keywords(StatementKeywords)];
    }

    private IEnumerable<Lsp.CompletionItem> AfterValue()
    {
        Token first = _cursor.Before[0];
        TerminalKind? kind = _definition is null ? Address.Parse(first.Value)?.Kind : null;
        bool hasValue = _cursor.Before.Any(token => token.Kind == TokenKind.Equals);
        string[] words = _cursor.IsInBrackets ? []
            : _cursor.Before.Any(token => token.Is("from")) ? ["else"]
            : first.Is("transfer") ? ["from", "to"]
            : hasValue && kind == TerminalKind.AQ ? ["safe", "retentive", "protected"]
            : hasValue ? (kind is TerminalKind.NQ or TerminalKind.NAQ ? ["to", "retentive", "protected"] : ["retentive", "protected"])
            : kind is TerminalKind.NI or TerminalKind.NAI ? ["from"]
            : first.Is("map") || first.Is("place") ? ["at"]
            : [];
        return Keywords(words.Where(word => !_cursor.Before.Any(token => token.Is(word))));
    }

    private IEnumerable<Lsp.CompletionItem> Devices() =>
        document.Tree.Statements.OfType<DeviceSyntax>().Where(device => !device.IsBroken)
            .Select(device => Item(device.Name.Value, Lsp.CompletionItemKind.Module, "Device"));

    private IEnumerable<Lsp.CompletionItem> Members(Token dot)
    {
        Signature? function = NameIndex.Of(document).FunctionBefore(document.Tokens.IndexOf(dot));
        bool isMapped = _cursor.Before is [var keyword, _, _] && keyword.Is("map");
        IEnumerable<Port> members = (isMapped ? function?.MappableMembers : function?.Members) ?? [];
        return members.Select(member => Item(member.Name, Lsp.CompletionItemKind.Field, summary: member.Summary));
    }

    private IEnumerable<Lsp.CompletionItem> ArgumentStarts(OpenCall call) => call.Remaining
        .Select(port => Item(port.Name, Lsp.CompletionItemKind.Property, port.Label, port.Summary) with { InsertText = $"{port.Name}: " })
        .Concat(call.Signature is null || call.Remaining.Any(call.Signature.Pins.Contains) ? Signals() : []);

    private IEnumerable<Lsp.CompletionItem> ValuesOf(Parameter parameter) => parameter.Quantity switch
    {
        ValueKind.Bit => Choices("true", "false"),
        ValueKind.Choice => Choices(parameter.Choices),
        ValueKind.Weekdays => Choices(Days),
        _ => Names(),
    };

    private IEnumerable<Lsp.CompletionItem> Signals() =>
    [
        .. Names(),
        .. Signature.All(document).Select(function => Item(function.Name, Lsp.CompletionItemKind.Function, function.Label, function.Summary)),
        .. Keywords("hi", "lo", "x"),
        .. _definition is null ? FreeTerminals() : [],
    ];

    private IEnumerable<Lsp.CompletionItem> Names()
    {
        IEnumerable<string> others = _definition is null
            ? document.Compilation.Circuit.Terminals.Where(terminal => !terminal.Location.Span.Touches(offset))
                .Select(terminal => terminal.Address.ToString())
            : _definition.Ports.Select(port => port.Name).Concat(_definition.Outputs).Select(port => port.Value);
        return Names(_ => true).Concat(others.Select(name => Item(name, Lsp.CompletionItemKind.Variable)));
    }

    private IEnumerable<Lsp.CompletionItem> Names(Func<DeclarationSyntax, bool> wanted) =>
        from statement in Declarations
        where IsElsewhere(statement) && wanted(statement)
        from word in new[] { statement.Second ?? statement.First, statement.First }
        select Item(word.Value, Lsp.CompletionItemKind.Variable, Outline.Describe(document.File, statement), statement.Summary);

    // All terminals would be hundreds of entries. The one just typed has to be there, or Enter after I5 would pick I15.
    private IEnumerable<Lsp.CompletionItem> FreeTerminals()
    {
        HashSet<Address> used =
            [.. document.Compilation.Circuit.Terminals.Where(terminal => !terminal.Location.Span.Touches(offset)).Select(terminal => terminal.Address)];
        IEnumerable<Address> firstOfEachKind = Enum.GetValues<TerminalKind>().SelectMany(kind =>
            Enumerable.Range(1, SeriesLimits.TerminalCount(document.Series, kind)).Select(number => new Address(kind, number)).Except(used).Take(1));
        return (Address.Parse(_cursor.Typing?.Value ?? "") is { } typed ? firstOfEachKind.Prepend(typed) : firstOfEachKind)
            .Select(address => Item(address.ToString(), Lsp.CompletionItemKind.Value, "Unused terminal"));
    }

    // The word being typed at the start of a line already counts as a declaration.
    private bool IsElsewhere(DeclarationSyntax statement) => !statement.First.Span.Touches(offset);
}
