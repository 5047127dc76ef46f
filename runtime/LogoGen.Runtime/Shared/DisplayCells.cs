using System.Text;

#if COMPILER
namespace LogoGen.Compiler;
#else
namespace LogoGen;
#endif

/// <summary>Turns text into the cells of a character display.</summary>
internal static class DisplayCells
{
    /// <summary>One char for each cell. A Chinese or Japanese character takes two, of which the second is U+0000 or its low surrogate.</summary>
    public static string Of(string text)
    {
        // Normalize refuses half a surrogate pair and U+FFFE.
        string valid = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD');
        StringBuilder cells = new();
        foreach (char c in valid.Normalize())
        {
            cells.Append(char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c).Append('\0', IsWide(c) ? 1 : 0);
        }

        return cells.ToString();
    }

    private static bool IsWide(char c) => c is (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3')
        or (>= '\uF900' and <= '\uFAFF') or (>= '\uFE30' and <= '\uFE6F') or (>= '\uFF01' and <= '\uFF60') or (>= '\uFFE0' and <= '\uFFE6');
}
