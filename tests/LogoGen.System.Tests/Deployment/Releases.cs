using LogoGen.SystemTests.Board;

namespace LogoGen.SystemTests.Deployment;

/// <summary>The executables of a conveyor's program, each built once.</summary>
internal static class Releases
{
    private static readonly string Work = Repository.PathOf("artifacts/system/deployment");
    private static readonly Lazy<string> BuiltNext = new(BuildNext);
    private static readonly Lazy<string> BuiltTwin = new(BuildTwin);

    /// <summary>Has the outputs Belt, Beat and Lamp.</summary>
    public static string First => Binaries.SwapProbe();

    /// <summary>The first once more, as another file.</summary>
    public static string Twin => BuiltTwin.Value;

    /// <summary>Has no Lamp and no counter Samples, but a sensor and a Fan.</summary>
    public static string Next => BuiltNext.Value;

    public static string NextSource => Repository.PathOf("tests/LogoGen.System.Tests/Deployment/Next/Line.logo");

    private static string BuildNext()
    {
        Shell.Run($"'{Packages.Tool}' build '{NextSource}' -o '{Work}/next'").Succeeds();
        return $"{Work}/next";
    }

    private static string BuildTwin()
    {
        Shell.Run($"mkdir -p '{Work}'; {{ cat '{First}'; echo; }} >'{Work}/twin'").Succeeds();
        return $"{Work}/twin";
    }
}
