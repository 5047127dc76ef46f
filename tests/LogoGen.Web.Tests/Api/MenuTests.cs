using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using LogoGen.Menu;

namespace LogoGen.Web.Tests.Api;

public class MenuTests
{
    [Fact]
    public async Task A_controller_without_a_menu_offers_none()
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        Assert.False((await panel.Operator.JsonAsync("/api/program")).GetProperty("hasMenu").GetBoolean());
        Assert.Equal(HttpStatusCode.NotFound, await panel.Operator.StatusAsync("/api/menu"));
    }

    [Fact]
    public async Task Each_visitor_has_a_page_a_level_and_a_language_of_their_own()
    {
        await using TestPanel panel = await TestPanel.StartAsync(new MenuOptions());

        Assert.StartsWith(">Stopp| Programm", await PressAsync(panel.Administrator, "esc", "de"));
        Assert.StartsWith("Delay 05:00s", await PressAsync(panel.Operator, "up"));
        Assert.Equal("Only for ADMIN", await PressAsync(panel.Operator, "esc ok ok ok ok"));

        await PressAsync(panel.Administrator, "down ok ok ok ok up ok");
        Assert.Equal("15000", await panel.Operator.ValueAsync("Delay.T"));
        Assert.Contains(panel.Controller.Log.Read(), entry => entry.Message == "The administrator at the panel at 127.0.0.1 set Delay.T from 5s to 15s.");
    }

    [Theory]
    [InlineData("/api/menu", """{"key":"enter"}""", "\"key\" must be up, down, left, right, ok, esc or long-esc.")]
    [InlineData("/api/menu?language=fr", """{"key":"ok"}""", "\"language\" must be en, de, es or zh.")]
    public async Task A_wrong_key_or_language_is_refused(string path, string body, string error)
    {
        await using TestPanel panel = await TestPanel.StartAsync(new MenuOptions());

        Assert.Equal(error, await (await panel.Operator.PostAsync(path, body)).ErrorAsync());
    }

    // This panel has no drawings, so a visitor who gets past the password is told that.
    [Fact]
    public async Task The_program_password_guards_the_diagram_from_the_administrator_too()
    {
        await using TestPanel panel = await TestPanel.StartAsync(new MenuOptions { ProgramPassword = "AA" });

        Assert.True((await panel.Administrator.JsonAsync("/api/program")).GetProperty("diagramLocked").GetBoolean());
        Assert.Equal("Wrong password", await (await panel.Operator.PostAsync("/api/menu/unlock", """{"password":"AB"}""")).ErrorAsync());
        Assert.Equal(HttpStatusCode.Forbidden, await panel.Operator.StatusAsync("/api/diagram.svg"));

        await panel.Operator.PostOkAsync("/api/menu/unlock", """{"password":"AA"}""");
        Assert.Equal(HttpStatusCode.NotFound, await panel.Operator.StatusAsync("/api/diagram.svg"));
        Assert.Equal(HttpStatusCode.Forbidden, await panel.Administrator.StatusAsync("/api/diagram.svg"));
    }

    private static async Task<string> PressAsync(HttpClient client, string keys, string language = "en")
    {
        JsonElement screen = default;
        foreach (string key in keys.Split(' '))
        {
            screen = await (await client.PostAsJsonAsync($"/api/menu?language={language}", new { key })).Content.ReadFromJsonAsync<JsonElement>();
        }

        return string.Join('|', screen.GetProperty("lines").EnumerateArray().Select(line => line.GetString()!.TrimEnd())).TrimEnd('|');
    }
}
