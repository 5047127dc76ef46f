using System.Globalization;

namespace LogoGen.Deployment;

internal enum Verb
{
    Install,
    RollBack,
    Status,
    Logs,

    /// <summary>What <see cref="Install"/> has systemd run.</summary>
    Update,
}

/// <summary>The command line of an executable that is to manage its service.</summary>
internal sealed record Request(Verb Verb)
{
    public const string Help = """
          --install     Install it as a service of systemd, or update that. It shows first what will change.
          --rollback    Go back to the release before.
          --status      Show what runs on this board; with --json, as JSON.
          --logs        Show the latest events; with --lines N, so many; with --follow, as they come.
          --name NAME   The service, on a board that has several. A new name installs beside the others.
          --dry-run     Only show what will change.
          --yes         Ask nothing.
          --restart     Restart even where a swap in RUN is possible.
          --trial TIME  How long a new release must run well before it is confirmed. [default: 30s]
        """;

    public const int UsualLines = 100;

    public static readonly TimeSpan UsualTrialTime = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan LongestTrial = TimeSpan.FromHours(1);

    public string? Name { get; init; }

    public bool IsDryRun { get; init; }

    public bool Agrees { get; init; }

    public bool Restarts { get; init; }

    public TimeSpan TrialTime { get; init; } = UsualTrialTime;

    public bool WantsJson { get; init; }

    public bool Follows { get; init; }

    public int Lines { get; init; } = UsualLines;

    /// <summary>A release that is stored already. One executable gives it to another.</summary>
    public int? Release { get; init; }

    /// <returns>Null if the command line has none of the verbs.</returns>
    /// <exception cref="FormatException">The call is wrong. The message says why.</exception>
    public static Request? Parse(string[] args)
    {
        if (Array.Find(args, word => VerbOf(word) is not null) is not { } verb)
        {
            return null;
        }

        Request request = new(VerbOf(verb)!.Value);
        Queue<string> words = new(args.Where(word => word != verb).SelectMany(word => word.StartsWith('-') ? word.Split('=', 2) : [word]));
        while (words.TryDequeue(out string? word))
        {
            request = request.With(word, () => words.TryDequeue(out string? value) ? value : "")
                ?? throw new FormatException($"{verb} has no option '{word}'.");
        }

        return request;
    }

    /// <summary>The words that give this request to an executable, which may be of an earlier or a later version.</summary>
    public IEnumerable<string> ToWords() =>
    [
        FlagOf(Verb),
        .. Name is null ? [] : new[] { "--name", Name },
        .. Release is null ? [] : new[] { "--release", $"{Release}" },
        .. Verb is Verb.Install or Verb.Update ? new[] { "--trial", TimeText.Format(TrialTime.Ticks) } : [],
        .. Verb is Verb.Logs ? new[] { "--lines", $"{Lines}" } : [],
        .. Flag("--dry-run", IsDryRun),
        .. Flag("--yes", Agrees),
        .. Flag("--restart", Restarts),
        .. Flag("--json", WantsJson),
        .. Flag("--follow", Follows),
    ];

    /// <exception cref="FormatException">It is not one.</exception>
    public static string CheckName(string name) =>
        ServiceName.IsValid(name) ? name : throw new FormatException($"--name takes a name that {ServiceName.Rule}, not '{name}'.");

    /// <exception cref="FormatException">It is not one.</exception>
    public static TimeSpan ParseTrialTime(string text) => TimeText.Parse(text) is long ticks && ticks >= 0 && ticks <= LongestTrial.Ticks
        ? new TimeSpan(ticks)
        : throw new FormatException($"--trial takes a time from 0s to 1h with its unit, such as 30s, not '{text}'.");

    /// <exception cref="FormatException">It is not one.</exception>
    public static int ParseNumber(string option, string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        ? number
        : throw new FormatException($"{option} takes a whole number, not '{text}'.");

    private static string[] Flag(string flag, bool isSet) => isSet ? [flag] : [];

    private static string FlagOf(Verb verb) => verb switch
    {
        Verb.Install => "--install",
        Verb.RollBack => "--rollback",
        Verb.Status => "--status",
        Verb.Logs => "--logs",
        _ => "--carry-out",
    };

    private static Verb? VerbOf(string word)
    {
        for (Verb verb = Verb.Install; verb <= Verb.Update; verb++)
        {
            if (FlagOf(verb) == word)
            {
                return verb;
            }
        }

        return null;
    }

    private Request? With(string option, Func<string> value) => (option, Verb) switch
    {
        ("--name", _) => this with { Name = CheckName(value()) },
        ("--dry-run", Verb.Install or Verb.RollBack) => this with { IsDryRun = true },
        ("--yes" or "-y", Verb.Install or Verb.RollBack) => this with { Agrees = true },
        ("--restart", Verb.Install or Verb.RollBack or Verb.Update) => this with { Restarts = true },
        ("--trial", Verb.Install or Verb.Update) => this with { TrialTime = ParseTrialTime(value()) },
        ("--release", Verb.Install or Verb.Update) => this with { Release = ParseNumber(option, value()) },
        ("--json", Verb.Status) => this with { WantsJson = true },
        ("--follow" or "-f", Verb.Logs) => this with { Follows = true },
        ("--lines", Verb.Logs) => this with { Lines = ParseNumber(option, value()) },
        _ => null,
    };
}
