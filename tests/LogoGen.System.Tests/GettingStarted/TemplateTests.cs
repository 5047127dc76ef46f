using System.Diagnostics;

namespace LogoGen.SystemTests.GettingStarted;

public class TemplateTests
{
    private static Dictionary<string, string> LocalFeed => new() { ["RestoreAdditionalProjectSources"] = Packages.Feed, ["NuGetAudit"] = "false" };

    [Fact]
    public async Task A_new_project_passes_its_test_runs_without_hardware_and_is_watched_by_the_analyzers()
    {
        using TemporaryFolder home = new();
        string hive = $"--debug:custom-hive '{home["hive"]}'", project = home["C# work/my-stairs"];
        Shell.Run($"dotnet new install '{Packages.Feed}/LogoGen.Templates.{Packages.Version}.nupkg' {hive}", home.Path).Succeeds();
        Shell.Run($"dotnet new logogen -o '{project}' --no-update-check {hive}", home.Path).Succeeds();
        Assert.Contains($"Version=\"{Packages.Version}\"", File.ReadAllText($"{project}/my-stairs.csproj"), StringComparison.Ordinal);

        string tested = Shell.Run("dotnet test", project, environment: LocalFeed).Succeeds();
        Assert.Matches(@"Passed: +1\b", tested);
        Assert.DoesNotContain("warning", tested, StringComparison.Ordinal);

        string[] lines = await FirstLinesAsync("dotnet run --no-build -- --virtual", project, 5);
        Assert.Equal(["button pressed", "light on", "light off"], lines[1..].Where(line => !line.StartsWith("Stairs is running", StringComparison.Ordinal)));

        File.AppendAllText($"{project}/Stairs.logo", "Q2 Fan = Delay\n");
        Assert.Matches(@"error LG\d+: Q2 Fan", Shell.Run("dotnet build my-stairs.csproj --no-restore", project).Output);

        File.AppendAllText($"{project}/Stairs.board", "unwired Fan\n");
        File.WriteAllText($"{project}/Tuning.cs",
            "static class Tuning { static void Tune(Automation.Stairs stairs) => stairs.Blocks.Delay.T = TimeSpan.FromDays(5); }");
        home.Write("C# work/Outside.logo", "Q1 = I1");
        home.Write("C# work/my-stairs/Latin.logo", [.. "Q1 = I1 // T"u8, 0xFC, .. "r"u8]);
        File.WriteAllText($"{project}/Directory.Build.props", """<Project><ItemGroup><None Include="../Outside.logo" /></ItemGroup></Project>""");
        string built = Shell.Run("dotnet build my-stairs.csproj --no-restore", project).Succeeds();
        Assert.Matches(@"Tuning\.cs\(1,\d+\): warning LG0701", built);
        Assert.Contains("C# work/Outside.logo(1,1): warning LG0707", built, StringComparison.Ordinal);
        Assert.Contains(" 2 Warning(s)", built, StringComparison.Ordinal);
    }

    private static async Task<string[]> FirstLinesAsync(string command, string folder, int count)
    {
        using Process process = Shell.Start(command, folder);
        try
        {
            string[] lines = new string[count];
            for (int i = 0; i < count; i++)
            {
                lines[i] = await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(3)) ?? await process.StandardError.ReadToEndAsync();
            }

            return lines;
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
