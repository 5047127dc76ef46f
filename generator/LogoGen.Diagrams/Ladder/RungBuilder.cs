using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Ladder;

/// <summary>Turns symbols into rungs. AND becomes contacts in series and OR in parallel, and De Morgan's laws move each NOT to the contacts.</summary>
internal sealed class RungBuilder
{
    private const int MostColumns = 8;
    private const int MostRows = 12;
    private const int DeepestNesting = 16;

    // The gates that have a rung of their own. All others dissolve into the rung that reads them.
    private readonly HashSet<Symbol> _relays = [];
    private readonly Queue<Symbol> _pending = new();

    /// <summary>The rungs in the order of the file.</summary>
    public static List<Rung> Build(List<Symbol> symbols)
    {
        RungBuilder builder = new();
        foreach (Symbol symbol in symbols.Where(NeedsRung))
        {
            builder.GiveRung(symbol);
        }

        List<Rung> rungs = [];
        while (builder._pending.Count > 0)
        {
            rungs.Add(builder.RungOf(builder._pending.Dequeue()));
        }

        return [.. rungs.OrderBy(rung => EndInFile(rung.Box ?? rung.Coil!)).ThenBy(rung => (rung.Box ?? rung.Coil!).IsTerminal)];
    }

    private static Logic? LogicOf(Symbol symbol) => symbol is { Shape: Shape.Gate, Element: Block block } ? block.Function.Logic : null;

    private static bool IsBox(Symbol symbol) =>
        symbol.Outputs[0].IsAnalog || symbol.Shape is Shape.Special or Shape.Instance || (symbol.Shape == Shape.Gate && LogicOf(symbol) is null);

    private static bool NeedsRung(Symbol symbol)
    {
        if (symbol.IsTerminal)
        {
            return symbol.Inputs is [var input] && !(input.Links is [var link] && CoilBehind(link.From.Symbol) == symbol);
        }

        // What the author has named or commented must be seen.
        bool isPlainGate = LogicOf(symbol) is not null && symbol.Element is { Name: null, Summary: null } && symbol.Comments.Count == 0;
        return !isPlainGate || symbol.Readers.Count() != 1;
    }

    /// <summary>The first digital terminal that a block's box drives.</summary>
    private static Symbol? CoilBehind(Symbol symbol) => symbol.IsTerminal || !IsBox(symbol) || symbol.Outputs[0].IsAnalog
        ? null
        : symbol.Outputs[0].Links.Find(link => link.To is { Symbol.IsTerminal: true, IsInverted: false })?.To.Symbol;

    // A block inside an expression ends before what it feeds.
    private static int EndInFile(Symbol symbol) => symbol.Element switch
    {
        TerminalNode { Driver: { } driver } => driver.Location.Span.End,
        Block block => block.Expression.Span.End,
        var element => element.Location.Span.End,
    };

    private static bool IsTooLarge(Branch branch) => branch.Columns > MostColumns || branch.Rows > MostRows;

    private void GiveRung(Symbol symbol)
    {
        if (_relays.Add(symbol))
        {
            _pending.Enqueue(symbol);
        }
    }

    private Rung RungOf(Symbol symbol)
    {
        if (IsBox(symbol))
        {
            List<Feed> feeds = [.. symbol.Inputs.Where(pin => pin.Links.Count > 0 || pin.Constant is not null || pin.IsInverted).Select(FeedOf)];
            return new Rung(feeds, symbol, CoilBehind(symbol));
        }

        Branch contacts = symbol.Shape == Shape.Gate ? OfGate(symbol, negated: false, depth: 0) : OfPin(symbol.Inputs[0], negated: false, depth: 0);
        return new Rung([new Feed("", contacts)], Box: null, symbol);
    }

    private Feed FeedOf(Port pin) => pin is { IsAnalog: true, Links: [var link] }
        ? new Feed(pin.Name, Contacts: null, link.From)
        : new Feed(pin.Name, OfPin(pin, negated: false, depth: 0));

    private Branch OfPin(Port pin, bool negated, int depth)
    {
        if (pin.Level is not null || pin.Links is not [var link])
        {
            return (pin.Level ?? false) != negated ? Branch.Closed : Branch.Broken;
        }

        bool isLow = pin.IsInverted != negated;
        if (DissolvedSourceOf(pin) is not { } gate)
        {
            return new Contact(link.From, isLow);
        }

        if (depth < DeepestNesting)
        {
            return OfGate(gate, isLow, depth + 1);
        }

        GiveRung(gate);
        return new Contact(link.From, isLow);
    }

    private Symbol? DissolvedSourceOf(Port pin) =>
        pin.Links is [{ From.Symbol: var source }] && LogicOf(source) is not null && !_relays.Contains(source) ? source : null;

    private Branch OfGate(Symbol gate, bool negated, int depth)
    {
        Logic logic = LogicOf(gate)!.Value;
        negated ^= logic is Logic.Nand or Logic.Nor or Logic.Not;
        if (logic == Logic.Xor && gate.Inputs is [var first, var second])
        {
            return OfXor(first, second, negated);
        }

        bool isSeries = (logic is Logic.And or Logic.Nand) != negated;
        List<Branch> operands = gate.Inputs.ConvertAll(pin => OfPin(pin, negated, depth));
        Branch Join() => isSeries ? Branch.Series(operands) : Branch.Parallel(operands);

        // The largest operands move to rungs of their own until the rest fits.
        foreach (int index in Enumerable.Range(0, operands.Count).OrderByDescending(index => operands[index].Columns * operands[index].Rows))
        {
            if (IsTooLarge(Join()) && DissolvedSourceOf(gate.Inputs[index]) is { } source)
            {
                GiveRung(source);
                operands[index] = OfPin(gate.Inputs[index], negated, depth);
            }
        }

        return Join();
    }

    // Each operand is needed twice, so each is a single contact.
    private Branch OfXor(Port first, Port second, bool negated)
    {
        Branch Contact(Port pin, bool isLow) => OfPin(pin, isLow, DeepestNesting);
        return Branch.Parallel(
        [
            Branch.Series([Contact(first, isLow: false), Contact(second, isLow: !negated)]),
            Branch.Series([Contact(first, isLow: true), Contact(second, isLow: negated)]),
        ]);
    }
}
