using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LogoGen.Cli.Building;

/// <summary>The .NET SDK, which has the C# compiler and fetches the native one.</summary>
internal sealed class DotnetSdk
{
    public const int LowestVersion = 10;

    private readonly string _host;

    private DotnetSdk(string host) => _host = host;

    /// <summary>The dotnet command that runs this tool, and then those in the search path.</summary>
    public static IEnumerable<string> Hosts()
    {
        string name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        string own = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return SearchPath.Find(name).Prepend(own);
    }

    /// <exception cref="CommandException">None of the dotnet commands has an SDK that is new enough.</exception>
    public static async Task<DotnetSdk> FindAsync(IEnumerable<string> hosts, CancellationToken cancellation)
    {
        foreach (string host in hosts)
        {
            ChildResult? sdks = await ChildProcess.RunAsync(new ProcessStartInfo(host, ["--list-sdks"]), hear: null, cancellation);
            if (sdks is not null && sdks.Lines.Any(IsNewEnough))
            {
                return new DotnetSdk(host);
            }
        }

        throw new CommandException(
            ExitCode.BadInput,
            $"Building needs the .NET SDK {LowestVersion} or later, and this machine has only a runtime or an older SDK. "
            + "Install it from https://dotnet.microsoft.com/download.");
    }

    /// <summary>Runs a dotnet command that leaves no process behind.</summary>
    public async Task<ChildResult> RunAsync(
        IEnumerable<string> arguments, WorkFolder folder, Action<string>? hear, CancellationToken cancellation, string? workingDirectory = null)
    {
        ProcessStartInfo start = new(_host, arguments) { WorkingDirectory = workingDirectory ?? folder.Path };

        // When another build has started the tool, these point to its SDK.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true";

        if (OperatingSystem.IsLinux())
        {
            // What the SDK leaves behind goes with the work folder. Only NuGet's locks stay where other builds look for them.
            start.Environment["TMPDIR"] = folder.Path;
            start.Environment.TryAdd("NUGET_SCRATCH", Path.Combine(Path.GetTempPath(), $"NuGetScratch{Environment.UserName}"));
        }

        return await ChildProcess.RunAsync(start, hear, cancellation) ?? throw new CommandException(ExitCode.BadInput, $"{_host} cannot be started.");
    }

    // A line is "10.0.100 [/usr/share/dotnet/sdk]".
    private static bool IsNewEnough(string line) => int.TryParse(line.Split('.')[0], out int major) && major >= LowestVersion;
}
