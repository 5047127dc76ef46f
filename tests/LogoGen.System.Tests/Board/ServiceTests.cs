namespace LogoGen.SystemTests.Board;

/// <summary>The sample's unit file under this machine's systemd, which boots an emulated board with a real gpiochip.</summary>
[Collection("Boards")]
public class ServiceTests
{
    private static readonly string Unit = Repository.PathOf("samples/RaspberryPi/sump.service");

    private static readonly Lazy<Transcript> Board = new(() => EmulatedBoard.BootPc("systemd.sh", $$"""
        install -D '{{Binaries.Sample("linux-x64")}}' opt/sump/sump
        cp '{{Unit}}' .
        rm lib/libc.so.6 lib/libm.so.6 lib/ld-* lib64/*
        programs=$(ls /usr/lib/systemd/systemd /usr/lib/systemd/systemd-executor /usr/bin/systemctl 2>/dev/null || true)
        cp -L --parents $({ echo "$programs"; ldd $programs opt/sump/sump | grep -oP '\s\K/\S+'; } | sort -u) .
        """));

    [Fact]
    public void It_runs_in_real_time_without_root_and_feeds_the_watchdog() =>
        Assert.Matches(@"^exit 0\nrestarts 0\nUid:\s+[1-9].*\npriority 81\n$", Board.Value["start"]);

    [Theory]
    [InlineData("KILL", "signal")]
    [InlineData("STOP", "watchdog")]
    public void The_outputs_of_a_killed_or_hung_process_are_made_safe_before_it_restarts(string signal, string result) =>
        Assert.Equal($"result {result}\n17: 1\n27: 0\npumps again: 0\n", Board.Value[signal]);

    [Fact]
    public void It_stops_cleanly() => Assert.StartsWith("result success\n", Board.Value["stop"]);

    [Fact]
    public void The_manual_shows_this_unit_file() =>
        Assert.Contains(File.ReadAllText(Unit), File.ReadAllText(Repository.PathOf("docs/service-by-hand.md")));
}
