using System.Net;
using System.Net.WebSockets;
using System.Text;
using LogoGen.Web.Http;

namespace LogoGen.Web.Tests.Access;

public sealed class RouteProtectionTests
{
    // Written out, so that a new route is the administrator's until someone decides otherwise here.
    private static readonly string[] LoginPage =
        ["GET /login", "POST /api/login", "GET /login.js", "GET /language.js", "GET /translations.js", "GET /base.css", "GET /icon.svg"];
    private static readonly string[] OperatorCommands =
        ["POST /api/logout", "POST /api/key", "POST /api/softkey", "POST /api/display", "POST /api/display/values", "POST /api/menu", "POST /api/menu/unlock"];
    private static readonly string[] AdministratorViews = ["GET /api/access"];

    [Theory]
    [InlineData(null)]
    [InlineData("wrong-token")]
    public async Task Without_credentials_only_the_login_page_answers(string? token)
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient stranger = panel.Client(token);

        foreach (Route route in panel.Server.Routes)
        {
            HttpStatusCode expected = Name(route) switch
            {
                "GET /" => HttpStatusCode.SeeOther,
                "POST /api/login" => HttpStatusCode.BadRequest,
                string name when LoginPage.Contains(name) => HttpStatusCode.OK,
                _ => HttpStatusCode.Unauthorized,
            };
            Assert.Equal((Name(route), expected), (Name(route), (await SendAsync(stranger, route)).StatusCode));
        }

        Assert.Equal(HttpStatusCode.Unauthorized, await stranger.StatusAsync("/no/such/route"));
        Assert.DoesNotContain("Plant", await stranger.GetStringAsync("/login"));
        await Assert.ThrowsAsync<WebSocketException>(() => panel.WatchAsync(stranger));
    }

    [Fact]
    public async Task The_operator_sees_everything_but_the_access_page_and_works_only_the_display()
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        foreach (Route route in panel.Server.Routes)
        {
            string name = Name(route);
            bool forbidden = route.Method == "GET" ? AdministratorViews.Contains(name) : !OperatorCommands.Contains(name) && !LoginPage.Contains(name);
            Assert.Equal((name, forbidden), (name, (await SendAsync(panel.Operator, route)).StatusCode == HttpStatusCode.Forbidden));
            Assert.True((int)(await SendAsync(panel.Administrator, route)).StatusCode is not (401 or 403 or >= 500), name);
        }
    }

    [Theory]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task No_command_is_taken_from_another_site(string header, string value)
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient browser = await panel.LogInAsync("administrator", TestPanel.AdministratorPassword);
        browser.DefaultRequestHeaders.Add(header, value);

        foreach (Route route in panel.Server.Routes.Where(route => route.Method == "POST"))
        {
            Assert.Equal("Requests from other sites are refused.", await (await SendAsync(browser, route)).ErrorAsync());
        }
    }

    [Fact]
    public async Task A_form_cannot_send_a_command()
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        HttpResponseMessage response =
            await panel.Administrator.PostAsync("/api/mode", new StringContent("""{"mode":"stop"}""", Encoding.UTF8, "text/plain"));

        Assert.Equal((HttpStatusCode.UnsupportedMediaType, ControllerMode.Run), (response.StatusCode, panel.Controller.Mode));
    }

    [Fact]
    public async Task The_stream_takes_its_own_origin_and_no_other()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        HttpClient browser = await panel.LogInAsync("operator", TestPanel.OperatorPassword);

        await (await panel.WatchAsync(browser, $"http://{panel.Server.Address!.Authority}")).NextFrameAsync();
        Assert.Contains("403", (await Assert.ThrowsAsync<WebSocketException>(() => panel.WatchAsync(browser, "http://other.example"))).Message);
    }

    [Fact]
    public async Task Every_answer_forbids_inline_code_framing_and_caching()
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        foreach (Route route in panel.Server.Routes)
        {
            HttpResponseMessage response = await SendAsync(panel.Operator, route);
            string policy = response.Headers.GetValues("Content-Security-Policy").Single();
            Assert.StartsWith("default-src 'none';", policy);
            Assert.Contains("frame-ancestors 'none'", policy);
            Assert.DoesNotContain("unsafe", policy);
            Assert.True(response.Headers.CacheControl!.NoStore);
        }
    }

    private static string Name(Route route) => $"{route.Method} {route.Path}";

    private static Task<HttpResponseMessage> SendAsync(HttpClient client, Route route) =>
        route.Method == "GET" ? client.GetAsync(route.Path) : client.PostAsync(route.Path, "{}");
}
