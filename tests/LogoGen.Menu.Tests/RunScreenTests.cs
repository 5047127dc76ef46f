namespace LogoGen.Menu.Tests;

public class RunScreenTests
{
    private const string Terminals = "Q8 = I1\nQ12 = I15\nM24 = I24\nAQ2 = AI3\n";
    private const string Messages = """
        B1 Delay = OnDelay(I9, T: 30s)
        Q1 = Delay
        Low = Message(I1, Priority: 1, Text: ["Low", "{Delay.T}"])
        High = Message(I2, Priority: 9, Ack: true, Text: "High")
        Middle = Message(I3, Priority: 5, Text: "Middle")
        """;

    // 0BA4 manual 3.6.6, whose example has I1, I15, Q8 and Q12 high.
    [Fact]
    public void The_screens_of_0BA4_come_in_the_order_of_its_manual()
    {
        using Cabinet cabinet = new("series 0BA4\n" + Terminals);
        (cabinet["I1"], cabinet["I15"], cabinet["AI3"]) = (1, 1, 657);

        Assert.Equal(" Mo 09:00| 2026-07-06", cabinet.Press(""));
        Assert.Equal("I:|0. █23456789|1.01234█6789|2.01234", cabinet.Press("RIGHT"));
        Assert.Equal("Q:|0. 1234567█9|1.01█3456", cabinet.Press("RIGHT"));
        Assert.Equal("M:|0. 123456789|1.0123456789|2.01234", cabinet.Press("RIGHT"));
        Assert.StartsWith("ESC+Key", cabinet.Press("RIGHT"));
        Assert.Equal("AI:|1: 000000|2: 000000|3: 000657", cabinet.Press("RIGHT"));
        Assert.Equal("AQ:|1: 000000|2: 000657", cabinet.Press("LEFT*6"));
    }

    // 0BA8 manual 3.7.6 numbers them: I is 1/9, Q is 2/9 and AI is 3/9.
    [Fact]
    public void A_LOGO_8_has_nine_screens_after_the_clock()
    {
        using Cabinet cabinet = new(Terminals);
        (cabinet["AI2"], cabinet["AI3"]) = (-312, 657);

        string[] titles = [.. Enumerable.Range(0, 9).Select(_ => cabinet.Press("RIGHT").Split('|')[0].Replace(" ", ""))];

        Assert.Equal(["I:1/9", "Q:2/9", "AI:3/9", "AI:4/9", "AQ:5/9", "AQ:6/9", "M:7/9", "M:8/9", "ESC+Key9/9"], titles);
        Assert.Equal("AI:          3/9|1: 000000|2: -00312|3: 000657|4: 000000|5: 000000", cabinet.Press("RIGHT*4"));
    }

    [Fact]
    public void A_display_of_two_rows_has_every_terminal_on_some_screen()
    {
        using Cabinet cabinet = new("series Unlimited\nQ1 = I40", seat: new Seat("the LCD") { Rows = 2 });
        cabinet["I40"] = 1;

        Assert.EndsWith("|40+█", cabinet.Press("RIGHT*5"));
        Assert.Equal(2, cabinet.Screen.Lines.Count);
    }

    [Fact]
    public void Messages_take_over_by_their_priority_and_down_leads_through_them_to_the_screens()
    {
        using Cabinet cabinet = new(Messages);
        cabinet.Press("RIGHT");

        cabinet["I1"] = 1;
        Assert.Equal("Low|30:00s", cabinet.Press(""));
        cabinet["I2"] = 1;
        Assert.Equal("High", cabinet.Press(""));
        Assert.Equal("Low|30:00s", cabinet.Press("DOWN"));
        Assert.StartsWith("I:", cabinet.Press("DOWN"));
        Assert.Equal("Low|30:00s", cabinet.Press("UP"));
        Assert.StartsWith("I:", cabinet.Press("DOWN"));

        cabinet["I3"] = 1;
        Assert.Equal("High", cabinet.Press(""));
        Assert.Equal("Middle", cabinet.Press("DOWN"));
    }

    [Fact]
    public void The_highest_message_comes_back_with_a_lower_one_that_takes_the_place_of_another()
    {
        using Cabinet cabinet = new(Messages + "\nLowest = Message(I4, Priority: 0, Text: \"Lowest\")");
        (cabinet["I1"], cabinet["I2"], cabinet["I3"]) = (1, 1, 1);
        Assert.StartsWith(" Mo", cabinet.Press("DOWN*3"));

        (cabinet["I3"], cabinet["I4"]) = (0, 1);

        Assert.Equal("High", cabinet.Press(""));
    }

    [Theory]
    [InlineData("DOWN")]
    [InlineData("DOWN DOWN")]
    [InlineData("DOWN ESC")]
    public void The_highest_message_comes_back_after_two_minutes(string keys)
    {
        using Cabinet cabinet = new(Messages, options: new MenuOptions { AdministratorPassword = "A" });
        (cabinet["I1"], cabinet["I2"]) = (1, 1);
        Assert.NotEqual("High", cabinet.Press(keys));

        cabinet.Time.Advance(TimeSpan.FromMinutes(2));

        Assert.Equal("High", cabinet.Screen.ToString().TrimEnd());
    }

