using System.Globalization;

namespace LogoGen.Menu.Text;

internal static class Numbers
{
    /// <summary>The digits, whatever the culture.</summary>
    public static string Text(this long number, string? format = null) => number.ToString(format, CultureInfo.InvariantCulture);

    public static string Text(this int number, string? format = null) => number.ToString(format, CultureInfo.InvariantCulture);
}
