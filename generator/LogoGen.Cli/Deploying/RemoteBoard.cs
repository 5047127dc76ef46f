using System.Security.Cryptography;
using LogoGen.Deployment;

namespace LogoGen.Cli.Deploying;

/// <summary>What the tool does on a board. The work itself is the executable's, so the board needs nothing but sh, sudo and systemd.</summary>
internal sealed class RemoteBoard(BoardAddress address, IRemoteShell shell)
{
    // A login script may print lines of its own.
    private const string Mark = "logogen:";

    private const string Inspect =
        $"""echo {Mark} "$(uname -s)" "$(uname -m)" "$(getconf LONG_BIT || echo unknown)" "$(test -d /run/systemd/system && echo systemd || echo none)" """;

    // /tmp may be too small, or forbid running what is in it.
    private const string Receive = $$"""
        folder=$(mktemp -d /var/tmp/logogen.XXXXXX) || exit 1; trap 'rm -rf "$folder"' EXIT; trap exit HUP INT TERM PIPE;
        cat > "$folder/program" && test "$(sha256sum < "$folder/program")" = "$1  -" && chmod 700 "$folder/program" || exit 1;
        echo {{Mark}} "$folder"; trap - EXIT
        """;

    private const string RunReceived = """
        folder=$1; shift; trap 'rm -rf "$folder"' EXIT; trap 'exit 255' HUP INT TERM PIPE; $root "$folder/program" "$@"
        """;

    // Any release can report on every service, but that of the service in question is sure to read its files.
    private const string RunInstalled = """
        programs=$1; name=$2; shift 2;
        for program in "$programs/$name/program" "$programs"/*/program "$programs"/*/releases/*/program;
        do test -x "$program" && exec $root "$program" "$@"; done;
        echo "No program has been deployed to this board." >&2; exit 1
        """;

    /// <exception cref="CommandException">It cannot be reached, or is no board for LogoGen.</exception>
    public async Task<MachineKind> InspectAsync(CancellationToken cancellation)
    {
        string[] answer = await AskAsync(new Script(Inspect), input: [], cancellation);
        if (answer is not ["Linux", string processor, string bits, "systemd"])
        {
            throw Failure($"{address} does not run Linux with systemd, which a service needs.");
        }

        return MachineKind.Of(processor, bits) ?? throw Failure($"{address} has a {bits}-bit system on {processor}, which .NET does not run on.");
    }

    /// <summary>Copies an executable, and has it install itself.</summary>
    /// <returns>Whether the board has confirmed it, or has shown its plan in a dry run.</returns>
    /// <exception cref="CommandException">The copy or the connection has failed.</exception>
    public async Task<bool> InstallAsync(byte[] executable, Request request, CancellationToken cancellation)
    {
        Script receive = new(OneLine(Receive), Convert.ToHexStringLower(SHA256.HashData(executable)));
        if (await AskAsync(receive, executable, cancellation) is not [string folder])
        {
            throw Failure($"The executable could not be copied to /var/tmp on {address}, and nothing has changed there. Is its disk full?");
        }

        return await AttendAsync(RunReceived, [folder], request, cancellation);
    }

    /// <summary>Gives a request to an executable that is installed.</summary>
    /// <returns>Whether all went well.</returns>
    /// <exception cref="CommandException">The connection has failed.</exception>
    public Task<bool> ManageAsync(Request request, CancellationToken cancellation) =>
        AttendAsync(RunInstalled, [new Layout().Programs, request.Name ?? ""], request, cancellation);

    private static string OneLine(string script) => script.ReplaceLineEndings(" ");

    private static CommandException Failure(string message) => new(ExitCode.BadInput, message);

    /// <returns>The words after the mark; none if the script has failed.</returns>
    private async Task<string[]> AskAsync(Script script, byte[] input, CancellationToken cancellation)
    {
        ScriptResult result = await shell.AskAsync(address, script, input, cancellation);
        if (result.ExitCode == IRemoteShell.NoConnection)
        {
            throw Failure($"ssh has no connection to {address}, and nothing has changed there.");
        }

        int start = result.Output.LastIndexOf(Mark, StringComparison.Ordinal);
        return result.ExitCode == 0 && start >= 0
            ? result.Output[(start + Mark.Length)..].Split('\n')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            : [];
    }

    private async Task<bool> AttendAsync(string text, string[] arguments, Request request, CancellationToken cancellation)
    {
        // Without a terminal, sudo must fail and not wait for a password.
        string chooseRoot = $"""root=; test "$(id -u)" = 0 || root="sudo{(shell.HasTerminal ? "" : " -n")}"; """;
        Script script = new(chooseRoot + OneLine(text), [.. arguments, .. request.ToWords()]);
        bool mayChange = request is { Verb: Verb.Install or Verb.RollBack, IsDryRun: false };
        string advice = mayChange ? $" An update that has begun is finished or undone by the board itself. See 'logogen status --to {address}'." : "";
        try
        {
            int exitCode = await shell.AttendAsync(address, script, cancellation);
            return exitCode == IRemoteShell.NoConnection ? throw Failure($"ssh has no connection to {address} now.{advice}") : exitCode == 0;
        }
        catch (OperationCanceledException) when (mayChange)
        {
            throw Failure($"Interrupted.{advice}");
        }
    }
}
