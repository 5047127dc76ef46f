using System.Diagnostics;

namespace LogoGen.SystemTests.Deployment;

public class SwapTests(BareSystem board) : ConveyorTests(board)
{
    private static readonly string[] Steps = ["Hello", "Offer", "Pause", "Paused", "Ready", "State", "Restored", "Go", "Running"];

    public static TheoryData<string> DeathsOfTheMainProcess => [.. Steps.Select(step => $"old {step}"), "new Running"];

    private string MainProcess => Board.Run("systemctl show --value -p MainPID line");

    [Fact]
    public void It_shows_what_will_happen_and_drops_no_count_unasked()
    {
        StartConveyor();

        string plan = Board.Logogen($"deploy '{Releases.Next}' --dry-run").Succeeds();
        Assert.Contains("Line will take over from release 1 of the service line in RUN.", plan);
        Assert.Equal(["Boots", "Parts", "Running", "Shift", "Turns"], plan.Split('\n').Single(line => line.Contains("Keep"))[22..].Split(", ").Order());
        Assert.Matches(@"Start anew: +Hot\n +Lose their state: +Samples\n +Outputs that leave: +.*Lamp.*GPIO27", plan);
        Assert.Contains("The count of Samples, 3, is dropped.", plan);

        ShellResult unanswered = Board.Try($"{Next} --install </dev/null");
        Assert.Contains("Nothing has changed", unanswered.Error);
        Assert.Equal(1, unanswered.ExitCode);
        Assert.Equal("1", Board.Run("ls /opt/logogen/line/releases"));
        AssertUnbroken(processes: 1);

        using Process asking = Board.StartLogogenOnTerminal($"deploy '{Releases.Next}' --trial 0s");
        AwaitLine(asking, "is dropped");
        asking.StandardInput.WriteLine("y");
        AwaitLine(asking, "Release 2 is confirmed");
        asking.WaitForExit();
        Assert.Equal(0, asking.ExitCode);
    }

    [Fact]
    public void A_swap_and_its_rollback_lose_no_scan_no_edge_no_time_and_no_client()
    {
        StartConveyor();
        using Hmi hmi = new(Board);
        Board.Run("plant start_pulses");
        int shift = hmi.Shift;

        Board.Logogen($"deploy '{Releases.Next}' --yes --trial 4s").Succeeds();
        Assert.Equal(["0", "1"], [Level(Lamp), Level(Fan)]);
        Assert.Equal("1 0", ReadTrace().Of(Lamp));

        Board.Logogen("rollback").Succeeds();
        Assert.Equal(["1", "0"], [Level(Lamp), Level(Fan)]);
        Assert.Equal(1, Release);

        int sent = 3 + EndPulses();
        Assert.Equal(new Counts(Parts: sent, Turns: sent, Boots: 1), hmi.Counts);
        Assert.InRange(hmi.Shift, Math.Min(shift + 400, 9900), 9900);
        AssertUnbroken(processes: 3);
    }

    [Fact]
    public void The_old_process_runs_on_wherever_the_new_one_is_killed()
    {
        StartConveyor();
        string old = MainProcess;
        Board.Run("plant start_pulses");

        // Once it has said that it runs, it is the one process of the service, and its death is a crash like any other.
        foreach (string step in Steps[..^1])
        {
            Board.Run($$"""
                failures() { journalctl -u line | grep -c 'did not take over' || true; }
                before=$(failures)
                echo new {{step}} >/run/accident
                systemctl reload line
                for try in $(seq 100); do [ $(failures) = $before ] || exit 0; sleep 0.2; done
                exit 1
                """);
            Assert.Equal(old, MainProcess);
        }

        int sent = 3 + EndPulses();
        Assert.Equal(new Counts(Parts: sent, Turns: sent, Boots: 1), Hmi.Read(Board));
        Assert.Equal("1", ReadTrace().Of(Belt));
    }

    [Theory]
    [MemberData(nameof(DeathsOfTheMainProcess))]
    public void The_outputs_go_safe_and_the_service_comes_back_wherever_its_main_process_is_killed(string accident)
    {
        StartConveyor();

        Board.Run($"""
            echo {accident} >/run/accident
            systemctl reload line || true
            sleep 2
            plant await sh -c '[ $(systemctl show --value -p NRestarts line) = 1 ] && systemctl is-active -q line'
            """);

        // The latch is not retentive, so a belt that has been made safe stays off.
        LineTrace trace = ReadTrace();
        Assert.Matches("^1 (0|request)( 0| request)*$", trace.Of(Belt));
        Assert.Equal(trace.TurnsOn(Belt).Distinct(), trace.TurnsOn(Belt));
        Assert.Equal(new Counts(Parts: 3, Turns: 0, Boots: 2), Hmi.Read(Board));
    }

    [Fact]
    public void Another_user_cannot_take_over_and_root_only_through_the_service()
    {
        StartConveyor();
        const string TakeOver = "/opt/logogen/line/program --state /var/lib/logogen/line --take-over";

        ShellResult stranger = Board.Try($"sudo -u pi {TakeOver}"), root = Board.Try(TakeOver);

        Assert.Equal([1, 1], [stranger.ExitCode, root.ExitCode]);
        Assert.Contains("only its own user or root may", stranger.Error);
        Assert.Contains("Use --install", root.Error);
        AssertUnbroken(processes: 1);
    }
}
