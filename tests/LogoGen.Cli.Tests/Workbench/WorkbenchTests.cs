using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace LogoGen.Cli.Tests.Workbench;

public sealed class WorkbenchTests : IDisposable
{
    private const string Program = """
        program Bench
        B1 Kept = Counter(Cnt: I1) retentive
        B2 Lost = Counter(Cnt: I1)
        B3 Delay = OnDelay(I2, T: 1h)
        Q1 = Kept & Lost & Delay
        Q2 = WeeklyTimer(Days1: [Mon], On1: 06:30, Off1: 08:00)

        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Time_stands_still_in_a_pause_and_a_step_is_one_scan_at_the_chosen_speed()
    {
        await using RunningWorkbench bench = await StartAsync();
        await bench.PostAsync("workbench/clock", """{"paused":true,"speed":100}""");
        await bench.PostAsync("values", """{"I2":1}""");
        long scans = (await bench.StatusAsync()).GetProperty("scans").GetInt64();

        for (int step = 0; step < 3; step++)
        {
            await bench.PostAsync("workbench/step");
        }

        // The time starts at 0 in the first scan, and each of the other two is 10 ms times 100.
        Assert.Equal("""{"Delay.Ta":2000}""", await bench.ValuesAsync("Delay.Ta"));
        Assert.Equal(scans + 3, (await bench.StatusAsync()).GetProperty("scans").GetInt64());
    }

    [Fact]
    public async Task The_clock_can_be_set()
    {
        await using RunningWorkbench bench = await StartAsync();

        await bench.PostAsync("workbench/clock", """{"time":"2026-01-05T07:00"}""");
        Assert.Equal("""{"Q2":1}""", await bench.ValuesAsync("Q2"));
        await bench.PostAsync("workbench/clock", """{"time":"2026-01-05T08:00:00"}""");
        Assert.Equal("""{"Q2":0}""", await bench.ValuesAsync("Q2"));
    }

    [Fact]
    public async Task A_power_cut_keeps_only_what_is_retentive()
    {
        await using RunningWorkbench bench = await StartAsync();
        await bench.PostAsync("values", """{"I1":1}""");
        await bench.PostAsync("values", """{"I1":0}""");

        await bench.PostAsync("workbench/power-cut");

        Assert.Equal("""{"Kept.Cnt":1,"Lost.Cnt":0}""", await bench.ValuesAsync("Kept.Cnt,Lost.Cnt"));
    }

    [Fact]
    public async Task A_save_with_errors_leaves_the_program_running_and_a_good_one_replaces_it()
    {
        await using RunningWorkbench bench = await StartAsync();
        await bench.PostAsync("values", """{"I1":1,"I3":1}""");
        await bench.PostAsync("values", """{"I1":0}""");

        _folder.Write("Bench.logo", Program + "use \"more.logo\"\nQ3 = Pass(I3)");
        JsonElement broken = await bench.FrameAsync(frame => frame.GetProperty("workbench").GetProperty("outdated").GetBoolean());
        Assert.Contains("Bench.logo(7,5): error", broken.GetProperty("workbench").GetProperty("diagnostics")[0].GetString());
        Assert.Equal("""{"Lost.Cnt":1}""", await bench.ValuesAsync("Lost.Cnt"));

        _folder.Write("more.logo", "block Pass(In) -> (Out) { Out = In }");
        JsonElement mended = await bench.FrameAsync(frame => !frame.GetProperty("workbench").GetProperty("outdated").GetBoolean());
        Assert.NotEqual(broken.GetProperty("program").GetString(), mended.GetProperty("program").GetString());
        Assert.Equal("""{"Q3":1,"Kept.Cnt":1,"Lost.Cnt":0}""", await bench.ValuesAsync("Q3,Kept.Cnt,Lost.Cnt"));
    }

    [Fact]
    public async Task Its_routes_are_the_administrators()
    {
        await using RunningWorkbench bench = await StartAsync();
        using HttpClient stranger = RunningWorkbench.NewClient(), lower = RunningWorkbench.NewClient();
        HttpResponseMessage created = await bench.Browser.PostAsJsonAsync("/api/access/token", new { name = "lower", level = "operator" });
        lower.DefaultRequestHeaders.Authorization =
            new("Bearer", (await created.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("token").GetString());
        await stranger.GetAsync(bench.Browser.BaseAddress);

        foreach (Web.Http.Route route in new Cli.Workbench.WorkbenchControls(new VirtualClock(), TimeSpan.Zero, new(new VirtualClock()), editor: null).Routes)
        {
            Uri address = new(bench.Browser.BaseAddress!, route.Path);
            Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.PostAsJsonAsync(address, new { })).StatusCode);
            Assert.Equal(HttpStatusCode.Forbidden, (await lower.PostAsJsonAsync(address, new { })).StatusCode);
        }
    }

    private Task<RunningWorkbench> StartAsync() => RunningWorkbench.StartAsync(_folder.Write("Bench.logo", Program));
}
