using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace LogoGen.SystemTests.Deployment;

[CollectionDefinition(nameof(BareSystem))]
public sealed class OneBareSystem : ICollectionFixture<BareSystem>;

/// <summary>What the tests on the bare system share.</summary>
[Collection(nameof(BareSystem))]
public abstract class ConveyorTests(BareSystem board)
{
    protected const int Belt = 17, Beat = 18, Fan = 22, Lamp = 27;

    /// <summary>Copies of the releases on the board, which save a test the time of the way there.</summary>
    protected const string Next = "/srv/next", Twin = "/srv/twin";

    protected BareSystem Board => board;

    protected JsonElement Status => JsonDocument.Parse(Board.Logogen("status --json").Succeeds()).RootElement[0];

    protected int Release => Status.GetProperty("release").GetInt32();

    /// <summary>Reads on until a line with a text has come.</summary>
    protected static void AwaitLine(Process deploy, string text)
    {
        List<string> lines = [];
        while (lines is [] || !lines[^1].Contains(text, StringComparison.Ordinal))
        {
            lines.Add(deploy.StandardOutput.ReadLine() ?? throw new IOException($"No line has '{text}':\n{string.Join('\n', lines)}"));
        }
    }

    /// <summary>The first release is installed, the belt runs, three parts are counted and saved, and the lines are watched.</summary>
    protected void StartConveyor() => Board.Reach("conveyor", () =>
    {
        Board.Logogen($"deploy '{Releases.First}' --trial 0s").Succeeds();
        Board.Copy(Releases.Next, Next);
        Board.Copy(Releases.Twin, Twin);
        Board.Run("plant press_start; plant pulse 3; sleep 1.5; sync; plant watch");
    });

    protected int EndPulses() => int.Parse(Board.Run("plant end_pulses"), CultureInfo.InvariantCulture);

    protected string Level(int line) => Board.Run($"plant level {line}");

    private protected LineTrace ReadTrace() => new(Board.Run("plant seen"));

    /// <summary>The belt has been on all the time, and one process after another has had Beat, each going on from the last scan before.</summary>
    private protected LineTrace AssertUnbroken(int processes)
    {
        LineTrace trace = ReadTrace();
        Assert.Equal("1", trace.Of(Belt));
        Assert.Equal(0, trace.MissedBeatsOn(Beat));
        Assert.Equal(processes, trace.TurnsOn(Beat).Count);
        return trace;
    }
}
