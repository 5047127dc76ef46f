using System.IO.Pipelines;
using System.Threading.Channels;
using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace LogoGen.LanguageServer.Tests;

/// <summary>Talks to a server in this process, in plain JSON and through another library than the server's.</summary>
internal sealed class Client : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Pipe _requests = new(), _replies = new();
    private readonly Channel<JToken> _diagnostics = Channel.CreateUnbounded<JToken>();
    private readonly JsonRpc _rpc;
    private readonly Task<int> _server;

    public Client()
    {
        _server = Task.Run(() =>
            Server.RunAsync(_requests.Reader.AsStream(), _replies.Writer.AsStream(), Editor.ReadFromDisk, new FailingProver(), CancellationToken.None));
        _rpc = new JsonRpc(_requests.Writer.AsStream(), _replies.Reader.AsStream());
        _rpc.AddLocalRpcMethod(
            typeof(Client).GetMethod(nameof(Receive))!, this,
            new JsonRpcMethodAttribute("textDocument/publishDiagnostics") { UseSingleObjectParameterDeserialization = true });
        _rpc.StartListening();
    }

    /// <summary>Starts as a client that has no capabilities, and returns those of the server.</summary>
    public async Task<JToken> InitializeAsync()
    {
        JToken result = await RequestAsync("initialize", new { capabilities = new { } });
        await NotifyAsync("initialized", new { });
        return result["capabilities"]!;
    }

    public Task<JToken> RequestAsync(string method, object? parameters) =>
        _rpc.InvokeWithParameterObjectAsync<JToken>(method, parameters).WaitAsync(Patience);

    public Task NotifyAsync(string method, object? parameters) => _rpc.NotifyWithParameterObjectAsync(method, parameters);

    public Task<JToken> NextDiagnosticsAsync() => _diagnostics.Reader.ReadAsync().AsTask().WaitAsync(Patience);

    public Task<int> WaitForExitAsync() => _server.WaitAsync(Patience);

    public void Receive(JToken diagnostics) => _diagnostics.Writer.TryWrite(diagnostics);

    public void Dispose() => _rpc.Dispose();
}
