namespace LogoGen.Editor.Gestures;

internal sealed record Move(IReadOnlyList<string> Paths, Point By) : Gesture
{
    public override void Apply(Edit edit)
    {
        List<Symbol> symbols = [.. Paths.Distinct().Select(edit.Find)];

        // The amplifier behind a parameter has no text to place. Alone it says so, and in a group it stays behind.
        foreach (Symbol symbol in symbols.Where(symbol => symbols.Count == 1 || CanBePlaced(edit, symbol)))
        {
            edit.Place(symbol.Element, edit.LabelOf(symbol), symbol.Position.Moved(By.X, By.Y));
        }
    }

    public static bool CanBePlaced(Edit edit, Symbol symbol) => !edit.Index.IsNested(symbol.Element) || edit.Index.WrittenOf(symbol.Element) is not null;
}

/// <summary>Writes the position of every symbol into the file, so that it opens as it is now.</summary>
internal sealed record PinLayout : Gesture
{
    public override void Apply(Edit edit)
    {
        foreach (Symbol symbol in edit.Sketch.Symbols.Where(symbol => Move.CanBePlaced(edit, symbol)))
        {
            edit.Statements.Place(symbol.Element, edit.LabelOf(symbol), symbol.Position);
            edit.Hints.Dropped[symbol.Position] = symbol.Position;
        }
    }
}

/// <summary>Takes every position out of the file, and has the program laid out anew.</summary>
internal sealed record Arrange : Gesture
{
    public override void Apply(Edit edit) => edit.Statements.RemovePlaces();
}
