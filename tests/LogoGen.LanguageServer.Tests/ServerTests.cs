using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace LogoGen.LanguageServer.Tests;

public sealed class ServerTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly Client _client = new();

    public void Dispose()
    {
        _client.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task A_session_goes_from_an_error_through_every_request_to_a_clean_exit()
    {
        JToken capabilities = await _client.InitializeAsync();
        string[] providers = ["completion", "signatureHelp", "hover", "definition", "references", "rename", "codeAction", "codeLens", "documentSymbol",
            "documentFormatting"];
        Assert.All(
            providers, name => Assert.True(capabilities[name + "Provider"]?.ToString() is not (null or "" or "False"), $"{name} in {capabilities}"));
        Assert.Equal(2, (int)capabilities["textDocumentSync"]!);

        _folder.Write("Tür 门/Lib.logo", "block Pass(In) -> (Out) { Out = In }");
        string uri = new Uri(_folder["Tür 门/Main.logo"]).AbsoluteUri;
        await OpenAsync(uri, "use \"Lib.logo\"\r\nI1 Button // 😀\r\nQ1=Pass(Buton)");
        JToken published = await _client.NextDiagnosticsAsync(), error = Assert.Single(published["diagnostics"]!);
        Assert.Equal((uri, "LG0101"), ((string?)published["uri"], (string?)error["code"]));
        JToken fixes = await _client.RequestAsync(
            "textDocument/codeAction", new { textDocument = new { uri }, range = error["range"], context = new { diagnostics = new[] { error } } });
        JToken edit = fixes[0]!["edit"]!["changes"]![uri]![0]!;

        await _client.NotifyAsync(
            "textDocument/didChange",
            new { textDocument = new { uri, version = 2 }, contentChanges = new[] { new { range = edit["range"], text = edit["newText"] } } });
        Assert.Empty((await _client.NextDiagnosticsAsync())["diagnostics"]!);

        Assert.Contains("Button", (await AskAsync("completion")).SelectTokens("$..label").Values<string>());
        Assert.Equal("Pass(In)", (string?)(await AskAsync("signatureHelp"))["signatures"]![0]!["label"]);
        Assert.Contains("I1 Button", (string?)(await AskAsync("hover"))["contents"]!["value"], StringComparison.Ordinal);
        Assert.Equal(1, (int)(await AskAsync("definition")).SelectToken("$..start.line")!);
        Assert.Equal(3, (await AskAsync("references")).Count());
        Assert.Equal(8, (int)(await AskAsync("prepareRename"))["start"]!["character"]!);
        Assert.Equal(2, (await AskAsync("rename", newName: "Key"))["changes"]![uri]!.Count());
        Assert.Contains(
            "address", (await Assert.ThrowsAsync<RemoteInvocationException>(() => AskAsync("rename", newName: "Q2"))).Message, StringComparison.Ordinal);
        Assert.StartsWith("0BA8: 0 of 400 blocks", (string?)(await AskAsync("codeLens"))[0]!["command"]!["title"], StringComparison.Ordinal);
        Assert.Equal(["Button", "Q1"], (await AskAsync("documentSymbol")).Select(symbol => (string?)symbol["name"]));
        Assert.EndsWith("\r\nQ1 = Pass(Button)\r\n", (string?)(await AskAsync("formatting"))[0]!["newText"], StringComparison.Ordinal);

        File.Delete(_folder["Tür 门/Lib.logo"]);
        await _client.NotifyAsync(
            "workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = new Uri(_folder["Tür 门/Lib.logo"]).AbsoluteUri, type = 3 } } });
        Assert.Single((await _client.NextDiagnosticsAsync())["diagnostics"]!);
        await _client.NotifyAsync("textDocument/didClose", new { textDocument = new { uri } });
        Assert.Empty((await _client.NextDiagnosticsAsync())["diagnostics"]!);
        Assert.Null(await AskAsync("hover"));

        await _client.RequestAsync("shutdown", null);
        await _client.NotifyAsync("exit", null);
        Assert.Equal(0, await _client.WaitForExitAsync());

        Task<JToken> AskAsync(string method, string? newName = null) => _client.RequestAsync(
            $"textDocument/{method}",
            new { textDocument = new { uri }, position = new { line = 2, character = 10 }, context = new { includeDeclaration = true }, newName });
    }

    [Fact]
    public async Task An_exit_without_a_shutdown_ends_it_with_1()
    {
        await _client.InitializeAsync();

        await _client.NotifyAsync("exit", null);

        Assert.Equal(1, await _client.WaitForExitAsync());
    }

    [Fact]
    public async Task It_outlives_bad_messages_and_ends_when_the_editor_is_gone()
    {
        await _client.InitializeAsync();
        await Assert.ThrowsAsync<RemoteMethodNotFoundException>(() => _client.RequestAsync("textDocument/noSuchRequest", new { }));
        await _client.NotifyAsync(
            "textDocument/didChange", new { textDocument = new { uri = "untitled:Never", version = 1 }, contentChanges = new[] { new { text = "" } } });
        await _client.NotifyAsync("textDocument/didOpen", new { });

        await OpenAsync("untitled:Untitled-1", "Q1 = ");

        Assert.Single((await _client.NextDiagnosticsAsync())["diagnostics"]!);
        Assert.NotEmpty(await _client.RequestAsync(
            "textDocument/completion", new { textDocument = new { uri = "untitled:Untitled-1" }, position = new { line = 99, character = 99 } }));
        _client.Dispose();
        Assert.Equal(1, await _client.WaitForExitAsync());
    }

    private Task OpenAsync(string uri, string text) =>
        _client.NotifyAsync("textDocument/didOpen", new { textDocument = new { uri, languageId = "logo", version = 1, text } });
}
