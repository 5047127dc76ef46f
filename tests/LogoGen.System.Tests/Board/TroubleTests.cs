using System.Globalization;
using System.Text.RegularExpressions;

namespace LogoGen.SystemTests.Board;

/// <summary>What takes a kernel of its own: a scan that spins on the only processor, a full disk, and a real-time clock that is wrong.</summary>
[Collection("Boards")]
public class TroubleTests
{
    private static readonly Lazy<Transcript> Board = new(() => EmulatedBoard.BootPc(
        "trouble.sh", $"cp '{Binaries.Probe()}' bin; cp '{Repository.PathOf("samples/RaspberryPi/sump.service")}' ."));

    [Theory]
    [InlineData("unit", 80)]
    [InlineData("80", 79)]
    public void The_watchdog_is_above_a_spinning_scan_and_stops_it(string limit, int scanPriority)
    {
        string section = Board.Value[$"stall {limit}"];

        Assert.Contains($"processors=1\nscan={scanPriority}\nwatchdog={scanPriority + 1}\n", section);
        Assert.Contains("The scan stalled", section);
        Assert.EndsWith("8: 1 0 1\n", section);
        Assert.Equal(scanPriority < 80, section.Contains("LimitRTPRIO=81", StringComparison.Ordinal));

        // The timeout is 200 ms, and the scan would spin for 3 s. The time is the board's, which counts instructions.
        Assert.InRange(int.Parse(Regex.Match(section, @"ended=(\d+)").Groups[1].Value, CultureInfo.InvariantCulture), 200, 2000);
    }

    [Fact]
    public void A_scan_that_throws_ends_the_controller_on_one_processor() => Assert.Matches(@"(?s)^The cycle failed.*exit=1\n$", Board.Value["throw"]);

    [Fact]
    public void A_count_outlasts_another_program_on_a_full_disk() =>
        Assert.Equal("count=5\nfree=0\ncount=7\ncount=7\nstate.a state.b\n", Board.Value["full disk"]);

    [Fact]
    public void Only_a_real_time_clock_that_has_kept_the_time_silences_the_warning()
    {
        Assert.DoesNotContain("The clock may be wrong", Board.Value["clock kept"]);
        Assert.Contains("the real-time clock shows another time", Board.Value["clock lost"]);
    }
}
