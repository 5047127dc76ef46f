using System.Drawing;

namespace LogoGen.Gpio;

/// <summary>What an LCD is to show, in the codes of its font.</summary>
internal sealed class Page(Size size)
{
    private readonly char[] _cells = new char[size.Width * size.Height];

    public bool IsLit { get; set; }

    /// <summary>Where the cursor blinks, if anywhere.</summary>
    public Point? Cursor { get; private set; }

    public Span<char> this[int row] => _cells.AsSpan(row * size.Width, size.Width);

    /// <summary>The mode and the program's name, for when there is no message.</summary>
    public void ShowStatus(string mode, string program, bool isLit)
    {
        Clear(isLit);
        Put(0, mode);
        if (size.Height > 1)
        {
            Put(1, program);
        }
    }

    /// <summary>Shows a message. One that is too tall loses its blank rows, and if that is not enough it is split into parts.</summary>
    /// <param name="frame">The message.</param>
    /// <param name="turn">Which part to show; it wraps around.</param>
    /// <param name="cursor">A cell of the frame that gets the cursor and is kept in view.</param>
    public void ShowMessage(DisplayFrame frame, long turn, Point? cursor)
    {
        Span<int> rows = stackalloc int[frame.Rows];
        rows = rows[..ChooseRows(frame, rows)];
        int parts = (rows.Length + size.Height - 1) / size.Height;
        int cursorRow = cursor is { } cell ? rows.IndexOf(cell.Y) : -1;
        int first = size.Height * (cursorRow >= 0 ? cursorRow / size.Height : (int)(turn % parts));

        Clear(isLit: true);
        Cursor = cursorRow >= 0 ? new Point(cursor!.Value.X, cursorRow - first) : null;
        for (int row = first; row < Math.Min(first + size.Height, rows.Length); row++)
        {
            Put(row - first, frame.GetCells(rows[row]));
        }
    }

    private int ChooseRows(DisplayFrame frame, Span<int> rows)
    {
        bool fits = true;
        for (int row = size.Height; row < frame.Rows; row++)
        {
            fits &= frame.GetCells(row).IsWhiteSpace();
        }

        int count = 0;
        for (int row = 0; row < frame.Rows; row++)
        {
            if (fits ? row < size.Height : !frame.GetCells(row).IsWhiteSpace())
            {
                rows[count++] = row;
            }
        }

        return count;
    }

    private void Clear(bool isLit)
    {
        _cells.AsSpan().Fill(' ');
        (IsLit, Cursor) = (isLit, null);
    }

    private void Put(int row, ReadOnlySpan<char> text)
    {
        for (int column = 0; column < Math.Min(text.Length, size.Width); column++)
        {
            this[row][column] = CharacterRom.CodeOf(text[column]);
        }
    }
}
