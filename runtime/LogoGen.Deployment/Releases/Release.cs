using System.Globalization;
using System.Text;

namespace LogoGen.Deployment;

/// <summary>One installed executable, and what it needs of the board. docs/internals/stored-files.md has the form of its file.</summary>
internal sealed record Release
{
    /// <summary>The number of a service that was installed by hand, which is kept to go back to.</summary>
    public const int ByHand = 0;

    private const string Format = "1";

    /// <summary>The first line of the file. An executable that has these bytes can install itself.</summary>
    public static ReadOnlySpan<byte> Signature => "# A release that LogoGen has installed.\n"u8;

    public required int Number { get; init; }

    public required string Executable { get; init; }

    /// <summary>The program's name; empty if it is not known.</summary>
    public required string Program { get; init; }

    public required DateTimeOffset Installed { get; init; }

    /// <summary>Its state folder, as a unit's <c>StateDirectory</c> names it.</summary>
    public required string StateDirectory { get; init; }

    public required List<string> Groups { get; init; }

    /// <summary>Whether it listens on a port below 1024.</summary>
    public required bool HasLowPort { get; init; }

    public required List<DrivenOutput> Outputs { get; init; }

    /// <summary>What messages call it.</summary>
    public string Title => Number == ByHand ? "the release that was installed by hand" : $"release {Number}";

    /// <param name="text">The content of the file.</param>
    /// <param name="path">The file, for a message.</param>
    /// <exception cref="DeploymentException">It is damaged, or of a later format.</exception>
    public static Release Parse(string text, string path)
    {
        KeyValues values = new(text);
        if (values["Format"] != Format
            || !int.TryParse(values["Number"], NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            || !long.TryParse(values["Installed"], NumberStyles.None, CultureInfo.InvariantCulture, out long seconds)
            || seconds > DateTimeOffset.MaxValue.ToUnixTimeSeconds()
            || values["Executable"].Length == 0
            || values["StateDirectory"].Length == 0)
        {
            throw new DeploymentException($"{path} is damaged, or is from a later LogoGen. This one reads format {Format}.");
        }

        return new Release
        {
            Number = number,
            Executable = values["Executable"],
            Program = values["Program"],
            Installed = DateTimeOffset.FromUnixTimeSeconds(seconds),
            StateDirectory = values["StateDirectory"],
            Groups = [.. values.Words("Groups")],
            HasLowPort = values["LowPort"] == "yes",
            Outputs = [.. values.All("Output").Select(output => output.Split('\t', 2)).Select(parts => new DrivenOutput(parts[^1], parts[0]))],
        };
    }

    public byte[] ToBytes()
    {
        string text = $"""
            Format={Format}
            Number={Number}
            Executable={Executable}
            Program={Program}
            Installed={Math.Max(Installed.ToUnixTimeSeconds(), 0)}
            StateDirectory={StateDirectory}
            Groups={string.Join(' ', Groups)}
            LowPort={(HasLowPort ? "yes" : "no")}
            {string.Concat(Outputs.Select(output => $"Output={output.Owner}\t{output.Place.ReplaceLineEndings(" ")}\n"))}
            """;
        return [.. Signature, .. Encoding.UTF8.GetBytes(text)];
    }
}
