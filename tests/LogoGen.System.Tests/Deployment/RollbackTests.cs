using System.Diagnostics;

namespace LogoGen.SystemTests.Deployment;

public class RollbackTests(BareSystem board) : ConveyorTests(board)
{
    private const string Folder = "/opt/logogen/line";

    [Fact]
    public void A_release_that_cannot_start_changes_nothing()
    {
        StartConveyor();
        Board.Run("rm /run/temperature");

        ShellResult result = Board.Logogen($"deploy '{Releases.Next}' --yes");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches("(?s)could not take over.*/run/temperature.*Release 2 was NOT kept. Release 1 runs.", result.Output);
        Assert.Equal("1", Board.Run($"ls {Folder}/releases"));
        Assert.Equal("1", AssertUnbroken(processes: 1).Of(Lamp));
    }

    [Theory]
    [InlineData("kill -ABRT $(systemctl show --value -p MainPID line)")]
    [InlineData("kill -STOP $(systemctl show --value -p MainPID line)")]
    [InlineData("rm /run/temperature")]
    public void A_release_that_crashes_stalls_or_loses_a_device_is_replaced_with_the_counts_as_they_are_then(string accident)
    {
        StartConveyor();
        using Process deploy = Board.Start($"{Next} --install --yes");
        AwaitLine(deploy, "Release 2 has taken over. The board watches it for 30s");

        Board.Run($"plant pulse 4; sleep 1.5; {accident}");

        AwaitLine(deploy, "Release 2 was NOT kept. Release 1 runs.");
        deploy.WaitForExit();
        Assert.Equal(1, deploy.ExitCode);
        Assert.Equal(1, Release);
        Assert.Equal(7, Hmi.Read(Board).Parts);
        Assert.Equal("0", Level(Fan));
    }

    [Theory]
    [InlineData("true", "Release 2 is confirmed", 2)]
    [InlineData("rm /run/temperature", "Release 2 was NOT kept", 1)]
    public void The_board_decides_by_itself_when_the_connection_has_dropped(string accident, string verdict, int release)
    {
        StartConveyor();
        using Process deploy = Board.StartLogogen($"deploy '{Releases.Next}' --yes --trial 10s");
        AwaitLine(deploy, "has taken over");

        Board.DropConnection();
        deploy.WaitForExit();
        Board.Run($"{accident}; plant await grep -qE 'is confirmed|NOT kept' /run/logogen/line.log");

        Assert.Equal(1, deploy.ExitCode);
        Assert.StartsWith(verdict, Status.GetProperty("latestUpdate").GetString());
        Assert.Equal(release, Release);
    }

    [Theory]
    [InlineData($"test -e {Folder}/releases/2", 1)]
    [InlineData("grep -q taken /run/logogen/line.log", 1)]
    [InlineData("grep -q 'Release 2 is confirmed' /run/logogen/line.log", 2)]
    public void A_power_cut_leaves_one_whole_release_that_starts(string moment, int release)
    {
        StartConveyor();

        Board.Run($"plant when cut_power {moment}; (sleep 1; {Twin} --install --trial 2s) </dev/null >/dev/null 2>&1 &");
        Board.AwaitBoot();

        Assert.Equal(release, Release);
        Assert.Equal(new Counts(Parts: 3, Turns: 0, Boots: 2), Hmi.Read(Board));
    }

    [Fact]
    public void A_full_disk_leaves_the_release_that_runs()
    {
        StartConveyor();
        const string Install = $"{Twin} --install --trial 12s";

        Board.Run("plant fill_disk 100000");
        Assert.Contains("could not be copied", Board.Logogen($"deploy '{Releases.Twin}'").Error);

        Assert.Contains("could not be stored, and nothing has changed", Board.Try(Install).Error);

        Board.Run("rm /ballast*");
        using Process deploy = Board.Start(Install);
        AwaitLine(deploy, "has taken over");
        Board.Run("plant fill_disk");
        AwaitLine(deploy, "Release 2 was NOT kept. Release 1 runs.");
        AssertUnbroken(processes: 3);

        Board.Run("systemctl restart line");
        Assert.Equal(1, Release);
        Assert.Equal(3, Hmi.Read(Board).Parts);
    }
}
