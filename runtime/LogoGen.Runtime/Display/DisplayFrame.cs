namespace LogoGen;

/// <summary>What one screen showed at one moment. It holds nothing of the running program, so it can be handed to another thread.</summary>
/// <remarks>Create a frame once, and fill it again and again with <see cref="MessageDisplay.Capture"/>.</remarks>
public sealed class DisplayFrame
{
    /// <summary>What stands in the second cell of a Chinese or Japanese character, which takes two.</summary>
    public const char Continuation = '\0';

    private readonly char[] _cells;
    private readonly DisplayField[] _fields;
    private int _fieldCount;

    /// <summary>Creates a blank frame of the size that the screen has in a series.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="screen"/> is none of the screens.</exception>
    public DisplayFrame(Series series, Screen screen = Screen.BaseModule)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)screen, (uint)Screen.WebTde, nameof(screen));
        Screen = screen;
        (Rows, Columns) = series < Series.Logo0BA8 ? (4, 12) : (6, IsTde ? 20 : 16);
        _cells = new char[Rows * Columns];
        _fields = new DisplayField[_cells.Length];
        Clear();
    }

    /// <summary>The screen.</summary>
    public Screen Screen { get; }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of cells in a row.</summary>
    public int Columns { get; }

    /// <summary>The block whose message is shown; null if none is, and the frame is blank.</summary>
    public BlockInfo? Message { get; internal set; }

    /// <summary>How many messages are active on this screen, the one shown included.</summary>
    public int ActiveMessages { get; internal set; }

    /// <summary>Whether the message only stays because it has not been acknowledged.</summary>
    public bool AwaitsAcknowledgement { get; internal set; }

    /// <summary>The colour of the backlight.</summary>
    public Backlight Backlight { get; internal set; }

    /// <summary>The parameters in view that the operator may change.</summary>
    public ReadOnlySpan<DisplayField> Fields => _fields.AsSpan(0, _fieldCount);

    /// <summary>How many of the active messages come before the one shown.</summary>
    internal int Position { get; set; }

    /// <summary>A count that goes up with each message that becomes active on this screen.</summary>
    internal int Arrivals { get; set; }

    internal bool IsTde => Screen is Screen.Tde or Screen.WebTde;

    /// <summary>The cells of a row, from 0. Bar graphs are made of the block elements U+2581 to U+258F.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such row.</exception>
    public ReadOnlySpan<char> GetCells(int row)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)Rows, nameof(row));
        return CellsOf(row);
    }

    /// <summary>The text of a row, from 0, without the blanks at its end.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such row.</exception>
    public string GetLine(int row) => GetCells(row).TrimEnd(' ').ToString().Replace($"{Continuation}", "", StringComparison.Ordinal);

    /// <summary>Makes another frame of the same screen and size show the same, without allocating.</summary>
    /// <exception cref="ArgumentException"><paramref name="other"/> is for another screen or size.</exception>
    public void CopyTo(DisplayFrame other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other.Screen != Screen || other._cells.Length != _cells.Length)
        {
            throw new ArgumentException("The frame is for another screen or series.", nameof(other));
        }

        _cells.CopyTo(other._cells, 0);
        Fields.CopyTo(other._fields);
        (other._fieldCount, other.Message, other.ActiveMessages) = (_fieldCount, Message, ActiveMessages);
        (other.AwaitsAcknowledgement, other.Backlight, other.Position, other.Arrivals) = (AwaitsAcknowledgement, Backlight, Position, Arrivals);
    }

    /// <summary>The lines, without the empty ones at the end.</summary>
    public override string ToString()
    {
        string[] lines = new string[Rows];
        for (int row = 0; row < Rows; row++)
        {
            lines[row] = GetLine(row);
        }

        return string.Join('\n', lines).TrimEnd('\n');
    }

    internal Span<char> CellsOf(int row) => _cells.AsSpan(row * Columns, Columns);

    internal void Add(DisplayField field) => _fields[_fieldCount++] = field;

    internal void Clear()
    {
        _cells.AsSpan().Fill(' ');
        (_fieldCount, Message, ActiveMessages, AwaitsAcknowledgement, Position, Arrivals) = (0, null, 0, false, 0, 0);
    }
}
