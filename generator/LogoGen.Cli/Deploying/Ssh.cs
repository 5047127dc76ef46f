using System.Diagnostics;
using System.Text;
using LogoGen.Cli.Building;

namespace LogoGen.Cli.Deploying;

/// <summary>The system's <c>ssh</c>, so that the user's keys, configuration and known hosts apply as they always do.</summary>
internal sealed class Ssh(Streams streams) : IRemoteShell
{
    // A board that has lost its power never closes the connection.
    private static readonly string[] KeepAlive = ["-o", "ServerAliveInterval=10"];

    public bool HasTerminal => streams.IsInteractive && !Console.IsInputRedirected && !Console.IsOutputRedirected;

    public static List<string> ArgumentsFor(BoardAddress board, Script script, bool hasTerminal) =>
    [
        .. hasTerminal ? new[] { "-t", "-o", "LogLevel=ERROR" } : ["-T"],
        .. KeepAlive,
        .. board.Port is int port ? new[] { "-p", $"{port}" } : [],
        "--",
        board.Destination,
        script.CommandLine,
    ];

    public async Task<ScriptResult> AskAsync(BoardAddress board, Script script, byte[] input, CancellationToken cancellation)
    {
        using StringWriter output = new();
        int exitCode = await RunPipedAsync(board, script, input, output, cancellation);
        return new ScriptResult(exitCode, output.ToString());
    }

    public async Task<int> AttendAsync(BoardAddress board, Script script, CancellationToken cancellation)
    {
        if (!HasTerminal)
        {
            return await RunPipedAsync(board, script, input: [], streams.Output, cancellation);
        }

        using Process ssh = Process.Start(Describe(board, script, hasTerminal: true))!;
        return await AwaitEndAsync(ssh, Task.CompletedTask, cancellation);
    }

    private static ProcessStartInfo Describe(BoardAddress board, Script script, bool hasTerminal)
    {
        string path = SearchPath.Find(OperatingSystem.IsWindows() ? "ssh.exe" : "ssh").FirstOrDefault() ?? throw new CommandException(
            ExitCode.BadInput, "This machine has no ssh. On Debian or Ubuntu, install it with 'sudo apt-get install openssh-client'.");
        return new ProcessStartInfo(path, ArgumentsFor(board, script, hasTerminal));
    }

    private static async Task<int> AwaitEndAsync(Process ssh, Task transfer, CancellationToken cancellation)
    {
        try
        {
            await transfer.WaitAsync(cancellation);
            await ssh.WaitForExitAsync(cancellation);
        }
        finally
        {
            ssh.Kill();
        }

        // Ctrl+C reaches ssh too, which may be the first to end.
        cancellation.ThrowIfCancellationRequested();
        return ssh.ExitCode;
    }

    private static async Task FeedAsync(Stream pipe, byte[] input)
    {
        try
        {
            await using (pipe)
            {
                await pipe.WriteAsync(input);
            }
        }
        catch (IOException)
        {
            // ssh has ended, and its exit code says why.
        }
    }

    private static async Task RelayAsync(StreamReader from, TextWriter to)
    {
        while (await from.ReadLineAsync() is { } line)
        {
            await to.WriteLineAsync(line);
        }
    }

    private async Task<int> RunPipedAsync(BoardAddress board, Script script, byte[] input, TextWriter output, CancellationToken cancellation)
    {
        ProcessStartInfo start = Describe(board, script, hasTerminal: false);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        using Process ssh = Process.Start(start)!;
        Task transfer = Task.WhenAll(
            FeedAsync(ssh.StandardInput.BaseStream, input), RelayAsync(ssh.StandardOutput, output), RelayAsync(ssh.StandardError, streams.Error));
        return await AwaitEndAsync(ssh, transfer, cancellation);
    }
}
