using LogoGen.Runtime.Tests.Control;

namespace LogoGen.Runtime.Tests.Retention;

public sealed class RetentionTests : IDisposable
{
    private const long Second = TimeSpan.TicksPerSecond;

    private readonly TemporaryFolder _folder = new();

    private ControllerOptions Options => Rig.Quiet with { StateFolder = _folder.Path };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_clean_stop_keeps_counts_running_times_and_parameters_from_every_route()
    {
        ManualTime time = new();
        TimeSpan day = TimeSpan.FromDays(1);
        using (Controller first = Rig.Create(Options with { TimeProvider = time, StateSaveInterval = day, RunningTimeSaveInterval = day }).Started())
        {
            await first.PulseAsync("Pulse", 3);
            await first.SetAsync("Switch", 1);
            await first.InvokeAsync(() => time.Advance(TimeSpan.FromSeconds(2)));
            await first.SetAsync("Parts.On", 11);
            await first.InvokeAsync(() => first.Program.Set("Batch.On", 12));
            await first.WriteAsync(new WriteBatch().SetBytes(100, [0x02, 0xBC]));
            await first.SetAsync("Key.Switch", 1);
        }

        using Controller second = Rig.Create(Options).Started();

        Assert.Equal([3, 0, 2 * Second, 11, 12, 7 * Second, 0], await GetAsync(second, "Parts.Cnt Batch.Cnt Hours.OT Parts.On Batch.On Delay.T Key"));
        Assert.Equal([0x02, 0xBC], second.Snapshot().Image.V[100..102].ToArray());
        Assert.DoesNotContain(second.Log.Read(), entry => entry.Source == "retention");
    }

    [Fact]
    public async Task A_parameter_that_was_changed_inside_a_function_is_kept_for_that_use()
    {
        const string Program = "block Late(In) -> (Out) {\nTimer = OnDelay(In, T: 1s)\nOut = Timer\n}\nA = Late(I1)\nB = Late(I1)\nQ1 = A & B";
        using (Controller first = new Controller(Logo.Load(Program), Options).Started())
        {
            await first.SetAsync("B.Timer.T", 7 * Second);
        }

        using Controller second = new Controller(Logo.Load(Program), Options).Started();

        Assert.Equal([Second, 7 * Second], await GetAsync(second, "A.Timer.T B.Timer.T"));
    }

    [Fact]
    public async Task A_count_reaches_the_disk_while_the_controller_runs()
    {
        using Controller controller = Rig.Create(Options with { StateSaveInterval = TimeSpan.FromMilliseconds(50) }).Started();
        await controller.PulseAsync("Pulse", 5);

        using TemporaryFolder other = new();
        using StateFolder folder = new(other.Path);
        using StateStore store = new(folder, new ControllerLog(null));
        await Rig.UntilAsync(() =>
        {
            foreach (string path in Directory.GetFiles(_folder.Path, "state.?"))
            {
                File.Copy(path, other[Path.GetFileName(path)], overwrite: true);
            }

            return store.Load()?.Blocks.Find(block => block.Identity.Path == "Parts")?.State[0] == 5;
        });
    }

    [Fact]
    public async Task Stop_is_retained_unless_the_options_overrule_it()
    {
        using (Controller first = Rig.Create(Options).Started())
        {
            await first.PulseAsync("Pulse");
            await first.SetModeAsync(ControllerMode.Stop);
        }

        FakeBoard board = new();
        using (Controller second = Rig.Create(Options).Add(board).Started())
        {
            Assert.Equal((ControllerMode.Stop, 0), (second.Mode, board.Writes));
        }

        using Controller third = Rig.Create(Options with { StartMode = ControllerMode.Run }).Started();
        Assert.Equal((ControllerMode.Run, 1), (third.Mode, await third.GetAsync("Parts.Cnt")));
    }

    [Fact]
    public async Task A_fault_keeps_the_last_count_and_the_next_start_is_in_run()
    {
        using (Controller first = Rig.Create(Options with { StateSaveInterval = TimeSpan.FromDays(1) }).Started())
        {
            await first.PulseAsync("Pulse", 2);
            first.BeforeScan += () => throw new IOException();
            await Assert.ThrowsAsync<ControllerException>(() => first.Completion.WaitAsync(Rig.Patience));
        }

        using Controller second = Rig.Create(Options).Started();
        Assert.Equal((ControllerMode.Run, 2), (second.Mode, await second.GetAsync("Parts.Cnt")));
    }

