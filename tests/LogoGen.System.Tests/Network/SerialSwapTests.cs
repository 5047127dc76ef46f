namespace LogoGen.SystemTests.Network;

/// <summary>Real processes without systemd, and pymodbus on a pseudo-terminal, which only one of them may have open at a time.</summary>
public sealed class SerialSwapTests
{
    [Fact]
    public void The_serial_port_goes_from_process_to_process_and_a_latched_relay_stays_on()
    {
        using TemporaryFolder folder = new();
        using VirtualLine line = new(baud: 9600);
        using PymodbusUnits module = PymodbusUnits.OnLine(line, 1);
        folder.Write("Pump.logo", "Held = Latch(S: I1, R: I2)\nQ1 = Held\nQ2 = I1\n");
        folder.Write("Pump.board", $"""
            controller(StallTimeout: 1m)
            device Relays = ModbusRtu("{line.Near}", Baud: 9600, Unit: 1, Timeout: 1m)
            I1..I2 from Relays.DiscreteInput0
            Q1..Q2 to Relays.Coil0
            """);
        Shell.Run($"'{Packages.Tool}' build Pump.logo -o pump", folder.Path).Succeeds();
        string command = $"'{folder["pump"]}' --state '{folder["state"]}'";
        using Peer first = new(command);
        first.Await("^Pump is running");
        foreach (int level in new[] { 1, 0 })
        {
            module.Set(1, PymodbusUnits.DiscreteInputs, 0, level);
            Peer.Eventually($"{level}", () => module.Get(1, PymodbusUnits.Coils, 1));
        }

        using Peer second = new($"{command} --take-over");
        second.Await("^Pump is running");
        using Peer third = new($"{command} --take-over");
        third.Await("^Pump is running");

        Assert.Equal([0, 0], [first.AwaitExit(), second.AwaitExit()]);
        Assert.Equal("1", module.Get(1, PymodbusUnits.Coils, 0));
        Assert.NotEqual(0, Shell.Run($"flock --nonblock '{line.Near}' true").ExitCode);
        module.Set(1, PymodbusUnits.DiscreteInputs, 1, 1);
        Peer.Eventually("0", () => module.Get(1, PymodbusUnits.Coils, 0));
    }
}
