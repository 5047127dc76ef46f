using System.Net;
using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text.Json;

namespace LogoGen.Web.Tests.Access;

public sealed class LoginTests
{
    [Fact]
    public async Task A_password_opens_its_own_level_only()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient browser = panel.Client();

        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.LogInAsync("administrator", TestPanel.OperatorPassword)).StatusCode);
        HttpResponseMessage response = await browser.LogInAsync("operator", TestPanel.OperatorPassword);

        Assert.EndsWith("; samesite=lax; httponly", response.Headers.GetValues("Set-Cookie").Single());
        Assert.Equal("operator", (await browser.JsonAsync("/api/session")).GetProperty("level").GetString());
    }

    [Fact]
    public async Task Logging_out_ends_the_session_and_its_stream_even_if_the_cookie_is_kept()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient browser = panel.Client(), copy = panel.Client();
        copy.DefaultRequestHeaders.Add(
            "Cookie", (await browser.LogInAsync("operator", TestPanel.OperatorPassword)).Headers.GetValues("Set-Cookie").Single().Split(';')[0]);
        WebSocket stream = await panel.WatchAsync(copy);

        await browser.PostOkAsync("/api/logout", "{}");

        Assert.Equal(HttpStatusCode.Unauthorized, await copy.StatusAsync("/api/status"));
        await stream.EndsAsync();
    }

    [Fact]
    public async Task A_session_ends_after_an_hour_without_use()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient browser = await panel.LogInAsync("operator", TestPanel.OperatorPassword);

        foreach ((int minutes, HttpStatusCode expected) in new[] { (59, HttpStatusCode.OK), (59, HttpStatusCode.OK), (60, HttpStatusCode.Unauthorized) })
        {
            panel.Time.Advance(TimeSpan.FromMinutes(minutes));
            Assert.Equal(expected, await browser.StatusAsync("/api/status"));
        }
    }

    [Fact]
    public async Task After_five_wrong_passwords_even_the_right_one_must_wait()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient browser = panel.Client();

        HttpResponseMessage[] guesses = await Task.WhenAll(Enumerable.Range(0, 8).Select(guess => browser.LogInAsync("administrator", $"guess {guess}")));
        await panel.LogInAsync("operator", TestPanel.OperatorPassword);
        HttpResponseMessage early = await browser.LogInAsync("administrator", TestPanel.AdministratorPassword);

        Assert.Equal(5, guesses.Count(response => response.StatusCode == HttpStatusCode.Unauthorized));
        Assert.Equal((HttpStatusCode.TooManyRequests, TimeSpan.FromSeconds(30)), (early.StatusCode, early.Headers.RetryAfter!.Delta));
        panel.Time.Advance(TimeSpan.FromSeconds(30));
        Assert.Equal(HttpStatusCode.NoContent, (await browser.LogInAsync("administrator", TestPanel.AdministratorPassword)).StatusCode);
    }

    [Fact]
    public async Task The_link_works_once()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        Uri link = panel.Server.NewLink();
        HttpClient wrong = panel.Client(), first = panel.Client(), second = panel.Client();

        await wrong.GetAsync(link + "x");
        await first.GetAsync(link);
        await second.GetAsync(link);

        Assert.Equal(
            [HttpStatusCode.Unauthorized, HttpStatusCode.OK, HttpStatusCode.Unauthorized],
            await Task.WhenAll(new[] { wrong, first, second }.Select(client => client.StatusAsync("/api/access"))));
    }

    [Fact]
    public async Task A_new_password_logs_out_the_others_of_its_level_and_cancels_the_link()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient self = await panel.LogInAsync("administrator", TestPanel.AdministratorPassword);
        HttpClient other = await panel.LogInAsync("administrator", TestPanel.AdministratorPassword);
        HttpClient lower = await panel.LogInAsync("operator", TestPanel.OperatorPassword), late = panel.Client();
        Uri link = panel.Server.NewLink();

        await self.PostOkAsync("/api/access/password", """{"level":"administrator","password":"another password"}""");
        await late.GetAsync(link);

        Assert.Equal(
            [HttpStatusCode.OK, HttpStatusCode.Unauthorized, HttpStatusCode.OK, HttpStatusCode.Unauthorized],
            await Task.WhenAll(new[] { self, other, lower, late }.Select(client => client.StatusAsync("/api/status"))));
        await panel.LogInAsync("administrator", "another password");
    }

    [Fact]
    public async Task A_token_works_until_it_is_revoked()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpResponseMessage created = await panel.Administrator.PostAsync("/api/access/token", """{"name":"Grafana","level":"operator"}""");
        HttpClient script = panel.Client((await created.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("token").GetString());
        WebSocket stream = await panel.WatchAsync(script);
        Assert.Equal(HttpStatusCode.Forbidden, await script.StatusAsync("/api/access"));

        await panel.Administrator.PostOkAsync("/api/access/revoke", """{"name":"Grafana"}""");

        Assert.Equal(HttpStatusCode.Unauthorized, await script.StatusAsync("/metrics"));
        await stream.EndsAsync();
    }
}