    [Fact]
    public async Task What_is_set_before_the_start_is_a_default_which_a_stored_change_beats_until_it_changes()
    {
        async Task<List<long>> RunAsync(long configured, long? changed = null)
        {
            using Controller controller = Rig.Create(Options);
            controller.Program.Set("Parts.On", configured);
            controller.Program.Set("M1", 1);
            controller.Start();
            await (changed is long value ? controller.SetAsync("Parts.On", value) : Task.CompletedTask);
            return await GetAsync(controller, "Parts.On M1");
        }

        await RunAsync(configured: 20, changed: 30);
        Assert.Equal([30, 1], await RunAsync(configured: 20));
        Assert.Equal([25, 1], await RunAsync(configured: 25));
    }

    [Fact]
    public void A_second_controller_on_the_folder_is_refused_before_it_opens_a_driver()
    {
        using Controller first = Rig.Create(Options).Started();
        using Controller second = Rig.Create(Options).Add(new FakeBoard { OnOpen = () => Assert.Fail("The driver was opened.") });

        Assert.Contains("in use by another controller", Assert.Throws<ControllerException>(() => second.Start()).Message);
        Assert.Equal(ControllerMode.Run, first.Mode);
    }

    [Theory]
    [InlineData(4, "state.a")]
    [InlineData(4, "state.b")]
    [InlineData(0, "state.a", "state.b")]
    public async Task Damage_is_reported_and_control_goes_on(long count, params string[] damaged)
    {
        using (Controller first = Rig.Create(Options).Started())
        {
            await first.PulseAsync("Pulse", 4);
        }

        Array.ForEach(damaged, name => _folder.Write(name, "rubbish"));
        using Controller second = Rig.Create(Options).Started();

        Assert.Equal((ControllerMode.Run, count), (second.Mode, await second.GetAsync("Parts.Cnt")));
        Assert.True(second.Log.Says(EventSeverity.Warning, "is damaged"));
        Assert.Equal(count == 0, second.Log.Says(EventSeverity.Error, "starts anew"));
    }

    [Fact]
    public async Task A_disk_that_takes_nothing_is_reported_and_control_goes_on()
    {
        Directory.CreateDirectory(_folder["state.a"]);
        using Controller controller = Rig.Create(Options).Started();
        await Rig.UntilAsync(() => controller.Log.Says(EventSeverity.Error, "cannot be saved"));
        await controller.SetAsync("Switch", 1);
        Assert.Equal(1, await controller.GetAsync("Pump"));
    }

    [Fact]
    public void A_state_folder_that_cannot_be_made_is_a_start_up_error()
    {
        using Controller controller = Rig.Create(Options with { StateFolder = _folder.Write("file", "") });
        Assert.Contains("cannot be used", Assert.Throws<ControllerException>(() => controller.Start()).Message);
    }

    // The fixtures were put together by a separate script from the description of the format.
    [Fact]
    public async Task A_file_of_format_1_is_read_and_written_back_the_same()
    {
        using (Controller controller = FromFixture("version1.bin").Started())
        {
            Assert.Equal(ControllerMode.Stop, controller.Mode);
            Assert.Equal([4711, 250, 12_000_000], await GetAsync(controller, "Parts.Cnt Parts.On B2.Ta"));
        }

        Assert.Equal(Fixture("version1.bin")[StateFile.HeaderLength..], File.ReadAllBytes(_folder["state.b"])[StateFile.HeaderLength..]);
    }

    [Fact]
    public void A_file_of_a_later_format_stops_the_start_and_is_left_alone()
    {
        using Controller controller = FromFixture("later-version.bin");
        Assert.Contains("from a later LogoGen", Assert.Throws<ControllerException>(() => controller.Start()).Message);
        Assert.Equal(Fixture("later-version.bin"), File.ReadAllBytes(_folder["state.a"]));
    }

    private static byte[] Fixture(string name) => File.ReadAllBytes(Repository.PathOf($"tests/LogoGen.Runtime.Tests/Retention/Fixtures/{name}"));

    private static async Task<List<long>> GetAsync(Controller controller, string signals) => [.. await Task.WhenAll(signals.Split(' ').Select(controller.GetAsync))];

    private Controller FromFixture(string name)
    {
        _folder.Write("state.a", Fixture(name));
        return new Controller(Logo.Load(System.Text.Encoding.UTF8.GetString(Fixture("Version1.logo"))), Options);
    }
}
