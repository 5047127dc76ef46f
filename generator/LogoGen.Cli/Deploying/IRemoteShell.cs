namespace LogoGen.Cli.Deploying;

/// <summary>A script for a board's <c>sh</c>.</summary>
/// <param name="Text">One line of the tool's own. Nothing that a user has typed is part of it.</param>
/// <param name="Arguments">What it has as <c>"$@"</c>.</param>
internal sealed record Script(string Text, params IReadOnlyList<string> Arguments)
{
    /// <summary>The line for the login shell, which need not be sh. All the usual ones read these quotes alike.</summary>
    public string CommandLine => $"sh -c {string.Join(' ', new[] { Text, "sh" }.Concat(Arguments).Select(Quote))}";

    private static string Quote(string word) => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}

/// <summary>How a script ended, and what it printed on standard output.</summary>
internal sealed record ScriptResult(int ExitCode, string Output);

/// <summary>Runs scripts on boards. What they print on standard error goes to the user.</summary>
internal interface IRemoteShell
{
    /// <summary>The exit code when the connection could not be made, or has broken.</summary>
    const int NoConnection = 255;

    /// <summary>Whether a script that the user attends can ask questions.</summary>
    bool HasTerminal { get; }

    /// <summary>Gives a script its input, and takes its output.</summary>
    Task<ScriptResult> AskAsync(BoardAddress board, Script script, byte[] input, CancellationToken cancellation);

    /// <summary>Lets a script talk to the user.</summary>
    /// <returns>Its exit code.</returns>
    Task<int> AttendAsync(BoardAddress board, Script script, CancellationToken cancellation);
}
