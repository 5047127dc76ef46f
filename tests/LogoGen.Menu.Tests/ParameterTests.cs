namespace LogoGen.Menu.Tests;

/// <summary>The screens are those of the 0BA4 manual, 5.1, and of the 0BA8 manual, 8.1.</summary>
public sealed class ParameterTests : IDisposable
{
    private const string Program = """
        B9 = OnDelay(I1, T: 60s)
        B3 = Counter(Cnt: I2, On: 1234, Off: B21)
        B1 = WeeklyTimer(Days1: [Mon, Wed, Fri], On1: 09:00, Off1: 10:00)
        B4 = OnDelay(I3, T: 1s) protected
        B21 = Amplifier(AI1) protected
        Q1 = B9 & B3 & B1 & B4
        """;

    private const string Earlier = "series 0BA4\n" + Program;

    private readonly TemporaryFolder _state = new();

    public void Dispose() => _state.Dispose();

    [Fact]
    public void The_blocks_that_are_not_protected_come_by_their_numbers_with_their_actual_values()
    {
        using Cabinet cabinet = new(Earlier);
        (cabinet["I2"], cabinet["I2"], cabinet["I2"]) = (1, 0, 1);

        Assert.Equal(">Stop| Set Param| Set Clock| Prg Name", cabinet.Press("ESC"));
        Assert.Equal("B1         1|D1 =M-W-F--|On1=09:00|Off1=10:00", cabinet.Press("DOWN OK"));
        Assert.Equal("B3|On =001234|Off→B21|Cnt=000002", cabinet.Press("DOWN*3"));
        Assert.Equal("B9|T  =60:00s|Ta =00:00s", cabinet.Press("DOWN"));
        Assert.StartsWith("B1 ", cabinet.Press("DOWN"));
    }

    [Fact]
    public void A_time_is_changed_digit_by_digit_logged_and_found_after_a_restart()
    {
        using (Cabinet cabinet = new(Earlier, _state.Path))
        {
            Assert.Equal("B9|T  =80:00s|Ta =00:00s", cabinet.Press("ESC DOWN OK UP OK UP UP"));
            Assert.Equal((new Place(1, 4), TimeSpan.FromSeconds(60).Ticks), (cabinet.Screen.Cursor!.Value, cabinet["B9.T"]));

            Assert.Equal("B9|T  =80:00s|Ta =00:00s", cabinet.Press("OK"));
            Assert.Contains("The administrator at the LCD set B9.T from 1m to 1m20s.", cabinet.Log);
        }

        using Cabinet restarted = new(Earlier, _state.Path);
        Assert.Equal(TimeSpan.FromSeconds(80).Ticks, restarted["B9.T"]);
    }

    [Fact]
    public void A_number_is_logged_with_the_decimals_that_it_is_shown_with()
    {
        using Cabinet cabinet = new("B1 = AnalogThreshold(AI1, On: 300, Off: 0, Decimals: 1)\nQ1 = B1", _state.Path);

        cabinet.Press("ESC DOWN OK OK OK OK LEFT UP OK");

        Assert.Contains("set B1.On from 30.0 to 30.1.", cabinet.Log);
    }

    [Fact]
    public void A_time_stays_in_the_base_that_it_was_entered_in()
    {
        const string Slow = "B1 = OnDelay(I1, T: 12m)\nQ1 = B1";
        using (Cabinet cabinet = new(Slow, _state.Path))
        {
            Assert.Equal("B1           1/1|>T  =12:00s| Ta =00:00s", cabinet.Press("ESC DOWN OK OK OK OK LEFT DOWN OK"));
            Assert.Equal(TimeSpan.FromSeconds(12).Ticks, cabinet["B1.T"]);
        }

        using Cabinet restarted = new(Slow, _state.Path);
        Assert.Contains("T  =12:00s", restarted.Press("ESC DOWN OK OK OK"));
    }

