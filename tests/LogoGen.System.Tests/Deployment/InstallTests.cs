using System.Text.Json;
using LogoGen.SystemTests.Board;

namespace LogoGen.SystemTests.Deployment;

public class InstallTests(BareSystem board) : ConveyorTests(board)
{
    [Fact]
    public void One_command_takes_a_program_file_to_a_bare_system_where_it_runs_without_root()
    {
        Board.MakeBare();
        Assert.Contains("No program has been deployed", Board.Logogen("status").Error);

        string output = Board.Logogen($"deploy '{Releases.NextSource}' --trial 4s").Succeeds();
        Assert.Contains("Line will be installed as the service line", output);
        Assert.Contains("Release 1 is confirmed", output);
        Assert.Equal("1", Level(Fan));
        Assert.Matches(@"^Uid:\s+[1-9]", Board.Run("grep Uid /proc/$(systemctl show --value -p MainPID line)/status"));
        Assert.DoesNotContain("logogen", Board.Run("ls /var/tmp"));

        JsonElement status = Status;
        Assert.Equal("run", status.GetProperty("mode").GetString());
        Assert.Equal(10_000, status.GetProperty("cycles").GetProperty("periodMicroseconds").GetInt32());
        Assert.False(status.GetProperty("clock").GetProperty("synchronized").GetBoolean());
        Assert.Matches(@"(?s)^line: Line, release 1 of .*Mode +RUN.*not synchronised.*Link .*temperature.*: up", Board.Logogen("status").Succeeds());
        Assert.Matches(@"(?s)line\[\d+\]: .*RUN.*Release 1 is confirmed", Board.Logogen("logs").Succeeds());
    }

    [Fact]
    public void The_executable_installs_itself_where_there_is_no_network()
    {
        Board.MakeBare();
        Board.Copy(Releases.First, "/opt/card/line");
        Assert.Contains("This takes root", Board.Try("sudo -u pi /opt/card/line --install").Error);

        Board.Run("/opt/card/line --install --trial 0s </dev/null; rm -r /opt/card");
        Board.Run("systemctl restart line; plant press_start");
        Assert.Equal("1", Level(Belt));
    }

    [Fact]
    public void A_project_runs_beside_another_program_under_a_name_of_its_own()
    {
        StartConveyor();
        using TemporaryFolder project = Packages.NewProject("LogoGen", "LogoGen.Gpio");
        project.Write("Horn.logo", "program Horn\nQ1 = !I1\n");
        project.Write("Horn.board", "device Pi = Gpio()\nI1 from Pi.GPIO20\nQ1 to Pi.GPIO21\n");
        project.Write("Program.cs", "return new App.HornBoard().Run(args);\n");

        Board.Logogen($"deploy '{project.Path}' --name horn --trial 0s").Succeeds();
        Assert.Equal("1", Level(21));
        Assert.Matches(@"(?s)^horn: Horn, .*\nline: Line, ", Board.Logogen("status").Succeeds());
        Assert.Contains("Choose one with --name", Board.Try("/opt/logogen/horn/program --rollback").Error);
        Assert.Contains("which the service line drives", Board.Try($"{Twin} --install --name second").Error);
        AssertUnbroken(processes: 1);
    }

    [Fact]
    public void Several_boards_are_updated_up_to_the_first_failure()
    {
        StartConveyor();
        string dead = $"pi@127.0.0.1:{BareSystem.FreePort()}";

        ShellResult result = Board.Logogen($"deploy '{Releases.First}' --trial 0s --to {Board.Address} --to {dead}");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("runs this very executable already", result.Output);
        Assert.Contains($"no connection to {dead}", result.Error);
        Assert.Contains($"left alone: {Board.Address}", result.Error);
    }

    [Fact]
    public void A_board_with_another_host_key_gets_nothing()
    {
        Board.MakeBare();
        string known = File.ReadAllText(Board.KnownHosts);
        File.WriteAllText(Board.KnownHosts, $"board {File.ReadAllText(Path.Combine(Emulator.Files, "key.pub"))}");
        ShellResult result = Board.Logogen($"deploy '{Releases.First}' --yes");
        File.WriteAllText(Board.KnownHosts, known);

        Assert.Contains("Host key verification failed", result.Error);
        Assert.Equal(1, result.ExitCode);
        Assert.DoesNotContain("logogen", Board.Try("ls /opt /var/tmp").Output);
    }

    [Fact]
    public void Release_one_point_zero_is_replaced_by_a_safe_restart_that_keeps_its_count_and_can_be_gone_back_to()
    {
        Board.MakeBare();
        Board.Copy(Compatibility.Release.PublishSump(), "/opt/sump/sump");
        Board.Copy($"{Compatibility.Release.Source}/samples/RaspberryPi/sump.service", "/etc/systemd/system/sump.service");
        Board.Run("""
            chmod 644 /etc/systemd/system/sump.service
            systemd-sysusers --inline 'g gpio -'
            chgrp gpio /dev/gpiochip*
            chmod 660 /dev/gpiochip*
            systemctl enable --now sump
            plant set_inputs down '16 6 5'
            plant await test -s /var/lib/sump/state.a
            """);
        string sample = Binaries.Sample("linux-x64");

        ShellResult asked = Board.Logogen($"deploy '{sample}'");
        Assert.Matches("Keep their state: +Starts\n(?s:.*)It cannot be swapped in RUN. The service was installed by hand", asked.Output);
        Assert.Equal(1, asked.ExitCode);

        Board.Logogen($"deploy '{sample}' --yes --trial 1s").Succeeds();
        Assert.Equal(1, Release);
        string another = Board.Logogen($"deploy '{Releases.First}' --dry-run").Succeeds();
        Assert.Matches(@"This replaces Sump by a program of another name.*\nThe count of Starts, [1-9]\d*, is dropped", another);

        Board.Logogen("rollback --yes").Succeeds();
        Assert.Equal("/opt/sump/sump", Board.Run("readlink /proc/$(systemctl show --value -p MainPID sump)/exe"));
    }
}
