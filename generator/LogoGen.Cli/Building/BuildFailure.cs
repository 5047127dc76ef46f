using System.Text.RegularExpressions;

namespace LogoGen.Cli.Building;

/// <summary>Words the SDK's output for someone who has never seen a C# project.</summary>
internal static partial class BuildFailure
{
    private const int MostLines = 10;

    public static string Explain(IReadOnlyList<string> output, BuildTarget target)
    {
        List<string> ofNuGet = Find(output, NuGetError());
        if (ofNuGet.Count > 0)
        {
            return Quote(
                $"Microsoft's native compiler for {target.Runtime} could not be downloaded. The first build for a kind of machine gets it from NuGet. "
                + "Check the connection, and the feeds that 'dotnet nuget list source' shows. NuGet says:",
                ofNuGet);
        }

        List<string> ofCSharp = Find(output, CSharpError());
        return ofCSharp.Count > 0
            ? Quote("The code made from the program does not compile. That is a fault of LogoGen; please report it with the files.", ofCSharp)
            : Quote("The build has failed. The .NET SDK says:", output.TakeLast(MostLines).Select(line => line.Trim()));
    }

    /// <summary>The author of a project wants its errors as they are.</summary>
    public static string ExplainProject(IReadOnlyList<string> output)
    {
        List<string> errors = [.. output.Where(line => line.Contains("error ", StringComparison.Ordinal)).Distinct()];
        return Quote("The project does not build. The .NET SDK says:", (errors.Count > 0 ? errors : output.TakeLast(MostLines)).Select(line => line.Trim()));
    }

    private static List<string> Find(IReadOnlyList<string> output, Regex pattern) =>
        [.. output.Select(line => pattern.Match(line)).Where(match => match.Success).Select(match => match.Groups["text"].Value).Distinct()];

    private static string Quote(string explanation, IEnumerable<string> lines) =>
        string.Join($"{Environment.NewLine}    ", lines.Take(MostLines).Prepend(explanation));

    [GeneratedRegex(@": error NU\d+: +(?<text>.*?)( \[[^\[]*\.csproj\])?$")]
    private static partial Regex NuGetError();

    [GeneratedRegex(@": error (?<text>CS\d+: .*?)( \[[^\[]*\.csproj\])?$")]
    private static partial Regex CSharpError();
}
