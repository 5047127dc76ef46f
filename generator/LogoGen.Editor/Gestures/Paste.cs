using LogoGen.Editor.Canvas;
using LogoGen.Editor.Source;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Symbols that were copied, with the program as it was then.</summary>
internal sealed record Clipboard(ProgramIndex Index, List<Symbol> Symbols);

/// <summary>Adds copies of symbols, with the next free numbers and addresses. The wires between them are copied, and those to others are not.</summary>
internal sealed record Paste(Clipboard Clipboard, Point At) : Gesture
{
    public override void Apply(Edit edit)
    {
        List<Symbol> symbols = Clipboard.Symbols.FindAll(symbol => symbol.IsTerminal || Clipboard.Index.WrittenOf(symbol.Element) is not null);
        Dictionary<Element, Copy> copies = symbols.ToDictionary(symbol => symbol.Element, symbol => CopyOf(edit, symbol.Element));
        foreach (Symbol symbol in symbols.OrderBy(symbol => symbol.Inputs.Count > 0).ThenBy(symbol => symbol.IsTerminal))
        {
            Copy copy = copies[symbol.Element];
            edit.Statements.Add($"{copy.Address} {copy.Name}".TrimEnd(), ValueOf(symbol, copies), symbol.Element.Summary);
        }

        Box all = Box.Around(symbols.Select(symbol => symbol.Extent.Moved(symbol.X, symbol.Y)));
        Point corner = new FreeRoom(edit.Sketch.Symbols).Take(Sketch.OnGrid(At), all.Moved(-all.Left, -all.Top));
        foreach (Symbol symbol in symbols)
        {
            edit.Place(element: null, copies[symbol.Element].Label, symbol.Position.Moved(corner.X - all.Left, corner.Y - all.Top));
        }
    }

    // What was cut comes back as it was: another address would be another wire in the cabinet.
    private static Copy CopyOf(Edit edit, Element element) => new(
        edit.Labels.Reuse(Labels.AddressOf(element))
            ?? (element is TerminalNode terminal ? Add.NextTerminal(edit, terminal.Address) : edit.Labels.NextBlock()),
        element.Name is { } name ? edit.Labels.NextName(name) : null);

    private static string? SourceOf(Port pin, Dictionary<Element, Copy> copies)
    {
        string? source = pin.Links is [var link] && copies.TryGetValue(link.From.Symbol.Element, out Copy? copy)
            ? Pins.Spell(copy.Label, link.From)
            : pin.Constant;
        return pin.IsInverted && source is not null ? "!" + source : source;
    }

    private string? ValueOf(Symbol symbol, Dictionary<Element, Copy> copies) => symbol.Element switch
    {
        TerminalNode => symbol.Inputs is [var pin] ? SourceOf(pin, copies) : null,
        Block { Function.IsWire: true } => SourceOf(symbol.Inputs[0], copies)?.TrimStart('!') ?? "x",
        Block block => $"{block.Function.Name}({Arguments(symbol, Signature.Of(block.Function), copies)})"
            + (block is { IsRetentive: true, Function.Retentivity: Retentivity.Optional } ? " " + Modify.Retentive : "")
            + (block.IsProtected ? " " + Modify.Protected : ""),
        var element => Use((Instance)element, symbol, copies),
    };

    private string Use(Instance instance, Symbol symbol, Dictionary<Element, Copy> copies) =>
        $"{instance.Function}({Arguments(symbol, ((WrittenCall)Clipboard.Index.WrittenOf(instance)!).Signature, copies)})"
        + (instance.IsProtected ? " " + Modify.Protected : "");

    private string Arguments(Symbol symbol, Signature signature, Dictionary<Element, Copy> copies)
    {
        Written written = Clipboard.Index.WrittenOf(symbol.Element)!;
        List<string> arguments = [];
        for (int index = 0; index < signature.Names.Count; index++)
        {
            string? value = index < signature.Pins ? SourceOf(symbol.Inputs[index], copies)
                : written is WrittenCall && written.At(index) is { } given ? Renamed(given.Span, copies)
                : null;
            if (value is not null)
            {
                arguments.Add(index == arguments.Count && index < signature.PlainPins ? value : $"{signature.Names[index]}: {value}");
            }
        }

        return string.Join(", ", arguments);
    }

    /// <summary>The text of a parameter, in which a block that is copied too has become its copy.</summary>
    private string Renamed(TextSpan value, Dictionary<Element, Copy> copies)
    {
        ProgramIndex index = Clipboard.Index;
        Rewrite rewrite = new(index.File);
        IEnumerable<Location> words = index.Program.Uses.Select(use => use.Location)
            .Where(word => word.File == index.File && word.Span.Start >= value.Start && word.Span.End <= value.End);
        foreach (Location word in words.Distinct())
        {
            if (index.Named(word.Text) is { } element && copies.TryGetValue(element, out Copy? copy))
            {
                rewrite.Replace(value, word.Span, copy.Label);
            }
        }

        foreach (Element nested in copies.Keys.Where(index.IsNested))
        {
            Site site = index.WrittenOf(nested)!.Site;
            if (site.Outer.Start >= value.Start && site.Outer.End <= value.End)
            {
                rewrite.Replace(value, site.Outer, copies[nested].Label);
            }
        }

        return rewrite.Excerpt(value);
    }

    private sealed record Copy(string Address, string? Name)
    {
        public string Label => Name ?? Address;
    }
}
