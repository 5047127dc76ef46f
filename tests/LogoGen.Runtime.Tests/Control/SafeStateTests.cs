using System.Net.Sockets;
using System.Text;

namespace LogoGen.Runtime.Tests.Control;

public sealed class SafeStateTests : IDisposable
{
    private readonly FakeBoard _board = new() { Inputs = 1 };

    public void Dispose() => _board.Dispose();

    [Theory]
    [InlineData(null, 700)]
    [InlineData(250, 250)]
    public async Task In_stop_digital_outputs_take_their_safe_value_and_analog_ones_hold_or_take_their_preset(int? preset, int expected)
    {
        using Controller controller = Rig.Create().Add(_board);
        controller.SetSafeValue("Q8", 1);
        if (preset is int value)
        {
            controller.SetSafeValue("Valve", value);
        }

        controller.Start();
        await controller.SetAsync("AI1", 700);
        await controller.SetModeAsync(ControllerMode.Stop);
        await controller.WriteAsync(new WriteBatch().Set(new Terminal(TerminalKind.Q, 1), 1).Set(new Terminal(TerminalKind.AQ, 1), 5));

        ProcessImage shown = controller.Snapshot().Image;
        Assert.Equal((0x80UL, expected), (_board.Outputs, _board.Analog));
        Assert.Equal((0x80UL, expected), (shown.Q, shown.AQ[0]));
    }

    [Theory]
    [InlineData(null, 250)]
    [InlineData(100, 100)]
    public async Task In_stop_an_analog_output_has_the_value_of_the_program_unless_the_controller_is_given_another(int? preset, int expected)
    {
        using Controller controller = new Controller(Logo.Load("AQ1 = AI1 safe 250"), Rig.Quiet).Add(_board);
        if (preset is int value)
        {
            controller.SetSafeValue("AQ1", value);
        }

        controller.Start();
        await controller.SetAsync("AI1", 700);
        Assert.Equal(700, _board.Analog);

        await controller.SetModeAsync(ControllerMode.Stop);
        Assert.Equal((expected, expected), (_board.Analog, controller.Snapshot().Image.AQ[0]));
    }

