namespace LogoGen.Menu.Tests;

public sealed class ClockTests : IDisposable
{
    private const string Program = "Q1 = WeeklyTimer(On1: 10:00, Off1: 11:00)";
    private const string Earlier = "series 0BA4\n" + Program;

    private readonly TemporaryFolder _state = new();

    public void Dispose() => _state.Dispose();

    // 0BA4 manual 5.2, with the date of its picture, which was a Monday.
    [Fact]
    public void The_clock_is_set_from_the_day_of_the_week_on_and_found_after_a_restart()
    {
        using (Cabinet cabinet = new(Earlier, _state.Path))
        {
            Assert.Equal("Set Clock|Mo 09:00|YYYY-MM-DD|2026-07-06", cabinet.Press("ESC DOWN DOWN OK"));
            Assert.Equal("Set Clock|Tu 09:00|YYYY-MM-DD|2026-07-07", cabinet.Press("UP"));
            cabinet.Press("RIGHT UP RIGHT DOWN*4 RIGHT UP*3");
            Assert.Equal("Set Clock|Mo 15:30|YYYY-MM-DD|2003-01-27", cabinet.Press("RIGHT*2 DOWN*2 RIGHT DOWN*3 RIGHT*2 DOWN*6 RIGHT UP*2"));

            Assert.Equal(" Mo 15:30| 2003-01-27", cabinet.Press("OK ESC"));
            Assert.Contains("The clock was set to 2003-01-27 15:30:00 by the administrator at the LCD", cabinet.Log);
        }

        using Cabinet restarted = new(Earlier, _state.Path);
        Assert.Matches(@"^ Mo 15:(29|30)\| 2003-01-27$", restarted.Press(""));
    }

    [Fact]
    public void A_date_that_does_not_exist_is_refused_and_looking_at_the_clock_leaves_it_alone()
    {
        using Cabinet cabinet = new(Earlier, _state.Path);

        Assert.Equal("No such date|or time", cabinet.Press("ESC DOWN DOWN OK LEFT*2 UP*3 OK"));
        Assert.EndsWith(">Set Clock| Prg Name", cabinet.Press("ESC DOWN*3 OK"));
        Assert.Equal(TimeSpan.Zero, cabinet.Controller.Clock.Offset);
    }

    [Fact]
    public void Summer_time_moves_the_clock_for_the_program_too_and_is_kept()
    {
        using (Cabinet cabinet = new(Program, _state.Path))
        {
            cabinet.Press("ESC");
            cabinet.Choose("Setup", "Clock", "S/W Time", "EU");

            Assert.Equal(1, cabinet.AfterNextCycle("Q1"));
            Assert.Contains("The administrator at the LCD set the summer time to EU.", cabinet.Log);
        }

        using Cabinet restarted = new(Program, _state.Path);
        Assert.Equal(" Mo 10:00| 2026-07-06", restarted.Press(""));
        restarted.Press("ESC");
        restarted.Choose("Setup", "Clock", "S/W Time", "As built");
        Assert.Equal(0, restarted.AfterNextCycle("Q1"));
    }

    // 0BA4 manual 3.6.12: from 31 March to 1 November, by 120 minutes.
    [Fact]
    public void A_summer_time_of_ones_own_is_entered_as_in_the_manual()
    {
        using Cabinet cabinet = new(Earlier, _state.Path);
        cabinet.Press("ESC OK DOWN OK");

        Assert.Equal(">On| Off|S/W Time:| As built", cabinet.Choose("Clock..", "S/W Time"));
        Assert.Equal("    MM-DD|+ : 01-01|- : 01-01|d = 000min", cabinet.Choose("On", ".."));
        Assert.StartsWith("Allowed:", cabinet.Press("OK"));
        Assert.Equal("    MM-DD|+ : 03-31|- : 11-01|d = 120min", cabinet.Press("ESC RIGHT UP*2 RIGHT UP*3 RIGHT*2 UP RIGHT*4 UP RIGHT UP*2"));
        Assert.Equal(">On| Off|S/W Time:| On→..", cabinet.Press("OK"));
        Assert.Equal(TimeSpan.FromHours(3), cabinet.Controller.TimeZone.GetUtcOffset(new DateTime(2026, 7, 6, 8, 0, 0, DateTimeKind.Utc)));
    }
}
