using LogoGen.Editor.Canvas;
using LogoGen.Editor.Source;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>The changes that one gesture makes to a program, while they are collected.</summary>
internal sealed class Edit
{
    private const int FurthestPosition = 100_000;

    public Edit(ProgramIndex index, Sketch sketch)
    {
        Index = index;
        Sketch = sketch;
        Rewrite = new Rewrite(index.File);
        Statements = new StatementEdits(index, Rewrite);
        Labels = new Labels(index);
    }

    public ProgramIndex Index { get; }

    public Sketch Sketch { get; }

    public Rewrite Rewrite { get; }

    public StatementEdits Statements { get; }

    public Labels Labels { get; }

    public Hints Hints { get; } = new();

    public Symbol Find(string path) => Sketch.Find(path) ?? throw new RefusalException($"The program has no {path}.");

    public Written WrittenOf(Symbol symbol) => Index.WrittenOf(symbol.Element) ?? throw new RefusalException(symbol.Element is Block { IsBroken: true }
        ? $"{symbol.Reference} has an error. Mend it in the text first."
        : "This amplifier only lets a parameter follow an analog terminal. Change that parameter.");

    /// <summary>What the text calls a symbol. A block inside an expression gets a statement and a number for that.</summary>
    public string LabelOf(Symbol symbol)
    {
        if (!Index.IsNested(symbol.Element))
        {
            return Labels.Of(symbol.Element) ?? throw new RefusalException($"The name of {symbol.Reference} has an error. Mend it in the text first.");
        }

        if (!Hints.Numbered.TryGetValue(symbol, out string? label))
        {
            label = Extract(symbol);
            Site site = WrittenOf(symbol).Site;
            Rewrite.Replace(site.Parent, site.Outer, label);
        }

        return label;
    }

    /// <summary>Keeps the block that stands at a pin, whose text is about to be replaced, in a statement of its own.</summary>
    public void Rescue(Port pin)
    {
        if (pin.Links is [{ From.Symbol: var source }] && Index.IsNested(source.Element) && Index.WrittenOf(source.Element) is not null
            && !Hints.Numbered.ContainsKey(source))
        {
            Extract(source);
        }
    }

    public void Place(Element? element, string label, Point position)
    {
        position = Sketch.OnGrid(position);
        if (Math.Max(Math.Abs((long)position.X), Math.Abs((long)position.Y)) > FurthestPosition)
        {
            throw new RefusalException("That is too far from the circuit.");
        }

        Point place = Sketch.ToPlace(position);
        Hints.Dropped[place] = position;
        Statements.Place(element, label, place);
    }

    private string Extract(Symbol symbol)
    {
        Site site = WrittenOf(symbol).Site;
        DeclarationSyntax statement = site.Statement;
        string label = Labels.NextBlock();
        string modifiers = "";
        foreach (Token word in new[] { statement.Retentive, statement.Protected }.OfType<Token>().Where(_ => site.IsOutermost))
        {
            modifiers += " " + word.Value;
            Rewrite.Delete(statement.Span, Index.File.WithBlanksBefore(word.Span));
        }

        // Only brackets let a statement go on in the next line.
        bool needsBrackets = WrittenOf(symbol) is not WrittenCall && Index.File[site.Span].AsSpan().ContainsAny('\r', '\n');
        string Value() => needsBrackets ? $"({Rewrite.Excerpt(site.Span)})" : Rewrite.Excerpt(site.Span);
        Statements.InsertBefore(statement, () => $"{Statements.Padded(label, statement)}= {Value()}{modifiers}");
        Hints.Numbered.Add(symbol, label);
        return label;
    }
}
