using System.Net;
using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using LogoGen.Menu;
using LogoGen.Web.Live;

namespace LogoGen.Web.Tests;

/// <summary>A running controller with its panel on loopback, and the credentials of the fixture.</summary>
internal sealed class TestPanel : IAsyncDisposable
{
    public const string OperatorPassword = "operator password";
    public const string AdministratorPassword = "administrator pässword";

    private readonly List<IDisposable> _clients = [];

    private TestPanel(MenuOptions? menu)
    {
        Credentials = new(Folder.Write("credentials.json", File.ReadAllBytes(Fixture)));
        Controller = new(new Plant(), Options with { StateFolder = Folder["state"] });
        if (menu is not null)
        {
            Controller.AddMenu(menu);
        }

        Server = new(new Station(Controller, null), Credentials, Time);
    }

    /// <summary>Made with Python's hashlib, with few iterations.</summary>
    public static string Fixture => Repository.PathOf("tests/LogoGen.Web.Tests/Fixtures/credentials-v1.json");

    public static ControllerOptions Options { get; } =
        new() { ScanPeriod = TimeSpan.FromMilliseconds(5), RealTimePriority = 0, LockMemory = false, LogWriter = null, StallTimeout = TimeSpan.Zero };

    public static IPEndPoint FreePort => new(IPAddress.Loopback, 0);

    public TemporaryFolder Folder { get; } = new();

    public ManualTime Time { get; } = new();

    public PanelCredentials Credentials { get; }

    public Controller Controller { get; }

    public PanelServer Server { get; }

    public HttpClient Operator => field ??= Client("operator-token");

    public HttpClient Administrator => field ??= Client("administrator-token");

    public static async Task<TestPanel> StartAsync(MenuOptions? menu = null)
    {
        TestPanel panel = new(menu);
        panel.Controller.Start();
        await panel.Server.StartAsync(FreePort, certificate: null, hosts: null, default);
        return panel;
    }

    public static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using CancellationTokenSource patience = new(TimeSpan.FromSeconds(60));
        while (!await condition())
        {
            await Task.Delay(20, patience.Token);
        }
    }

    /// <summary>A client with a cookie jar of its own.</summary>
    public HttpClient Client(string? token = null)
    {
        HttpClient client = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false }) { BaseAddress = Server.Address };
        client.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
        _clients.Add(client);
        return client;
    }

    public async Task<HttpClient> LogInAsync(string level, string password)
    {
        HttpClient client = Client();
        (await client.LogInAsync(level, password)).EnsureSuccessStatusCode();
        return client;
    }

    /// <summary>Opens the stream with the credentials of a client.</summary>
    public async Task<ClientWebSocket> WatchAsync(HttpClient client, string? origin = null)
    {
        ClientWebSocket socket = new();
        _clients.Add(socket);
        if (origin is not null)
        {
            socket.Options.SetRequestHeader("Origin", origin);
        }

        await socket.ConnectAsync(new Uri($"ws://{Server.Address!.Authority}/api/stream"), client, default);
        return socket;
    }

    public async ValueTask DisposeAsync()
    {
        _clients.ForEach(client => client.Dispose());
        Controller.Dispose();
        await Server.StopAsync();
        Folder.Dispose();
    }
}

internal sealed class ManualTime : TimeProvider
{
    private long _ticks;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Volatile.Read(ref _ticks);

    public void Advance(TimeSpan time) => Interlocked.Add(ref _ticks, time.Ticks);
}

internal static class Requests
{
    public static Task<HttpResponseMessage> PostAsync(this HttpClient client, string path, string json) =>
        client.PostAsync(path, new StringContent(json, Encoding.UTF8, "application/json"));

    public static async Task PostOkAsync(this HttpClient client, string path, string json)
    {
        HttpResponseMessage response = await client.PostAsync(path, json);
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
    }

    public static Task<HttpResponseMessage> LogInAsync(this HttpClient client, string level, string password) =>
        client.PostAsJsonAsync("/api/login", new { level, password });

    public static Task<JsonElement> JsonAsync(this HttpClient client, string path) => client.GetFromJsonAsync<JsonElement>(path);

    public static async Task<HttpStatusCode> StatusAsync(this HttpClient client, string path) => (await client.GetAsync(path)).StatusCode;

    public static async Task<string> ValueAsync(this HttpClient client, string name) =>
        (await client.JsonAsync($"/api/values?names={name}")).GetProperty(name).ToString();

    public static async Task<string> ErrorAsync(this HttpResponseMessage response) =>
        (await response.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("error").ToString();

    public static async Task<JsonElement> NextFrameAsync(this WebSocket socket)
    {
        using CancellationTokenSource patience = new(TimeSpan.FromSeconds(60));
        using WebSocketStream message = WebSocketStream.CreateReadableMessageStream(socket);
        return await JsonSerializer.DeserializeAsync<JsonElement>(message, cancellationToken: patience.Token);
    }

    /// <summary>Asserts that the server ends the stream.</summary>
    public static Task EndsAsync(this WebSocket socket) => Assert.ThrowsAsync<WebSocketException>(() => TestPanel.UntilAsync(async () =>
    {
        await socket.NextFrameAsync();
        return false;
    }));
}
