using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Xml.Linq;

namespace LogoGen.Web.Tests;

public sealed class WebPanelTests
{
    [Fact]
    public async Task A_new_panel_prints_a_link_until_it_has_a_password_which_it_keeps_in_the_state_folder()
    {
        using TemporaryFolder state = new();
        using StringWriter output = new();
        using (Controller controller = Start(new WebPanel(new() { EndPoint = TestPanel.FreePort, LinkWriter = output }), state.Path))
        {
            Uri link = new(output.ToString().Trim().Split(' ')[^1]);
            using HttpClient browser = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = link };
            Assert.Contains("id=\"diagram\"", await browser.GetStringAsync(link));
            Assert.DoesNotContain(controller.Log.Read(), entry => entry.Message.Contains(link.Query, StringComparison.Ordinal));
            await browser.PostOkAsync("/api/access/password", """{"level":"administrator","password":"first password"}""");
        }

        output.GetStringBuilder().Clear();
        using (Start(new WebPanel(new() { EndPoint = TestPanel.FreePort, LinkWriter = output }), state.Path))
        {
            Assert.Equal("", output.ToString());
        }
    }

    [Theory]
    [InlineData(DecompressionMethods.None)]
    [InlineData(DecompressionMethods.GZip)]
    public async Task The_diagram_comes_from_the_build_and_names_only_signals_that_the_program_has(DecompressionMethods compression)
    {
        WebPanel panel = new(new() { EndPoint = TestPanel.FreePort, Credentials = new(TestPanel.Fixture) });
        using Controller controller = Start(panel);
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false, AutomaticDecompression = compression }) { BaseAddress = panel.Address };
        client.DefaultRequestHeaders.Authorization = new("Bearer", "operator-token");

        List<string> signals =
            [.. XElement.Parse(await client.GetStringAsync("/api/diagram.svg")).Descendants().Attributes("data-signal").Select(signal => signal.Value)];

        Assert.Contains("Delay.Ta", signals);
        Assert.DoesNotContain(signals, signal => controller.Program.Info.Find(signal) is null);
    }

    [Theory]
    [InlineData("view=ladder", "Delay.Ta")]
    [InlineData("inside=Tank", "Tank.Limit.On")]
    [InlineData("view=ladder&inside=Tank", "Tank.Limit.Q")]
    [InlineData("view=print-blocks", "Tank.Limit.Gain")]
    [InlineData("view=print-ladder", "Delay.T")]
    [InlineData("inside=Delay", null)]
    [InlineData("view=ladd", null)]
    public async Task The_other_views_come_from_the_build_too(string query, string? signal)
    {
        WebPanel panel = new(new() { EndPoint = TestPanel.FreePort, Credentials = new(TestPanel.Fixture) });
        using Controller controller = Start(panel);
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = panel.Address };
        client.DefaultRequestHeaders.Authorization = new("Bearer", "operator-token");

        HttpResponseMessage response = await client.GetAsync($"/api/diagram.svg?{query}");

        Assert.Equal(signal is null ? HttpStatusCode.NotFound : HttpStatusCode.OK, response.StatusCode);
        Assert.Contains(signal is null ? "no such drawing" : $"data-signal=\"{signal}\"", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task With_a_certificate_it_serves_https_and_its_cookie_is_secure()
    {
        using RSA key = RSA.Create(2048);
        using X509Certificate2 made = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using X509Certificate2 certificate = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
        WebPanel panel = new(new() { EndPoint = TestPanel.FreePort, Credentials = new(TestPanel.Fixture), Certificate = certificate });
        using Controller controller = Start(panel);
        using HttpClient browser =
            new(new HttpClientHandler { UseProxy = false, ServerCertificateCustomValidationCallback = (_, shown, _, _) => certificate.Equals(shown) });
        browser.BaseAddress = panel.Address;

        HttpResponseMessage response = await browser.LogInAsync("operator", TestPanel.OperatorPassword);

        Assert.Equal("https", panel.Address!.Scheme);
        Assert.Contains("; secure", response.Headers.GetValues("Set-Cookie").Single());
    }

    [Fact]
    public void A_port_in_use_stops_the_start_with_a_message()
    {
        using TcpListener other = new(TestPanel.FreePort);
        other.Start();

        ControllerException refusal = Assert.Throws<ControllerException>(() => Start(new WebPanel(new() { EndPoint = (IPEndPoint)other.LocalEndpoint })));

        Assert.StartsWith($"The panel cannot listen on {other.LocalEndpoint}: ", refusal.Message);
    }

    [Fact]
    public void Damaged_credentials_stop_the_start_and_print_no_link()
    {
        using TemporaryFolder state = new();
        using StringWriter output = new();
        state.Write("panel-credentials.json", "{");

        ControllerException refusal =
            Assert.Throws<ControllerException>(() => Start(new WebPanel(new() { EndPoint = TestPanel.FreePort, LinkWriter = output }), state.Path));

        Assert.Contains("panel-credentials.json is not a credentials file", refusal.Message);
        Assert.Equal("", output.ToString());
    }

    private static Controller Start(WebPanel panel, string? stateFolder = null)
    {
        Controller controller = new Controller(new Plant(), TestPanel.Options with { StateFolder = stateFolder }).AddService(panel);
        controller.Start();
        return controller;
    }
}