    [Fact]
    public void Only_outputs_have_safe_values()
    {
        using Controller controller = Rig.Create();
        Assert.Throws<ArgumentException>(() => controller.SetSafeValue("Switch", 0));
        Assert.Throws<ArgumentException>(() => controller.SetSafeValue("Nothing", 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => controller.SetSafeValue("Pump", 2));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_driver_that_cannot_be_made_safe_is_a_fault_and_the_others_are_safe(bool atShutdown)
    {
        FakeBoard broken = new();
        using Controller controller = Rig.Create().Add(broken).Add(_board).Started();
        Assert.NotEqual(0UL, _board.Outputs);
        broken.OnSafe = () => throw new IOException("No answer.");

        if (atShutdown)
        {
            controller.Shutdown();
        }
        else
        {
            await Assert.ThrowsAsync<ControllerException>(() => controller.SetModeAsync(ControllerMode.Stop));
        }

        ControllerException fault = await Assert.ThrowsAsync<ControllerException>(() => controller.Completion.WaitAsync(Rig.Patience));
        Assert.EndsWith("No answer. Some outputs could NOT be made safe.", fault.Message);
        Assert.Equal((0UL, true), (_board.Outputs, _board.IsDisposed));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public async Task A_driver_that_hangs_keeps_neither_the_others_from_being_safe_nor_the_controller_from_ending(int stallSeconds)
    {
        TaskCompletionSource free = new();
        FakeBoard hanging = new();
        using Controller controller = Rig.Create(Rig.Quiet with { StallTimeout = TimeSpan.FromSeconds(stallSeconds) }).Add(hanging).Add(_board).Started();
        Assert.NotEqual(0UL, _board.Outputs);
        hanging.OnSafe = free.Task.Wait;

        await Task.Run(controller.Shutdown).WaitAsync(Rig.Patience);
        free.SetResult();

        ControllerException fault = await Assert.ThrowsAsync<ControllerException>(() => controller.Completion);
        Assert.EndsWith("The driver FakeBoard hangs while it makes its outputs safe. Some outputs could NOT be made safe.", fault.Message);
        Assert.Equal((0UL, true), (_board.Outputs, _board.IsDisposed));
    }

    [Fact]
    public async Task An_exception_in_a_cycle_ends_the_controller_in_the_safe_state()
    {
        using Controller controller = Rig.Create().Add(_board).Started();
        InvalidOperationException cause = new("The sensor is gone.");

        controller.BeforeScan += () => throw cause;

        ControllerException fault = await Assert.ThrowsAsync<ControllerException>(() => controller.Completion.WaitAsync(Rig.Patience));
        Assert.Same(cause, fault.InnerException);
        Assert.Equal((0UL, ControllerMode.Stop, 0UL), (_board.Outputs, controller.Snapshot().Mode, controller.Snapshot().Image.Q));
        Assert.True(controller.Log.Says(EventSeverity.Error, "The sensor is gone."));
    }

    [Fact]
    public async Task A_stalled_scan_is_made_safe_from_outside_and_answers_those_who_wait()
    {
        using ManualResetEventSlim stuck = new();
        using Controller controller = Rig.Create(Rig.Quiet with { StallTimeout = TimeSpan.FromSeconds(2) }).Add(_board).Started();
        Assert.NotEqual(0UL, _board.Outputs);

        Thread? scanThread = null;
        Task request = controller.InvokeAsync(() =>
        {
            scanThread = Thread.CurrentThread;
            stuck.Wait();
        });

        Assert.Contains("stalled", (await Assert.ThrowsAsync<ControllerException>(() => controller.Completion.WaitAsync(Rig.Patience))).Message);
        await Assert.ThrowsAsync<ControllerException>(() => request);
        long writes = _board.Writes;
        stuck.Set();
        Assert.True(scanThread!.Join(Rig.Patience));
        Assert.Equal((0UL, writes), (_board.Outputs, _board.Writes));
    }

    [Fact]
    public void A_write_that_was_under_way_when_the_watchdog_struck_does_not_stand()
    {
        using Controller controller = Rig.Create();
        DriverSet drivers = new(controller.Log);
        drivers.Add(_board);
        drivers.Open(driver => driver.Open(controller));
        _board.OnWrite = drivers.Trip;

        drivers.WriteOutputs(new ProcessImage { Q = 0xFF });

        Assert.Equal((1, 0UL), (_board.Writes, _board.Outputs));
    }

    [Theory]
    [InlineData(false, @"^\.+V$")]
    [InlineData(true, @"^\.+$")]
    public async Task The_hardware_watchdog_is_fed_and_is_disarmed_only_by_a_clean_end(bool fail, string written)
    {
        using TemporaryFolder folder = new();
        string device = folder.Write("watchdog", "");
        using Controller controller = Rig.Create(Rig.Quiet with { HardwareWatchdog = device }).Started();
        await Rig.UntilAsync(() => new FileInfo(device).Length > 0);

        controller.AfterScan += fail ? () => throw new IOException() : controller.Shutdown;

        await Rig.UntilAsync(() => controller.Completion.IsCompleted);
        Assert.Matches(written, File.ReadAllText(device));
    }

    [Fact]
    public async Task A_hung_scan_starves_the_hardware_watchdog()
    {
        using TemporaryFolder folder = new();
        string device = folder.Write("watchdog", "");
        using Controller controller = Rig.Create(Rig.Quiet with { HardwareWatchdog = device }).Started();

        long fedWhileHung = await controller.InvokeAsync(() =>
        {
            long before = new FileInfo(device).Length;
            Thread.Sleep(1200);
            return new FileInfo(device).Length - before;
        });

        // One feed may still be owed for the cycles before the hang; feeding on would make it four.
        Assert.InRange(fedWhileHung, 0, 1);
    }

    [Fact]
    public void A_missing_watchdog_device_is_a_start_up_error()
    {
        using TemporaryFolder folder = new();
        using Controller controller = Rig.Create(Rig.Quiet with { HardwareWatchdog = folder["watchdog"] });
        Assert.Contains("dtparam=watchdog=on", Assert.Throws<ControllerException>(() => controller.Start()).Message);
    }

    [LinuxTheory]
    [InlineData(false, true, "READY=1 WATCHDOG=1")]
    [InlineData(true, true, "READY=1 WATCHDOG=1")]
    [InlineData(false, false, "READY=1")]
    public void Systemd_hears_of_readiness_and_its_watchdog_is_fed_if_it_is_ours(bool isAbstract, bool ours, string expected)
    {
        using TemporaryFolder folder = new();
        using Socket systemd = new(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        systemd.Bind(new UnixDomainSocketEndPoint((isAbstract ? "\0" : "") + folder["notify"]));
        Dictionary<string, string> environment = new()
        {
            ["NOTIFY_SOCKET"] = (isAbstract ? "@" : "") + folder["notify"],
            ["WATCHDOG_USEC"] = "2000000",
            ["WATCHDOG_PID"] = $"{Environment.ProcessId + (ours ? 0 : 1)}",
        };

        SystemdNotifier notifier = SystemdNotifier.Open(environment.GetValueOrDefault, new ControllerLog(null))!;
        notifier.Ready();
        notifier.Feed();
        notifier.Close(disarm: true);

        (List<string> messages, byte[] buffer) = ([], new byte[100]);
        while (systemd.Available > 0)
        {
            messages.Add(Encoding.ASCII.GetString(buffer, 0, systemd.Receive(buffer)));
        }

        Assert.Equal(expected, string.Join(' ', messages));
        Assert.True(!ours || notifier.FeedPeriod <= TimeSpan.FromSeconds(1));
    }

    private sealed class LinuxTheoryAttribute : TheoryAttribute
    {
        public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Only Linux has systemd.";
    }
}
