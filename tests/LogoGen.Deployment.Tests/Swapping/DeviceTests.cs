using System.Collections.Concurrent;
using LogoGen.Modbus;

namespace LogoGen.Deployment.Tests.Swapping;

public sealed class DeviceTests : IDisposable
{
    private const string Both = "program Line\nHeld = Latch(I1, I2)\nQ1 = Held\nQ2 = Held";
    private const string OnlyFirst = "program Line\nHeld = Latch(I1, I2)\nQ1 = Held";
    private const string Remote = "program Line\ndevice Far = Modbus(\"127.0.0.1\", Port: PORT, Poll: 2ms, Timeout: 1m)\nHeld = Latch(I1, I2)\n"
        + "NI1 from Far.Link\nNI2 from Far.DiscreteInput0\nDrops = Counter(Cnt: !NI1 | !NI2, R: I1, On: 1)\nQ1 = Drops\nNQ1 = Held to Far.Coil0\n";

    private readonly TemporaryFolder _folder = new();
    private readonly ModelGateway _gateway = new();
    private readonly ConcurrentQueue<string> _coils = [];

    // The unit is asked before each request, so this notes what every write before has left.
    public DeviceTests() => Unit.Refusal = _ =>
    {
        _coils.Enqueue($"{Unit.Coils[0]}{Unit.Coils[1]}");
        return 0;
    };

    private ModelUnit Unit => _gateway[1];

    public void Dispose()
    {
        _gateway.Dispose();
        _folder.Dispose();
    }

    [LinuxFact]
    public void A_modules_relay_stays_on_and_one_that_leaves_goes_off()
    {
        using Station old = SwitchOn(OnModule(Both), "11");

        using Station next = old.SwapTo(OnModule(OnlyFirst));

        Assert.Equal(["11", "10"], CoilsSinceThen());
        next["I2"] = 1;
        Rig.Eventually(() => Unit.Coils[0] == 0);
    }

    [LinuxTheory]
    [InlineData(nameof(MessageKind.Paused))]
    [InlineData(nameof(MessageKind.Go))]
    public void After_a_failed_swap_the_old_process_drives_the_module_again(string step)
    {
        using Station old = SwitchOn(OnModule(Both), "11");

        using Station failed = old.TrySwapTo(OnModule(Both) with { Observer = kind => _ = $"{kind}" == step ? throw new ControllerException("No.") : 0 });

        Assert.Equal(1, failed.ExitCode);
        Assert.Equal(["11"], CoilsSinceThen());
        old["I2"] = 1;
        Rig.Eventually(() => Unit.Coils[0] == 0);
    }

    [LinuxFact]
    public void A_release_with_a_module_that_is_not_there_changes_nothing()
    {
        using Station old = SwitchOn(OnModule(Both), "11");
        _gateway[2].IsSilent = true;
        Setup setup = OnModule(OnlyFirst);
        ModbusModule missing = new(_gateway.Bus, 2) { Timeout = TimeSpan.FromMilliseconds(300) };

        using Station failed = old.TrySwapTo(setup with { Wire = setup.Wire + (wiring => wiring.Input("I2", missing.DiscreteInput(0))) });

        Assert.Equal(1, failed.ExitCode);
        Assert.Equal(["11"], CoilsSinceThen());
    }

    [LinuxFact]
    public void A_remote_device_sees_no_gap_in_its_output_and_the_program_none_in_its_link()
    {
        Unit.DiscreteInputs[0] = 1;
        using Station old = new(_folder.Path, OnRemote(Remote + "NQ2 = Held to Far.Coil1"));
        old.Await("NI2", 1);
        Latch(old, "11");

        using Station next = old.SwapTo(OnRemote(Remote));

        Assert.Equal(["11", "10"], CoilsSinceThen());
        Assert.Equal(0, next["Drops.Cnt"]);
    }

    [LinuxFact]
    public void A_driver_that_cannot_hand_over_takes_a_restart()
    {
        using Station old = new(_folder.Path, new Setup(Both) { Configure = controller => controller.Add(new OwnDriver()) });

        using Station failed = old.TrySwapTo(new Setup(Both));

        Assert.Contains("This change takes a restart. The driver OwnDriver", failed.Error);
        Assert.Equal(ControllerMode.Run, old.Controller.Mode);
    }

    private Setup OnModule(string program) => new(program)
    {
        Wire = wiring =>
        {
            ModbusModule module = new(_gateway.Bus, 1) { Interval = TimeSpan.FromMilliseconds(2), Timeout = Rig.Patience, ReplyTimeout = Rig.Patience };
            wiring.Output("Q1", module.Coil(0)).Input("I3", module.DiscreteInput(0));
            if (program == Both)
            {
                wiring.Output("Q2", module.Coil(1));
            }
        },
    };

    private Setup OnRemote(string program) =>
        new(program.Replace("PORT", $"{_gateway.Port}", StringComparison.Ordinal)) { Configure = controller => controller.AddService(new RemoteDevices()) };

    private Station SwitchOn(Setup setup, string coils)
    {
        Station station = new(_folder.Path, setup);
        Latch(station, coils);
        return station;
    }

    private void Latch(Station station, string coils)
    {
        station["I1"] = 1;
        Rig.Eventually(() => _coils.LastOrDefault() == coils);
        station["I1"] = 0;
        _coils.Clear();
        Rig.Eventually(() => !_coils.IsEmpty);
    }

    /// <summary>What the first two coils have been, without repeats, up to some requests from now.</summary>
    private List<string> CoilsSinceThen()
    {
        int enough = _coils.Count + 20;
        Rig.Eventually(() => _coils.Count >= enough);
        List<string> all = [.. _coils];
        return [.. all.Where((coils, index) => index == 0 || coils != all[index - 1])];
    }

    private sealed class OwnDriver : IIODriver
    {
        public void Open(Controller controller)
        {
        }

        public void ReadInputs(ProcessImage image)
        {
        }

        public void WriteOutputs(ProcessImage image)
        {
        }

        public void EnterSafeState(ProcessImage image)
        {
        }

        public void Dispose()
        {
        }
    }
}
