using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using LogoGen.Cli.Tests.Workbench;
using LogoGen.Testing.SoftComfort;

namespace LogoGen.Cli.Tests.DiagramEditor;

public sealed class EditCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_missing_file_is_created_and_what_is_drawn_runs_before_it_is_saved()
    {
        await using RunningWorkbench editor = await RunningWorkbench.EditAsync(_folder["New.logo"]);
        Assert.Equal("", File.ReadAllText(_folder["New.logo"]));

        await AskAsync(editor, "gesture", new { version = 0, selection = None, gesture = new { kind = "add", item = "Q", at = new { x = 0, y = 0 } } });
        await AskAsync(editor, "gesture", new { version = 1, selection = None, gesture = new { kind = "tie", path = "Q1", input = 0, high = true } });
        await editor.FrameAsync(frame => frame.GetProperty("values").TryGetProperty("Q1", out JsonElement value) && value.GetInt32() == 1);
        Assert.Equal("", File.ReadAllText(_folder["New.logo"]));

        Assert.True((await AskAsync(editor, "save")).GetProperty("isSaved").GetBoolean());
        Assert.Equal("Q1 = hi\n\nplace Q1 at (0, 0)\n", File.ReadAllText(_folder["New.logo"]));
        Assert.Single(Directory.GetFileSystemEntries(_folder.Path));
    }

    [Fact]
    public async Task A_file_with_errors_opens_and_its_errors_and_failed_rules_show_at_their_symbols()
    {
        _folder.Write("Gate.rules", "never Up & Q2\n");
        await using RunningWorkbench editor = await RunningWorkbench.EditAsync(_folder.Write("Gate.logo", "Q1 Up = I1\nQ2 = Not(Missing)\n"));
        Assert.Equal(["Line 2: Q2#1"], Problems(await AskAsync(editor, "state")));

        _folder.Write("Gate.logo", "Q1 Up = I1\nQ2 = Not(I2)\n");
        JsonElement state = await AskAsync(editor, "state");
        while (state.GetProperty("rules").GetString() != "Rules that hold: 0 of 1")
        {
            int seen = state.GetProperty("revision").GetInt32();
            await editor.FrameAsync(frame => frame.GetProperty("editor").GetInt32() > seen);
            state = await AskAsync(editor, "state");
        }

        Assert.Equal(["Gate.rules, line 1: Q1 Q2"], Problems(state));

        static IEnumerable<string> Problems(JsonElement state) => state.GetProperty("problems").EnumerateArray()
            .Select(problem => $"{problem.GetProperty("where")}: {string.Join(' ', problem.GetProperty("paths").EnumerateArray())}");
    }

    [Theory]
    [InlineData("""{"version":5,"selection":[],"gesture":{"kind":"delete","paths":["Q1"]}}""", HttpStatusCode.Conflict)]
    [InlineData("""{"version":0,"selection":[],"gesture":{"kind":"format disk"}}""", HttpStatusCode.BadRequest)]
    [InlineData("""{"version":0,"selection":[],"gesture":{"kind":"rename","path":"Q1","name":null}}""", HttpStatusCode.BadRequest)]
    [InlineData("""{"version":0,"selection":[],"gesture":{"kind":"delete","paths":[null]}}""", HttpStatusCode.BadRequest)]
    [InlineData("""{"version":0,"selection":[]}""", HttpStatusCode.BadRequest)]
    public async Task A_request_that_is_wrong_or_late_changes_nothing(string body, HttpStatusCode status)
    {
        await using RunningWorkbench editor = await RunningWorkbench.EditAsync(_folder.Write("Lamp.logo", "Q1 = I1"));

        HttpResponseMessage response = await editor.Browser.PostAsync("/api/editor/gesture", new StringContent(body, Encoding.UTF8, "application/json"));

        Assert.Equal(status, response.StatusCode);
        Assert.Equal("Q1 = I1", (await AskAsync(editor, "state")).GetProperty("text").GetString());
    }

    [Fact]
    public async Task The_editor_is_behind_the_link_on_loopback_and_the_plain_workbench_has_none()
    {
        string file = _folder.Write("Lamp.logo", "Q1 = I1");
        await using RunningWorkbench editor = await RunningWorkbench.EditAsync(file);
        await using RunningWorkbench workbench = await RunningWorkbench.StartAsync(file);
        using HttpClient stranger = RunningWorkbench.NewClient();

        Assert.Equal("127.0.0.1", editor.Browser.BaseAddress!.Host);
        Assert.Equal(2, (await Tool.RunAsync("edit", file, "--web", "0.0.0.0:0")).ExitCode);
        foreach (string path in (string[])["/edit", "/editor.js", "/api/editor/palette"])
        {
            Assert.Equal(HttpStatusCode.OK, (await editor.Browser.GetAsync(path)).StatusCode);
            Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.GetAsync(new Uri(editor.Browser.BaseAddress, path))).StatusCode);
            Assert.Equal(HttpStatusCode.NotFound, (await workbench.Browser.GetAsync(path)).StatusCode);
        }
    }

    [Fact]
    public async Task A_Soft_Comfort_file_is_never_written_but_imported_if_the_user_agrees()
    {
        byte[] content = DiagramFile.Pump().ToBytes();
        File.WriteAllBytes(_folder["Pump.lsc"], content);

        (int exitCode, _, string error) = await Tool.RunAsync("edit", _folder["Pump.lsc"]);
        Assert.Equal((2, false), (exitCode, File.Exists(_folder["Pump.logo"])));
        Assert.Contains("logogen import", error, StringComparison.Ordinal);

        await using RunningWorkbench editor = await RunningWorkbench.EditAsync(_folder["Pump.lsc"], answer: "y");
        Assert.Equal("Pump.logo", (await AskAsync(editor, "state")).GetProperty("file").GetString());
        Assert.Equal(content, File.ReadAllBytes(_folder["Pump.lsc"]));
        Assert.Contains("Edit its import", (await Tool.RunAsync("edit", _folder["Pump.lsc"])).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_file_of_another_kind_is_not_created()
    {
        Assert.Equal(2, (await Tool.RunAsync("edit", _folder["Pump.board"])).ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Path));
    }

    private static string[] None => [];

    private static async Task<JsonElement> AskAsync(RunningWorkbench editor, string action, object? body = null)
    {
        HttpResponseMessage response = await editor.Browser.PostAsJsonAsync($"/api/editor/{action}", body ?? new { version = 0, selection = None });
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
        return await response.Content.ReadFromJsonAsync<JsonElement>();
    }
}