    [Theory]
    [InlineData("ESC DOWN OK OK OK")]
    [InlineData("LONG-ESC")]
    public void Variable_memory_counts_a_time_in_the_base_that_it_was_entered_in(string toTheTime)
    {
        using Cabinet cabinet = new(
            "B1 = OnDelay(I1, T: 12s)\nQ1 = B1\nmap B1.T at VW0\nmap B1.TimeBase at VB2\nNote = Message(I2, Text: \"{B1.T}\")", _state.Path);
        cabinet["I2"] = 1;

        cabinet.Press($"{toTheTime} OK LEFT UP OK");

        // 720 s, and 2 for minutes.
        Assert.Equal([2, 208, 2], cabinet.Controller.InvokeAsync(() => cabinet.Controller.Program.Image.V[..3].ToArray()).Await());
    }

    [Theory]
    [InlineData("OnDelay(I1, T: 1m)", "RIGHT*2 UP*6", "Allowed:|00:00m|..99:59h|m,h: ..:59")]
    [InlineData("EdgeWipingRelay(I1, TH: 1s, TL: 1s, N: 1)", "ESC DOWN*2 OK DOWN", "Allowed:|+1|..+9")]
    [InlineData("AnalogThreshold(AI1, On: 20000, Off: 0)", "LEFT UP", "Allowed:|-20000|..+20000")]
    [InlineData("YearlyTimer(On: 2026-02-28)", "LEFT UP", "Allowed:|2000-01-01|..2099-12-31")]
    [InlineData("WeeklyTimer(On1: 23:00)", "ESC DOWN OK RIGHT UP", "Allowed:|00:00..23:59|--:--")]
    public void A_value_out_of_range_is_refused_with_the_range_and_can_be_corrected(string block, string keys, string refusal)
    {
        using Cabinet cabinet = new($"B1 = {block}\nQ1 = B1", _state.Path);
        string entry = cabinet.Press($"ESC DOWN OK OK OK OK {keys}");

        Assert.Equal(refusal, cabinet.Press("OK"));
        Assert.Equal(entry, cabinet.Press("ESC"));
        Assert.DoesNotContain(" set ", cabinet.Log);
    }

    [Fact]
    public void A_value_that_does_not_go_with_another_is_refused()
    {
        using Cabinet cabinet = new("B1 = Average(I1, Ax: AI1, Period: 10s, Samples: 1000)\nAQ1 = B1", _state.Path);

        Assert.StartsWith("Not done.|B1.Samples must", cabinet.Press("ESC DOWN OK OK OK DOWN OK UP OK"));
        Assert.Equal(1000, cabinet["B1.Samples"]);
    }

    [Theory]
    [InlineData("AnalogThreshold(AI1, On: 215, Off: 0, Decimals: 1)", "OK UP LEFT UP", "On", -216, ">On =-21.6")]
    [InlineData("AnalogThreshold(AI1, On: 1, Off: 0)", "DOWN*2 OK LEFT UP*5", "Gain", 105, ">A  =+1.05")]
    [InlineData("WeeklyTimer(Days1: [Mon], On1: 06:30)", "OK LEFT UP", "Days1", 0b11, ">D1 =M-----S")]
    [InlineData("WeeklyTimer(On1: 06:30)", "DOWN OK DOWN", "On1", -1, ">On1=--:--")]
    [InlineData("WeeklyTimer(On1: 06:30)", "DOWN*2 OK UP*2", "Off1", 600, ">Off1=10:00")]
    [InlineData("YearlyTimer(On: 2026-02-28)", "OK UP", "On", 2036_02_28, ">On =2036-02-28")]
    [InlineData("YearlyTimer(On: 2026-02-28)", "DOWN*2 OK UP", "Repeat", 1, ">Repeat=Yearly")]
    [InlineData("AstronomicalClock(Latitude: 48.14, Longitude: 11.58)", "OK UP", "Latitude", -48_140_000, ">Latitu=-48.1400")]
    [InlineData("Softkey(hi)", "DOWN*2 OK UP", "Switch", 1, ">Sw =On")]
    [InlineData("HoursCounter(En: I1, MI: 100h)", "OK UP", "MI", 1100 * TimeSpan.TicksPerHour, ">MI =1100:00h")]
    public void Each_kind_of_value_is_entered_place_by_place(string block, string keys, string parameter, long value, string line)
    {
        using Cabinet cabinet = new($"B1 = {block}\nQ1 = B1", _state.Path);

        Assert.Contains(line, cabinet.Press($"ESC DOWN OK OK OK {keys} OK").Split('|'));
        Assert.Equal(value, cabinet[$"B1.{parameter}"]);
    }

