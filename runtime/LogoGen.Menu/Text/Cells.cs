using System.Text;

namespace LogoGen.Menu.Text;

/// <summary>Fits text into the cells of a display, of which a Chinese character takes two.</summary>
internal static class Cells
{
    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : DisplayCells.Of(text).Length;

    /// <summary>As much of the text as fits.</summary>
    public static string Cut(string text, int width)
    {
        int length = Math.Clamp(width, 0, text.Length);
        while (length > 0 && (char.IsHighSurrogate(text[length - 1]) || WidthOf(text[..length]) > width))
        {
            length--;
        }

        return text[..length];
    }

    /// <summary>The text in exactly that many cells.</summary>
    public static string Fit(string text, int width)
    {
        string cut = Cut(text, width);
        return cut + new string(' ', Math.Max(width - WidthOf(cut), 0));
    }

    /// <summary>Breaks a text into lines: at its line breaks, between words, and inside a word that is longer than a line.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        foreach (string paragraph in text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            for (string rest = paragraph; rest.Length > 0; rest = rest[lines[^1].Length..].TrimStart())
            {
                lines.Add(FirstLineOf(rest, width));
            }
        }

        return lines;
    }

    private static string FirstLineOf(string text, int width)
    {
        int fitting = Math.Max(Cut(text, width).Length, 1);
        if (fitting == text.Length)
        {
            return text;
        }

        int blank = text.LastIndexOf(' ', fitting);
        return text[..(blank > 0 ? blank : fitting)];
    }
}
