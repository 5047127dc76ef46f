namespace LogoGen.SystemTests.Board;

/// <summary>The native programs that run on the emulated boards, each published once. A trim warning fails that.</summary>
internal static class Binaries
{
    private static readonly string Work = Repository.PathOf("artifacts/system/board");
    private static readonly Dictionary<string, string> Published = [];

    public static string Sample(string runtime) => Publish("samples/RaspberryPi", runtime, "sump");

    public static string Probe() => Publish("tests/LogoGen.Gpio.Probe", "linux-x64", "probe");

    public static string SwapProbe() => Publish("tests/LogoGen.Swap.Probe", "linux-x64", "LogoGen.Swap.Probe");

    private static string Publish(string project, string runtime, string name)
    {
        string output = $"{Work}/{name}-{runtime}";
        lock (Published)
        {
            if (!Published.TryGetValue(output, out string? binary))
            {
                Shell.Run($"dotnet publish {project} -r {runtime} -o '{output}' -p:ArtifactsPath='{Work}/build' -p:RunAnalyzers=false").Succeeds();
                Published.Add(output, binary = $"{output}/{name}");
            }

            return binary;
        }
    }
}
