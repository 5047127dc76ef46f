using System.Text.RegularExpressions;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Rules;

/// <summary>Tells rules files from others.</summary>
internal static class RulePaths
{
    public const string Extension = ".rules";

    private static readonly Regex UdevMatch = new(
        @"^[ \t]*(ACTION|ATTRS?|DEVPATH|DRIVERS?|ENV|KERNELS?|SUBSYSTEMS?|TAGS?)(\{[^}\n]*\})?[ \t]*[=!]=[ \t]*""",
        RegexOptions.Multiline | RegexOptions.CultureInvariant);

    public static bool IsRules(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>A project for a board may well keep a file for udev, which has the same extension.</summary>
    public static bool IsForUdev(SourceFile file) => UdevMatch.IsMatch(file.Text);
}
