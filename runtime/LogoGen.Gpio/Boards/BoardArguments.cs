namespace LogoGen.Gpio;

/// <summary>The command line of a board's executable.</summary>
/// <remarks>It is read by hand because a parser library would be a large part of every executable.</remarks>
internal sealed record BoardArguments
{
    public const string Help = """
          --state DIR   The folder for retained state and data logs.
                        [default: that of the board file, or else systemd's STATE_DIRECTORY]
          --safe        Set the outputs to their safe values, and end.
          --virtual     Run without the devices, and contact nothing. The board file's state folder is left alone.
          --take-over   Replace the process that has the same state folder, between two scans.
          --help        Show this text.
        """;

    private const string State = "--state";

    public string? StateFolder { get; private init; }

    public bool MakesSafe { get; private init; }

    public bool IsVirtual { get; private init; }

    public bool TakesOver { get; private init; }

    public bool AsksForHelp { get; private init; }

    /// <exception cref="FormatException">The call is wrong. The message says why.</exception>
    public static BoardArguments Parse(string[] args)
    {
        BoardArguments call = new();
        Queue<string> words = new(args);
        while (words.TryDequeue(out string? word))
        {
            call = word switch
            {
                "--safe" => call with { MakesSafe = true },
                "--virtual" => call with { IsVirtual = true },
                "--take-over" => call with { TakesOver = true },
                "--help" or "-h" or "-?" => call with { AsksForHelp = true },
                State => call.WithStateFolder(words.TryDequeue(out string? folder) ? folder : ""),
                _ when word.StartsWith($"{State}=", StringComparison.Ordinal) => call.WithStateFolder(word[(State.Length + 1)..]),
                _ => throw new FormatException($"There is no option '{word}'."),
            };
        }

        if (call is { MakesSafe: true, IsVirtual: true })
        {
            throw new FormatException("--safe cannot go with --virtual, which leaves the outputs alone.");
        }

        if (call is { MakesSafe: true, TakesOver: true })
        {
            throw new FormatException("--safe cannot go with --take-over, which keeps the outputs as they are.");
        }

        return call;
    }

    private BoardArguments WithStateFolder(string folder)
    {
        // '--state --virtual' must not start the plant.
        if (string.IsNullOrWhiteSpace(folder) || folder.StartsWith('-'))
        {
            throw new FormatException($"{State} takes the path of a folder.");
        }

        return StateFolder is null ? this with { StateFolder = folder } : throw new FormatException($"{State} is given twice.");
    }
}
