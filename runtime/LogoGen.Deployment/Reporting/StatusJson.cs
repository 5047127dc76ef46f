using System.Text;
using System.Text.Json;

namespace LogoGen.Deployment;

/// <summary>The status for scripts: a list with an object for each service. What is not known is null.</summary>
internal static class StatusJson
{
    public static string Of(List<ServiceStatus> services)
    {
        using MemoryStream bytes = new();
        using (Utf8JsonWriter json = new(bytes, new JsonWriterOptions { Indented = true }))
        {
            json.WriteStartArray();
            services.ForEach(service => Write(json, service));
            json.WriteEndArray();
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void Write(Utf8JsonWriter json, ServiceStatus status)
    {
        json.WriteStartObject();
        json.WriteString("name", status.Name);
        json.WriteString("program", status.Release?.Program);
        WriteNumber(json, "release", status.Release?.Number);
        WriteNumber(json, "releaseBefore", status.ReleaseBefore);
        json.WriteBoolean("confirmed", status.IsConfirmed);
        json.WriteBoolean("running", status.IsWell);
        json.WriteString("mode", status.Mode);
        json.WriteString("latestUpdate", status.LatestUpdate);
        if (status.Controller is { } controller)
        {
            WriteController(json, controller);
        }
        else
        {
            Array.ForEach(["faults", "cycles", "clock", "links"], json.WriteNull);
        }

        json.WriteEndObject();
    }

    private static void WriteController(Utf8JsonWriter json, ControllerStatus status)
    {
        json.WriteStartArray("faults");
        Array.ForEach(status.Faults == ControllerFaults.None ? [] : $"{status.Faults}".Split(", "), json.WriteStringValue);
        json.WriteEndArray();

        json.WriteStartObject("cycles");
        json.WriteNumber("count", status.Cycles);
        json.WriteNumber("overruns", status.Overruns);
        WriteMicros(json, "periodMicroseconds", status.ScanPeriod);
        WriteMicros(json, "meanMicroseconds", status.MeanCycleTime);
        WriteMicros(json, "maxMicroseconds", status.MaxCycleTime);
        WriteMicros(json, "latenessP99Microseconds", status.UsualLateness);
        WriteMicros(json, "latenessMaxMicroseconds", status.MaxLateness);
        json.WriteEndObject();

        json.WriteStartObject("clock");
        json.WriteString("time", status.LocalTime);
        json.WriteBoolean("valid", status.IsClockValid);
        json.WriteBoolean("synchronized", status.IsClockSynchronized);
        json.WriteEndObject();

        json.WriteStartArray("links");
        foreach (LinkState link in status.Links)
        {
            json.WriteStartObject();
            json.WriteString("name", link.Name);
            json.WriteBoolean("up", link.IsUp);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteMicros(Utf8JsonWriter json, string name, TimeSpan time) => json.WriteNumber(name, time.Ticks / TimeSpan.TicksPerMicrosecond);

    private static void WriteNumber(Utf8JsonWriter json, string name, int? number)
    {
        if (number is null)
        {
            json.WriteNull(name);
        }
        else
        {
            json.WriteNumber(name, number.Value);
        }
    }
}