    [Theory]
    [InlineData("DOWN", "00:12h")]
    [InlineData("DOWN DOWN", "00:12m")]
    public void A_message_shows_all_of_a_time_that_was_entered_in_a_finer_base(string turns, string shown)
    {
        using TemporaryFolder state = new();
        using Cabinet cabinet = new("B1 = OnDelay(I1, T: 12h)\nQ1 = B1\nNote = Message(I2, Text: \"{B1.T}\")", state.Path);
        cabinet["I2"] = 1;

        Assert.Equal(shown, cabinet.Press($"LONG-ESC OK LEFT {turns} OK ESC"));
    }

    [Fact]
    public void Ok_acknowledges_only_the_message_that_was_on_the_screen()
    {
        using Cabinet cabinet = new(Messages);
        cabinet["I1"] = 1;
        cabinet.Press("");
        (cabinet["I2"], cabinet["I2"]) = (1, 0);

        Assert.StartsWith("High", PressUnseen(cabinet, MenuKey.Ok));
        Assert.Equal("Low|30:00s", cabinet.Press("OK"));
        Assert.Contains("The administrator at the LCD acknowledged High.", cabinet.Log);
    }

    [Fact]
    public void An_operator_changes_a_parameter_of_a_message_after_a_long_escape()
    {
        using Cabinet cabinet = new(Messages, options: new MenuOptions { AdministratorPassword = "A" });
        cabinet["I1"] = 1;

        Assert.Equal("Delay        1/1|>T  =30:00s", cabinet.Press("LONG-ESC"));
        cabinet.Press("OK UP OK");

        Assert.Equal(TimeSpan.FromSeconds(40).Ticks, cabinet["Delay.T"]);
        Assert.Contains("The operator at the LCD set Delay.T from 30s to 40s.", cabinet.Log);
    }

    [Fact]
    public void A_parameter_is_not_set_once_its_message_has_gone()
    {
        using Cabinet cabinet = new(Messages, options: new MenuOptions { AdministratorPassword = "A" });
        cabinet["I1"] = 1;
        cabinet.Press("LONG-ESC OK UP");
        cabinet["I1"] = 0;

        Assert.Equal("Not done.", cabinet.Press("OK"));
        Assert.Equal(TimeSpan.FromSeconds(30).Ticks, cabinet["Delay.T"]);
    }

    [Fact]
    public void A_menu_that_is_left_open_closes_so_that_it_hides_no_alarm()
    {
        using Cabinet cabinet = new(Messages);
        cabinet.Press("ESC");
        cabinet["I2"] = 1;
        Assert.StartsWith(">Stop", cabinet.Press(""));

        cabinet.Time.Advance(TimeSpan.FromMinutes(2));

        Assert.Equal("High", cabinet.Press(""));
    }

    [Theory]
    [InlineData("Input DI", "I:")]
    [InlineData("Menu", ">Stop")]
    public void The_start_screen_is_kept_and_gives_way_to_a_message(string choice, string shown)
    {
        using TemporaryFolder state = new();
        using (Cabinet first = new(Messages, state.Path))
        {
            first.Press("ESC");
            first.Choose("Setup", "Start Screen", choice);
        }

        using Cabinet second = new(Messages, state.Path);
        Assert.StartsWith(shown, second.Press(""));
        second["I3"] = 1;
        Assert.Equal("Middle", second.Press(""));
    }

    [Fact]
    public void The_backlight_follows_the_keys_the_setting_the_flags_and_the_faults()
    {
        using TemporaryFolder state = new();
        using Cabinet cabinet = new("M28 = I1", state.Path);
        Assert.Equal(Backlight.White, cabinet.Screen.Backlight);
        cabinet.Time.Advance(TimeSpan.FromSeconds(30));
        Assert.Equal(Backlight.Off, cabinet.Screen.Backlight);

        cabinet.Press("ESC");
        cabinet.Choose("Setup", "LCD", "Backlight", "Always On");
        cabinet.Press("ESC ESC");
        cabinet.Choose("Diagnostics", "Fault Alert", "On");
        cabinet.Time.Advance(TimeSpan.FromHours(1));
        Assert.Equal(Backlight.White, cabinet.Screen.Backlight);

        cabinet["I1"] = 1;
        Assert.Equal(Backlight.Amber, cabinet.Screen.Backlight);
        cabinet.Controller.Faults.Watch(() => ControllerFaults.DeviceFailed);
        Assert.Equal(Backlight.Red, cabinet.Screen.Backlight);
    }

    private static string PressUnseen(Cabinet cabinet, MenuKey key) => cabinet.Session.PressAsync(key).Result.ToString();
}
