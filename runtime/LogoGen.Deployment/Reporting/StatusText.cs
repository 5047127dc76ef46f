using System.Globalization;

namespace LogoGen.Deployment;

/// <summary>The status for people.</summary>
internal static class StatusText
{
    public static string Of(DateTimeOffset time) => string.Create(CultureInfo.InvariantCulture, $"{time.UtcDateTime:yyyy-MM-dd HH:mm} UTC");

    public static IEnumerable<string> Of(ServiceStatus status)
    {
        yield return status.Release is { } release
            ? $"{status.Name}: {status.Program}, {release.Title} of {Of(release.Installed)}{(status.IsConfirmed ? "" : ", on trial and not confirmed")}"
            : $"{status.Name}: installed by hand";
        string unanswered = $"{(status.IsWell ? "unknown" : "NOT RUNNING")}; systemd says {status.State.Activity} ({status.State.Step})";
        yield return Row("Mode", status.Mode?.ToUpperInvariant() ?? unanswered);
        foreach (string row in status.Controller is null ? [] : RowsOf(status.Controller))
        {
            yield return row;
        }

        if (status.ReleaseBefore is int before)
        {
            yield return Row("Before", before == Release.ByHand ? "installed by hand" : $"release {before}");
        }

        if (status.LatestUpdate is not null)
        {
            yield return Row("Update", status.LatestUpdate);
        }
    }

    private static IEnumerable<string> RowsOf(ControllerStatus status)
    {
        yield return Row("Cycles", $"{status.Cycles}, one every {TimeText.Format(status.ScanPeriod.Ticks)}, with {status.Overruns} overruns");
        yield return Row("Take", $"{Micros(status.MeanCycleTime)} on average, {Micros(status.MaxCycleTime)} at most");
        yield return Row("Late", $"{Micros(status.UsualLateness)} or less in 99 %, {Micros(status.MaxLateness)} at most");
        string trust = status switch
        {
            { IsClockValid: false } => "NOT VALID",
            { IsClockSynchronized: true } => "synchronised",
            _ => "not synchronised",
        };
        yield return Row("Clock", string.Create(CultureInfo.InvariantCulture, $"{status.LocalTime:yyyy-MM-dd HH:mm:ss zzz}, {trust}"));
        foreach (LinkState link in status.Links)
        {
            yield return Row("Link", $"{link.Name}: {(link.IsUp ? "up" : "DOWN")}");
        }

        if (status.Faults != ControllerFaults.None)
        {
            yield return Row("Faults", $"{status.Faults}");
        }
    }

    private static string Micros(TimeSpan time) => $"{time.Ticks / TimeSpan.TicksPerMicrosecond}us";

    private static string Row(string title, string text) => $"  {title,-8}{text}";
}
