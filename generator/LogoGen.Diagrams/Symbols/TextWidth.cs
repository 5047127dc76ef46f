namespace LogoGen.Diagrams.Symbols;

/// <summary>The viewer picks the font, so this estimates for the widest of the usual ones, DejaVu Sans.</summary>
internal static class TextWidth
{
    public const int FontSize = 10;

    public static int Of(string text, bool bold = false)
    {
        double ems = 0;
        foreach (char c in text)
        {
            ems += Ems(c);
        }

        return (int)Math.Ceiling(ems * FontSize * (bold ? 1.15 : 1));
    }

    /// <summary>At most <paramref name="length"/> characters, the last an ellipsis if some are missing.</summary>
    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)] + "…";

    /// <summary>Breaks a text into lines of a width, between words where it can. An ellipsis ends the last if more are needed.</summary>
    public static List<string> Wrap(string text, int width, int mostLines)
    {
        List<string> lines = [];
        string rest = string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        while (rest.Length > 0 && lines.Count < mostLines)
        {
            int length = Fitting(rest, width);
            if (length < rest.Length && lines.Count == mostLines - 1)
            {
                lines.Add(Shorten(rest, length));
                break;
            }

            int end = length < rest.Length && rest.LastIndexOf(' ', length) is > 0 and int blank ? blank : length;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart();
        }

        return lines;
    }

    /// <summary>How many characters fit in a width; two at least.</summary>
    private static int Fitting(string text, int width)
    {
        int length = 0;
        for (double used = 0; length < text.Length; length++)
        {
            used += Ems(text[length]) * FontSize;
            if (used > width && length >= 2 && !char.IsLowSurrogate(text[length]))
            {
                break;
            }
        }

        return length;
    }

    private static double Ems(char c) => c switch
    {
        'i' or 'j' or 'l' or 'I' or 'J' or ' ' or '.' or ',' or ':' or '\'' => 0.33,
        'f' or 't' or 'r' or '(' or ')' or '[' or ']' or '-' or '/' => 0.42,
        'm' or 'w' or 'M' or 'W' or '%' or '@' => 1,
        (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' => 0.64,
        < '\u0370' => char.IsLower(c) ? 0.7 : 0.8,
        < '\u1100' => char.IsLower(c) ? 0.75 : 0.9,
        _ => 1.05,
    };
}