    [Fact]
    public void A_value_that_is_finer_than_the_display_is_marked_and_not_rounded_by_looking_at_it()
    {
        using Cabinet cabinet = new("series 0BA6\nB1 = OnOffDelay(I1, TH: 2h30m15s, TL: 1s)\nQ1 = B1", _state.Path);

        Assert.Equal("B1|TH ~02:30h|TL =11:00s|Ta =00:00h", cabinet.Press("ESC DOWN OK OK RIGHT*5 UP OK"));
        Assert.Equal(new TimeSpan(2, 30, 15).Ticks, cabinet["B1.TH"]);
    }

    [Fact]
    public void Such_a_value_becomes_what_is_shown_once_a_digit_has_been_turned()
    {
        using Cabinet cabinet = new("B1 = OnDelay(I1, T: 2h30m15s)\nQ1 = B1", _state.Path);

        Assert.Contains(">T  =02:30h", cabinet.Press("ESC DOWN OK OK OK OK UP DOWN OK"));
        Assert.Equal(new TimeSpan(2, 30, 0).Ticks, cabinet["B1.T"]);
    }

    [Fact]
    public void A_name_gives_way_to_the_longest_values_on_the_narrowest_display()
    {
        using Cabinet cabinet = new("series 0BA7\nB1 = AstronomicalClock(Latitude: -90, Longitude: -179.5, SunriseOffset: -59m)\nQ1 = B1");

        Assert.Equal("B1         1|Lat=-90.0000|Lo=-179.5000|Zone=+00", cabinet.Press("ESC DOWN OK"));
        Assert.StartsWith("B1         2|TR+=-59:00m|TS+=+00:00s|", cabinet.Press("DOWN"));
    }

    [Fact]
    public void The_parameters_of_a_function_and_of_the_named_blocks_inside_it_are_there()
    {
        using Cabinet cabinet = new(
            "block Lag(In, T: 2m) -> (Out) {\n  Rise = OnDelay(In, T: 1s)\n  Out = OffDelay(Rise, T: T)\n}\n"
                + "B1 Left = Lag(I1)\nB2 = Lag(I2) protected\nQ1 = Left & B2",
            _state.Path);

        Assert.Equal(">B1 Left| Left.Rise", cabinet.Press("ESC DOWN OK OK"));
        Assert.Equal("Left         1/1|>T  =12:00m", cabinet.Press("OK OK UP OK"));
        Assert.Equal(TimeSpan.FromMinutes(12).Ticks, cabinet["Left.T"]);
    }

    [Fact]
    public void A_block_without_a_name_or_a_number_is_shown_and_says_why_it_cannot_be_changed()
    {
        using Cabinet cabinet = new("Q1 = OnDelay(I1, T: 5s)");

        Assert.Equal("Q1#1         1/1|>T  =05:00s| Ta =00:00s", cabinet.Press("ESC DOWN OK OK OK"));
        Assert.Equal("Block needs a|number or a name", cabinet.Press("OK"));
    }

    [Fact]
    public void Without_parameters_the_menu_says_so() =>
        Assert.Equal("No Param|Press ESC", Once("series 0BA4\nQ1 = I1", "ESC DOWN OK"));

    [Fact]
    public void A_change_that_cannot_be_kept_says_so() =>
        Assert.Equal("Done, but a|restart will|lose it", Once(Earlier, "ESC DOWN OK UP OK UP OK"));

    [Fact]
    public void An_entry_that_is_left_with_escape_or_for_two_minutes_changes_nothing()
    {
        using Cabinet cabinet = new(Earlier, _state.Path);

        Assert.Contains("60:00s", cabinet.Press("ESC DOWN OK UP OK UP ESC"));
        cabinet.Press("OK UP");
        cabinet.Time.Advance(TimeSpan.FromMinutes(2));

        Assert.StartsWith(" Mo 09:00", cabinet.Session.PressAsync(MenuKey.Ok).Await().ToString());
        Assert.Equal(TimeSpan.FromSeconds(60).Ticks, cabinet["B9.T"]);
    }

    private static string Once(string program, string keys)
    {
        using Cabinet cabinet = new(program);
        return cabinet.Press(keys);
    }
}
