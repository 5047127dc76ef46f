using System.Text;
using LogoGen.Menu.Display;

namespace LogoGen.Cli.Menus;

/// <summary>Draws the display in a terminal, in the same place again and again, and reads the keyboard.</summary>
internal sealed class TerminalDisplay(VirtualDevice device, TextWriter output)
{
    private const string Inverse = "\e[7m";
    private const string Underlined = "\e[4m";
    private const string Plain = "\e[0m";
    private const string HideCursor = "\e[?25l";
    private const string ShowCursor = "\e[?25h";

    // Console.ReadKey switches the terminal to application keys, and never back.
    private const string NormalKeys = "\e[?1l\e>";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(40);

    private string _shown = "";

    public async Task RunAsync(CancellationToken cancellation)
    {
        await output.WriteLineAsync("Arrows, Enter for OK, Esc or Backspace for ESC, and E for a long ESC.");
        await output.WriteLineAsync("1 to 9 switch an input, Shift with an arrow a cursor key. Q ends.");
        await output.WriteAsync(HideCursor);
        try
        {
            while (await ReadKeysAsync())
            {
                Draw(await device.ShowAsync());
                await Task.Delay(Pause, cancellation);
            }
        }
        finally
        {
            await output.WriteAsync(ShowCursor + NormalKeys);
            await output.FlushAsync(CancellationToken.None);
        }
    }

    private static Stroke? StrokeOf(ConsoleKeyInfo key)
    {
        bool isShifted = key.Modifiers.HasFlag(ConsoleModifiers.Shift);
        return Stroke.Parse(key switch
        {
            { Key: ConsoleKey.UpArrow } => isShifted ? "C1" : "UP",
            { Key: ConsoleKey.DownArrow } => isShifted ? "C2" : "DOWN",
            { Key: ConsoleKey.LeftArrow } => isShifted ? "C3" : "LEFT",
            { Key: ConsoleKey.RightArrow } => isShifted ? "C4" : "RIGHT",
            { Key: ConsoleKey.Enter } => "OK",
            { Key: ConsoleKey.Escape or ConsoleKey.Backspace } => "ESC",
            { Key: ConsoleKey.E } => "LONG-ESC",
            { KeyChar: >= '1' and <= '9' } => $"I{key.KeyChar}",
            _ => "",
        });
    }

    private static string Frame(MenuScreen screen)
    {
        string edge = new('─', screen.Lines[0].Length);
        IEnumerable<string> lines = screen.Lines.Select((_, row) => $"│{Styled(screen, row)}│");
        return string.Concat(lines.Prepend($"┌{edge}┐").Append($"└{edge}┘").Select(line => $"\r{line}\e[K\n"));
    }

    private static string Styled(MenuScreen screen, int row)
    {
        StringBuilder line = new();
        foreach ((int column, char cell) in screen.Lines[row].Index().Where(cell => cell.Item != DisplayFrame.Continuation))
        {
            Place place = new(row, column);
            bool isInverse = screen.Inverted.Contains(place) || (place == screen.Cursor && screen.IsEditing);
            string style = isInverse ? Inverse : Underlined;
            line.Append(isInverse || place == screen.Cursor ? $"{style}{cell}{Plain}" : cell);
        }

        return line.ToString();
    }

    /// <returns>Whether to go on.</returns>
    private async Task<bool> ReadKeysAsync()
    {
        while (Console.KeyAvailable)
        {
            ConsoleKeyInfo key = Console.ReadKey(intercept: true);
            if (key is { Key: ConsoleKey.Q } or { Key: ConsoleKey.D, Modifiers: ConsoleModifiers.Control })
            {
                return false;
            }

            if (StrokeOf(key) is { } stroke)
            {
                await device.ApplyAsync(stroke);
            }
        }

        return true;
    }

    private void Draw(MenuScreen screen)
    {
        string frame = Frame(screen);
        if (frame != _shown)
        {
            string backUp = _shown.Length == 0 ? "" : $"\e[{_shown.AsSpan().Count('\n')}A";
            output.Write(backUp + frame);
            output.Flush();
            _shown = frame;
        }
    }
}
