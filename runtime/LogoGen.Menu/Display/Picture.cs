namespace LogoGen.Menu.Display;

/// <summary>What a page draws, before it is fitted to a display.</summary>
/// <param name="Title">Stays at the top while the lines scroll; null for none.</param>
/// <param name="Lines">Any number. Its places count from the first of these.</param>
internal sealed record Picture(string? Title, IReadOnlyList<string> Lines)
{
    /// <summary>What stands at the right end of the title, such as a page number.</summary>
    public string Corner { get; init; } = "";

    /// <summary>The line that must be in view, unless there is a cursor.</summary>
    public int Focus { get; init; }

    public Place? Cursor { get; init; }

    public bool IsEditing { get; init; }

    public IReadOnlyList<Place> Inverted { get; init; } = [];

    public bool TakesCursorKeys { get; init; }

    /// <summary>Set for a message, which is never cut short.</summary>
    public string? Message { get; init; }

    public MenuScreen FitTo(int rows, int columns)
    {
        List<string> shown = Title is null ? [] : [TitleLine(columns)];
        int room = Message is null ? rows - shown.Count : Lines.Count;
        int first = Math.Max((Cursor?.Row ?? Focus) - room + 1, 0);
        int shift = shown.Count - first;
        shown.AddRange(Lines.Skip(first).Take(room));
        shown.AddRange(Enumerable.Repeat("", Math.Max(rows - shown.Count, 0)));
        return new MenuScreen(shown.ConvertAll(line => DisplayCells.Of(Cells.Fit(line, columns))))
        {
            Cursor = Cursor is { } cursor ? Shifted(cursor) : null,
            IsEditing = IsEditing,
            Inverted = [.. Inverted.Where(place => place.Row >= first && place.Row < first + room).Select(Shifted)],
            TakesCursorKeys = TakesCursorKeys,
            Message = Message,
        };

        Place Shifted(Place place) => place with { Row = place.Row + shift };
    }

    private string TitleLine(int columns) => Corner.Length == 0 ? Title! : $"{Cells.Fit(Title!, columns - Corner.Length - 1)} {Corner}";
}
