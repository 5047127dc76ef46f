namespace LogoGen.SystemTests.Compatibility;

/// <summary>The released commit, taken from the history and packed once for all tests.</summary>
internal static class Release
{
    private const string Commit = "a3d3f80";

    private static readonly Lazy<string> Extracted = new(Extract);
    private static readonly Lazy<string> Packed = new(Pack);

    /// <summary>The packages that an application compiles against.</summary>
    public static string[] Libraries { get; } = ["LogoGen.Gpio", "LogoGen.Hosting", "LogoGen.Network", "LogoGen.Runtime", "LogoGen.Web"];

    /// <summary>Stands for 1.0.0. As a prerelease of the checkout's version it is older than that, and in no package cache.</summary>
    public static string Version { get; } = $"{Packages.Version}-release";

    /// <summary>The folder that holds the release's files.</summary>
    public static string Source => Extracted.Value;

    /// <summary>The folder that holds the release's packages, but for the tool.</summary>
    public static string Feed => Packed.Value;

    private static string Work => Repository.PathOf($"artifacts/system/{Commit}");

    public static string PathOf(string package) => Path.Combine(Feed, $"{package}.{Version}.nupkg");

    /// <summary>The path of the release's Raspberry Pi sample, as a native executable.</summary>
    public static string PublishSump()
    {
        const string Switches = "-p:ArtifactsPath=$PWD/native/build -p:RunAnalyzers=false -p:NuGetAudit=false";
        Shell.Run($"dotnet publish samples/RaspberryPi -r linux-x64 -o native {Switches}", Source).Succeeds();
        return Path.Combine(Source, "native", "sump");
    }

    private static string Extract()
    {
        Assert.True(
            Shell.Run($"git cat-file -e '{Commit}^{{commit}}'").ExitCode == 0,
            $"The release, commit {Commit}, is not in this checkout's history. In a shallow clone, run 'git fetch --unshallow'.");
        Shell.Run($"mkdir -p '{Work}' && git archive {Commit} | tar -x -C '{Work}'").Succeeds();
        return Work;
    }

    private static string Pack()
    {
        string feed = Path.Combine(Source, "packages");
        string[] projects =
        [
            "generator/LogoGen.Package/LogoGen.Package.csproj",
            "generator/LogoGen.Templates/LogoGen.Templates.csproj",
            .. Libraries.Select(library => $"runtime/{library}/{library}.csproj"),

            // LogoGen.Web carries this generator without referring to it, so nothing else would restore it or give it its configuration.
            "generator/LogoGen.Compiler/LogoGen.Compiler.csproj",
            "generator/LogoGen.Diagrams/LogoGen.Diagrams.csproj",
            "generator/LogoGen.Diagrams.Generator/LogoGen.Diagrams.Generator.csproj",
        ];
        Solution.Write(Path.Combine(Source, "Packages.slnx"), projects);
        Shell.Run($"rm -rf '{feed}'").Succeeds();
        Shell.Run($"dotnet pack Packages.slnx -o '{feed}' -p:PackageVersion={Version} -p:RunAnalyzers=false -p:NuGetAudit=false", Source).Succeeds();
        return feed;
    }
}
