using System.Globalization;
using System.Text.Json;
using LogoGen.Web;
using LogoGen.Web.Http;

namespace LogoGen.Cli.Workbench;

/// <summary>What the compiler said about the file when it was last saved.</summary>
/// <param name="Diagnostics">As the command line prints them.</param>
/// <param name="IsOutdated">Whether an earlier program is running because of them.</param>
internal sealed record FileState(IReadOnlyList<string> Diagnostics, bool IsOutdated);

/// <summary>What the workbench adds to the panel: control of time and power, and the diagnostics.</summary>
internal sealed class WorkbenchControls(VirtualClock clock, TimeSpan scanPeriod, TraceControls trace, IPanelExtension? editor) : IPanelExtension
{
    private static readonly string[] TimeFormats = ["yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss"];

    public FileState File { get; set; } = new([], IsOutdated: false);

    public IEnumerable<Route> Routes =>
    [
        Route.Post("/api/workbench/clock", AccessLevel.Administrator, SetClockAsync),
        Route.Post("/api/workbench/step", AccessLevel.Administrator, call => call.Controller.InvokeAsync(clock.Step)),
        Route.Post("/api/workbench/power-cut", AccessLevel.Administrator, call => call.Controller.SimulatePowerCutAsync()),
        trace.Route,
        .. editor?.Routes ?? [],
    ];

    public string? EditorPath => editor?.EditorPath;

    public void WriteTo(Utf8JsonWriter json)
    {
        FileState file = File;
        json.WriteStartObject("workbench");
        json.WriteBoolean("paused", clock.IsPaused);
        json.WriteNumber("speed", clock.Speed);
        json.WriteString("warning", WarningAt(clock.Speed));
        json.WriteBoolean("outdated", file.IsOutdated);
        trace.WriteTo(json);
        json.WriteStartArray("diagnostics");
        foreach (string diagnostic in file.Diagnostics)
        {
            json.WriteStringValue(diagnostic);
        }

        json.WriteEndArray();
        json.WriteEndObject();
        editor?.WriteTo(json);
    }

    private static double ReadSpeed(Call call) =>
        call.Field("speed", "a number", JsonValueKind.Number).GetDouble() is >= 0.001 and <= 100_000 and var speed
        ? speed
        : throw new RequestException("The speed must be from 0.001 to 100000.");

    private static DateTimeOffset ReadTime(Call call)
    {
        if (!DateTime.TryParseExact(call.Text("time"), TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time)
            || time.Year is < 1971 or > 8998)
        {
            throw new RequestException("The time must be a local time from 1971 to 8998, such as 2026-01-05T06:30.");
        }

        TimeZoneInfo zone = call.Controller.TimeZone;
        return zone.IsInvalidTime(time) ? throw new RequestException("The change to summer time skips that time.") : new(time, zone.GetUtcOffset(time));
    }

    // The scans do not come faster, so each covers more time.
    private string? WarningAt(double speed) => speed > 1
        ? $"At this speed a scan covers {TimeText.Format((long)Math.Round(scanPeriod.Ticks * speed))}. Shorter pulses are lost or stretched, "
            + "so counts can be too low. 'logogen sim' runs fast and loses none."
        : null;

    private Task SetClockAsync(Call call)
    {
        bool Has(string name) => call.Body.TryGetProperty(name, out _);

        bool? paused = Has("paused") ? call.Flag("paused") : null;
        double? speed = Has("speed") ? ReadSpeed(call) : null;
        DateTimeOffset? time = Has("time") ? ReadTime(call) : null;
        if (paused is null && speed is null && time is null)
        {
            throw new RequestException("Send \"paused\", \"speed\" or \"time\".");
        }

        if (speed is double chosen && WarningAt(chosen) is { } warning)
        {
            call.Warn("the speed", warning);
        }

        // An offset that a client has set would come on top of the time that is asked for.
        Task reset = time is null ? Task.CompletedTask : call.Controller.Clock.ResetAsync();

        // On the scan thread, so that no scan sees half of it and the answer comes when it shows.
        Task change = call.Controller.InvokeAsync(() =>
        {
            (clock.IsPaused, clock.Speed) = (paused ?? clock.IsPaused, speed ?? clock.Speed);
            if (time is not null)
            {
                clock.SetTime(time.Value);
            }
        });
        return Task.WhenAll(reset, change);
    }
}
