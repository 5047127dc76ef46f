namespace LogoGen.Menu.Display;

/// <summary>One cell of a screen, from 0.</summary>
internal readonly record struct Place(int Row, int Column);

/// <summary>What a display is to show.</summary>
/// <param name="Lines">One char for each cell, as in a <see cref="DisplayFrame"/>. Only a message may have more lines than the display.</param>
internal sealed record MenuScreen(IReadOnlyList<string> Lines)
{
    private const char Filled = '█';

    public Place? Cursor { get; init; }

    /// <summary>Whether UP and DOWN change what the cursor is on, instead of moving it.</summary>
    public bool IsEditing { get; init; }

    /// <summary>The terminals that are high.</summary>
    public IReadOnlyList<Place> Inverted { get; init; } = [];

    public Backlight Backlight { get; init; }

    public bool IsRunning { get; init; }

    /// <summary>Whether ESC and an arrow together are one of the program's cursor keys.</summary>
    public bool TakesCursorKeys { get; init; }

    /// <summary>The message that it shows, if it shows one.</summary>
    public string? Message { get; init; }

    /// <summary>The cells of a line for a display that cannot invert one, and fills it instead.</summary>
    public string FilledLine(int row)
    {
        if (Inverted.Count == 0)
        {
            return Lines[row];
        }

        char[] cells = Lines[row].ToCharArray();
        foreach (Place place in Inverted.Where(place => place.Row == row))
        {
            cells[place.Column] = Filled;
        }

        return new string(cells);
    }

    /// <summary>The lines as plain text, without blanks at their ends.</summary>
    public override string ToString() =>
        string.Join('\n', Lines.Select((_, row) => FilledLine(row).Replace($"{DisplayFrame.Continuation}", "", StringComparison.Ordinal).TrimEnd()));
}
