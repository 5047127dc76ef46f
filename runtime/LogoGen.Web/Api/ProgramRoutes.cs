using System.IO.Compression;
using System.Net;
using System.Text.Json;
using LogoGen.Web.Http;
using LogoGen.Web.Live;
using Microsoft.AspNetCore.Http;

namespace LogoGen.Web.Api;

/// <summary>What a program consists of, and its diagram.</summary>
internal sealed class ProgramRoutes(MenuRoutes menu)
{
    public IEnumerable<Route> Routes =>
    [
        Route.Get("/api/program", AccessLevel.Operator, call => call.ReplyAsync(json => Describe(json, call))),
        Route.Get("/api/diagram.svg", AccessLevel.Operator, SendDiagramAsync),
    ];

    private static string CamelCase(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    private void Describe(Utf8JsonWriter json, Call call)
    {
        Station station = call.Station;
        ProgramInfo info = station.Info;
        json.WriteString("id", station.Id);
        json.WriteString("name", info.Name);
        json.WriteString("series", info.Series.ToString().Replace("Logo", "", StringComparison.Ordinal));
        json.WriteIfAny("summary", info.Summary);
        json.WriteBoolean("hasDiagram", station.Drawings is not null);
        json.WriteBoolean("hasMenu", station.Menu is not null);
        json.WriteBoolean("diagramLocked", menu.HidesCircuit(call));
        json.WriteIfAny("view", station.Drawings?.First);
        json.WriteObjects("blocks", info.Blocks, block =>
        {
            json.WriteString("name", block.Path);
            json.WriteString("function", block.Function);
            if (block.Number is int number)
            {
                json.WriteNumber("number", number);
            }

            json.WriteBoolean("named", block.IsNamed);
            json.WriteBoolean("userDefined", block.Bank < 0);
            json.WriteBoolean("retentive", block.IsRetentive);
            json.WriteIfAny("summary", block.Summary);
        });
        json.WriteObjects("signals", info.Signals, signal => Describe(json, signal));
    }

    private static void Describe(Utf8JsonWriter json, SignalInfo signal)
    {
        json.WriteString("name", signal.Path);
        json.WriteIfAny("address", signal.Terminal?.ToString());
        json.WriteIfAny("block", signal.Block?.Path);
        json.WriteString("role", CamelCase(signal.Role.ToString()));
        json.WriteString("kind", CamelCase(signal.Kind.ToString()));
        json.WriteBoolean("writable", signal.IsWritable);
        json.WriteIfAny("summary", signal.Summary);
        if (signal.Decimals > 0)
        {
            json.WriteNumber("decimals", signal.Decimals);
        }

        if (signal.IsWritable)
        {
            json.WriteValue("minimum", signal, signal.Minimum);
            json.WriteValue("maximum", signal, signal.Maximum);
        }

        if (signal is { IsWritable: true, Values.Count: > 0 })
        {
            json.WriteStartArray("values");
            signal.Values.ToList().ForEach(value => json.WriteValue(signal, value));
            json.WriteEndArray();
        }

        if (signal.Role == SignalRole.Parameter)
        {
            json.WriteValue("initial", signal, signal.InitialValue);
        }

        if (signal.Kind == ValueKind.Choice)
        {
            json.WriteStartArray("choices");
            signal.Choices.ToList().ForEach(json.WriteStringValue);
            json.WriteEndArray();
        }
    }

    private async Task SendDiagramAsync(Call call)
    {
        if (menu.HidesCircuit(call))
        {
            throw new RequestException(HttpStatusCode.Forbidden, "The program password guards the diagram. Enter it first.");
        }

        IDrawings drawings = call.Station.Drawings ?? throw new RequestException(HttpStatusCode.NotFound, "The program was built without its diagram.");
        string name = (call.Query("view") ?? "blocks") + (call.Query("inside") is { } inside ? $"/{inside}" : "");
        using MemoryStream packed = new(drawings.Find(name) ?? throw new RequestException(HttpStatusCode.NotFound, "The program has no such drawing."));
        bool takesGzip = call.Context.Request.GetTypedHeaders().AcceptEncoding.Any(encoding => encoding.Value == "gzip" && encoding.Quality != 0);
        using Stream content = takesGzip ? packed : new GZipStream(packed, CompressionMode.Decompress);
        call.Context.Response.Headers.ContentEncoding = takesGzip ? "gzip" : null;
        await call.ReplyAsync("image/svg+xml", content).ConfigureAwait(false);
    }
}
