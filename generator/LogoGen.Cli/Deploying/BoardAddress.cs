using System.Globalization;
using System.Text.RegularExpressions;

namespace LogoGen.Cli.Deploying;

/// <summary>What <c>--to</c> names. Whatever is left out is up to the user's ssh configuration.</summary>
/// <param name="Text">As the user wrote it.</param>
/// <param name="Destination">The user, if there is one, and the host.</param>
/// <param name="Port">The port, if there is one.</param>
internal sealed partial record BoardAddress(string Text, string Destination, int? Port)
{
    public const string Form = "[USER@]HOST[:PORT]";

    /// <exception cref="FormatException">It is not one.</exception>
    public static BoardAddress Parse(string text)
    {
        Match match = Pattern().Match(text);
        int? port = match.Groups["port"].Success ? int.Parse(match.Groups["port"].Value, CultureInfo.InvariantCulture) : null;
        return match.Success && port is null or (> 0 and <= ushort.MaxValue)
            ? new BoardAddress(text, match.Groups["user"].Value + match.Groups["host"].Value, port)
            : throw new FormatException($"--to takes {Form}, such as pi@pump.local or pi@[fd00::7]:2222, not '{text}'.");
    }

    public override string ToString() => Text;

    // ssh may paste a name into a ProxyCommand, so one has nothing that a shell reads as syntax, and does not begin like an option.
    [GeneratedRegex(
        """
        \A(?<user>\w[\w.@-]*@)?
        ( ( (?<host>\w[\w.-]*) | \[(?<host>[0-9a-fA-F]*:[0-9a-fA-F:.]+(%[\w.-]+)?)\] ) (:(?<port>[0-9]{1,5}))?
        | (?<host>[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*(%[\w.-]+)?) )\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
