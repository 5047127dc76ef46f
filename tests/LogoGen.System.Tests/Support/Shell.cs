using System.Diagnostics;

namespace LogoGen.SystemTests;

internal sealed record ShellResult(int ExitCode, string Output, string Error)
{
    public string All => Output + Error;

    /// <summary>Asserts that the command succeeded, and returns its standard output.</summary>
    public string Succeeds()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}:\n{All}");
        return Output;
    }
}

internal static class Shell
{
    /// <summary>Runs a bash command to its end, in the checkout unless a folder is given.</summary>
    public static ShellResult Run(string command, string? folder = null, int timeoutSeconds = 600, IReadOnlyDictionary<string, string>? environment = null)
    {
        using Process process = Start(command, folder, environment);
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromSeconds(timeoutSeconds)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"'{command}' took more than {timeoutSeconds} s:\n{output.Result}{error.Result}");
        }

        return new ShellResult(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Starts a bash command with all three streams redirected. The caller ends it.</summary>
    public static Process Start(string command, string? folder = null, IReadOnlyDictionary<string, string>? environment = null)
    {
        ProcessStartInfo start = new("bash", ["-eo", "pipefail", "-c", command])
        {
            WorkingDirectory = folder ?? Repository.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build inside a test must not inherit the settings of the build that runs the test.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        // A build node that stays alive would keep the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        foreach ((string name, string value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }
}
