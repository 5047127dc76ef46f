using System.IO.Pipelines;
using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;

namespace LogoGen.Cli.Tests.Workbench;

/// <summary><c>logogen run --web</c> or <c>logogen edit</c> in this process, with a browser that has followed its link.</summary>
internal sealed class RunningWorkbench : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly CancellationTokenSource _end = new();
    private Task<int> _run = Task.FromResult(0);

    public HttpClient Browser { get; } = NewClient();

    public static HttpClient NewClient() => new(new SocketsHttpHandler { UseProxy = false });

    public static Task<RunningWorkbench> StartAsync(string file, params string[] options) => StartAsync("run", file, options, answer: null);

    /// <param name="file">What to edit.</param>
    /// <param name="answer">What the user types at a terminal.</param>
    public static Task<RunningWorkbench> EditAsync(string file, string? answer = null) => StartAsync("edit", file, [], answer);

    private static async Task<RunningWorkbench> StartAsync(string command, string file, string[] options, string? answer)
    {
        // Sets the compiler's cache folder.
        await Tool.RunAsync("--version");
        RunningWorkbench workbench = new();
        Pipe output = new();
        Streams streams = new(TextWriter.Synchronized(new StreamWriter(output.Writer.AsStream())), TextWriter.Null, IsInteractive: answer is not null)
        {
            Input = new StringReader(answer ?? ""),
        };
        string[] arguments = [command, file, "--scan", "10ms", "--zone", "UTC", "--web", "0", .. options];
        workbench._run = Task.Run(() => CommandLine.RunAsync(arguments, streams, workbench._end.Token));
        StreamReader lines = new(output.Reader.AsStream());
        while (workbench.Browser.BaseAddress is null)
        {
            string line = (await lines.ReadLineAsync().WaitAsync(Patience))!;
            workbench.Browser.BaseAddress = line.Split(' ') is ["Workbench:", string link] ? new(link) : null;
        }

        (await workbench.Browser.GetAsync("")).EnsureSuccessStatusCode();
        return workbench;
    }

    public async Task PostAsync(string route, string json = "{}")
    {
        HttpResponseMessage response = await Browser.PostAsync($"/api/{route}", new StringContent(json, Encoding.UTF8, "application/json"));
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
    }

    public Task<string> ValuesAsync(string names) => Browser.GetStringAsync($"/api/values?names={names}");

    public Task<JsonElement> StatusAsync() => Browser.GetFromJsonAsync<JsonElement>("/api/status");

    /// <summary>The first frame of a new stream that meets a condition.</summary>
    public async Task<JsonElement> FrameAsync(Func<JsonElement, bool> condition)
    {
        using CancellationTokenSource patience = new(Patience);
        using ClientWebSocket socket = new();
        await socket.ConnectAsync(new Uri($"ws://{Browser.BaseAddress!.Authority}/api/stream"), Browser, patience.Token);
        while (true)
        {
            using WebSocketStream message = WebSocketStream.CreateReadableMessageStream(socket);
            if (await JsonSerializer.DeserializeAsync<JsonElement>(message, cancellationToken: patience.Token) is var frame && condition(frame))
            {
                return frame;
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        Browser.Dispose();
        await _end.CancelAsync();
        Assert.Equal(0, await _run.WaitAsync(Patience));
        _end.Dispose();
    }
}
