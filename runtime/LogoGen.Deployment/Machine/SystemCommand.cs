using System.ComponentModel;
using System.Diagnostics;

namespace LogoGen.Deployment;

/// <summary>How another program ended, and what it printed.</summary>
internal sealed record CommandResult(int ExitCode, string Output, string Error)
{
    public bool Succeeded => ExitCode == 0;
}

/// <summary>Runs programs of the board, without a shell.</summary>
internal static class SystemCommand
{
    // Root's programs, whatever the search path of the caller and the folder that it is in.
    private static readonly string[] Folders = ["/usr/bin", "/bin", "/usr/sbin", "/sbin"];

    public static CommandResult Run(string program, params string[] arguments)
    {
        ProcessStartInfo start = Describe(program, arguments);
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using Process process = Start(start);
        string error = "";
        Thread reader = new(() => error = process.StandardError.ReadToEnd());
        reader.Start();
        string output = process.StandardOutput.ReadToEnd();
        reader.Join();
        process.WaitForExit();
        return new CommandResult(process.ExitCode, output, error.Trim());
    }

    /// <returns>What it printed.</returns>
    /// <exception cref="DeploymentException">It has failed.</exception>
    public static string Require(string program, params string[] arguments)
    {
        CommandResult result = Run(program, arguments);
        return result.Succeeded ? result.Output : throw new DeploymentException($"'{program} {string.Join(' ', arguments)}' has failed: {result.Error}");
    }

    /// <summary>Runs a program on this one's terminal.</summary>
    /// <returns>Its exit code.</returns>
    public static int Attend(string program, IEnumerable<string> arguments)
    {
        using Process process = Start(Describe(program, arguments));
        process.WaitForExit();
        return process.ExitCode;
    }

    private static ProcessStartInfo Describe(string program, IEnumerable<string> arguments)
    {
        string? path = Folders.Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
        return new ProcessStartInfo(path ?? throw new DeploymentException($"This machine has no {program}."), arguments);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw new DeploymentException($"{start.FileName} cannot be started: {exception.Message}");
        }
    }
}
