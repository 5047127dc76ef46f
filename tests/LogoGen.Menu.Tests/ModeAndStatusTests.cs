namespace LogoGen.Menu.Tests;

public class ModeAndStatusTests
{
    [Theory]
    [InlineData("0BA4", " Stop Prg|>No| Yes", "DOWN", ">Program..| Card..| Clock..| Start")]
    [InlineData("0BA8", " Stop Prg| Yes   >No", "LEFT", ">Start| Program| Setup| Network| Diagnostics| Card")]
    public void Stop_and_start_ask_first(string series, string question, string toYes, string mainMenu)
    {
        using Cabinet cabinet = new($"series {series}\nQ1 = hi");

        Assert.Equal(question, cabinet.Press("ESC OK"));
        Assert.StartsWith(">Stop", cabinet.Press("OK"));
        Assert.Equal(ControllerMode.Run, cabinet.Controller.Mode);

        Assert.Equal(mainMenu, cabinet.Press($"OK {toYes} OK"));
        Assert.Equal((ControllerMode.Stop, 0), (cabinet.Controller.Mode, cabinet["Q1"]));

        Assert.StartsWith(" Start Prg", cabinet.Choose("Start"));
        Assert.StartsWith(" Mo 09:00", cabinet.Press($"{toYes} OK"));
        Assert.Equal(1, cabinet["Q1"]);
        Assert.Contains("The administrator at the LCD switched to STOP.", cabinet.Log);
    }

    // The first item is Stop in one mode and Start in the other.
    [Fact]
    public async Task A_key_for_a_question_that_has_gone_with_the_mode_does_nothing()
    {
        using Cabinet cabinet = new("Q1 = hi");
        cabinet.Press("ESC OK LEFT");
        await cabinet.Controller.SetModeAsync(ControllerMode.Stop);

        Assert.StartsWith(">Start", (await cabinet.Session.PressAsync(MenuKey.Ok)).ToString());
        Assert.Equal(ControllerMode.Stop, cabinet.Controller.Mode);
    }

    [Fact]
    public void The_name_the_links_the_faults_and_the_events_can_be_read()
    {
        using Cabinet cabinet = new("program PumpHouse\nQ1 = I1");
        cabinet.Controller.Faults.WatchLink(() => new LinkState("Shed", IsUp: true));
        cabinet.Controller.Faults.WatchLink(() => new LinkState("Relays", IsUp: false));
        cabinet.Controller.Faults.Watch(() => ControllerFaults.StorageFull);
        cabinet.Controller.Log.Write(EventSeverity.Error, "test", string.Join(' ', Enumerable.Range(1, 7).Select(line => $"{line}_______________")));
        cabinet.Press("ESC");

        Assert.Equal("Prg Name|PumpHouse", cabinet.Choose("Program", "Prog Name"));
        cabinet.Press("ESC ESC");
        Assert.Equal("Links|DOWN: Relays|OK: Shed", cabinet.Choose("Network", "Links"));
        cabinet.Press("ESC ESC");
        Assert.Equal("Hardware|The disk is full", cabinet.Choose("Diagnostics", "Hardware"));
        cabinet.Press("ESC");
        Assert.Matches(@"^\d\d-\d\d \d\d:\d\d! +v\|1_+\|", cabinet.Choose("Event Log"));
        Assert.Matches(@"!\|3_+\|.*\|7_+$", cabinet.Press("DOWN*9"));
        Assert.EndsWith("|RUN", cabinet.Press("LEFT LEFT"));
    }

    [Fact]
    public void The_circuit_is_read_from_an_output_to_the_inputs_and_cannot_be_changed_on_a_board()
    {
        using Cabinet cabinet = new("series 0BA4\nB1 = Or(I1, !I2)\nB2 = OffDelay(B1, T: 12m)\nQ1 Lamp = B2\nQ4 = I1 & hi");
        cabinet.Press("ESC");

        Assert.Equal("Lamp|   B2-Q1", cabinet.Choose("More..", "View Prg"));
        Assert.Equal("   B1-|B2|    R-|OffD|  Par-|→Q1", cabinet.Press("LEFT LEFT"));
        Assert.Equal("   I1-|B1|   I2o|>=1|  In3-|→B2|  In4-|", cabinet.Press("LEFT"));
        Assert.Equal("Change it|with logogen|edit", cabinet.Press("OK"));
        Assert.StartsWith("   I1-|#1|   hi-|&|", cabinet.Press("ESC RIGHT*5 DOWN LEFT LEFT"));
    }
}
