using System.Diagnostics;

namespace LogoGen.Deployment;

/// <summary>Watches a release that has just come to run.</summary>
/// <param name="stateFolder">Where its socket is.</param>
/// <param name="process">Its process.</param>
/// <param name="before">The status of the release that it has replaced; null if that told none.</param>
internal sealed class Trial(string stateFolder, int process, ControllerStatus? before)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    // Longer than systemd's watchdog needs to end a process that hangs.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(10);

    // Without a release before, a device that is missing from the start is not this one's doing.
    private HashSet<string>? _excused = before is null ? null : [.. LinksDownIn(before)];

    /// <summary>What it said last.</summary>
    public ControllerStatus? Status { get; private set; }

    /// <returns>Null if no controller answers.</returns>
    public static ControllerStatus? Ask(string stateFolder)
    {
        try
        {
            return ControlClient.AskStatus(stateFolder, Patience);
        }
        catch (ControllerException)
        {
            return null;
        }
    }

    public static IEnumerable<string> LinksDownIn(ControllerStatus status) => status.Links.Where(link => !link.IsUp).Select(link => link.Name);

    /// <returns>Null if it has run well for all the time, and otherwise what it did: "has ended".</returns>
    public string? Watch(TimeSpan duration)
    {
        long start = Stopwatch.GetTimestamp(), lastHeard = start;
        for (; SystemdUnit.Exists(process); Thread.Sleep(Pause))
        {
            if (Ask(stateFolder) is not { } status || status.Process != process)
            {
                if (Stopwatch.GetElapsedTime(lastHeard) > LongestSilence)
                {
                    return "does not answer";
                }

                continue;
            }

            (Status, lastHeard) = (status, Stopwatch.GetTimestamp());
            _excused ??= [.. LinksDownIn(status)];
            if (LinksDownIn(status).FirstOrDefault(link => !_excused.Contains(link)) is { } lost)
            {
                return $"has lost {lost}";
            }

            if (Stopwatch.GetElapsedTime(start) >= duration)
            {
                return null;
            }
        }

        return "has ended";
    }
}
