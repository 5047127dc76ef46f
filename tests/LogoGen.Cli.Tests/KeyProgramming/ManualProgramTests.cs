namespace LogoGen.Cli.Tests.KeyProgramming;

/// <summary>The first and second program of each manual, key by key.</summary>
public class ManualProgramTests
{
    [Fact]
    public void The_programs_of_the_0BA4_manual_are_entered_run_and_are_deleted_again()
    {
        using Trainer logo = new("series 0BA4\n");

        // 3.6.1
        Assert.Equal("No Program/Press ESC", logo.Press(""));
        Assert.Equal(">Program../ Card../ Clock../ Start", logo.Press("ESC"));
        Assert.Equal(">Edit../ Clear Prg/ Password", logo.Press("OK"));
        Assert.Equal(">Edit Prg/ Edit Name/ Memory?", logo.Press("OK"));
        Assert.Equal("     -Q1", logo.Press("OK"));

        // 3.6.3
        Assert.Equal("   Co-Q1", logo.Press("LEFT OK"));
        logo.PressUntil("DOWN", "GF");
        Assert.Contains("|&/", logo.Press("OK"));
        logo.PressUntil("DOWN", ">=1");
        Assert.Equal("  In1-|B1/  In2-|>=1/  In3-|→Q1/  In4-|", logo.Press("OK"));
        Assert.StartsWith("   Co-|B1", logo.Press("OK"));
        Assert.StartsWith("    x-|B1", logo.Press("OK"));
        Assert.StartsWith("   I1-|B1", logo.Press("DOWN OK"));
        logo.Press("OK OK DOWN DOWN OK");
        Assert.Equal("   B1-Q1", logo.Press("OK OK OK  OK OK OK"));
        Assert.Equal(">Edit../ Clear Prg/ Password", logo.Press("ESC"));
        AssertSwitchesWithEitherInput(logo.Text);

        // 3.6.4 and 3.6.6
        logo.Press("OK DOWN OK DOWN RIGHT DOWN*2 RIGHT DOWN*3 OK");
        Assert.Equal("ABC", logo.Draft.Program.Circuit.Name);
        logo.Press("ESC DOWN*3 OK");
        Assert.Equal(ControllerMode.Run, logo.Mode);

        // 3.6.7. The controller of this test still has no program, so the display is not that of RUN.
        Assert.Equal("   BN-Q1", logo.Press("ESC OK DOWN OK  OK OK OK  LEFT OK"));
        Assert.Equal("   SF-Q1", logo.Press("UP"));
        Assert.StartsWith("OnDelay/  Trg-|", logo.Press("OK"));
        logo.PressUntil("DOWN", "OffDelay");
        Assert.Equal("   B1-|B2/    R-|OffD/  Par-|→Q1", logo.Press("OK"));
        Assert.Equal("B2  +//T  =00:00s", logo.Press("DOWN OK OK OK  OK"));
        Assert.Equal("B2  +//T  =12:00m", logo.Press("UP RIGHT UP UP RIGHT*3 UP"));
        Assert.Equal("   B2-Q1", logo.Press("OK"));
        AssertStaysOnForTwelveMinutes(logo.Text);
        Assert.Equal("program ABC\n\nseries 0BA4\n\nI1\nI2\nB1 = Or(I1, I2)\nB2 = OffDelay(B1, T: 12:00m)\nQ1 = B2\n", logo.Text);

        // 3.6.8
        Assert.Equal("   B1-Q1", logo.Press("OK OK UP OK"));
        Assert.DoesNotContain("B2", logo.Text);
        AssertSwitchesWithEitherInput(logo.Text);

        // 3.6.9
        Assert.Equal("     -Q1", logo.Press("OK DOWN OK OK"));
        Assert.Equal("program ABC\n\nseries 0BA4\n\nQ1\n", logo.Text);
    }

    [Fact]
    public void The_programs_of_the_0BA8_manual_are_entered_run_and_are_deleted_again()
    {
        using Trainer logo = new("");

        // 3.7.1
        Assert.StartsWith(">Start/ Program", logo.Press("ESC"));
        Assert.Equal("Test/ NEW", logo.Press("DOWN OK OK"));
        Assert.Equal("     -Q1", logo.Press("OK OK"));

        // 3.7.3
        logo.Press("LEFT OK");
        logo.PressUntil("DOWN", "GF");
        Assert.StartsWith("And/", logo.Press("OK"));
        logo.Press("OK");
        logo.PressUntil("DOWN", "Or/");
        Assert.Equal("Or/  In1-|B1/  In2-|>=1/  In3-|→Q1/  In4-|", logo.Press("OK"));
        Assert.StartsWith("Or/   I1-|B1", logo.Press("LEFT OK DOWN OK"));
        Assert.StartsWith("Or/   I1-|B1/   I2-|", logo.Press("DOWN OK DOWN RIGHT UP OK"));
        AssertSwitchesWithEitherInput(logo.Text);
        Assert.StartsWith("Or/   I1-|B1/   I2o|", logo.Press("RIGHT OK UP ESC"));
        Assert.Contains("Or(I1, !I2)", logo.Text);
        Assert.StartsWith(">Edit Prg", logo.Press("OK DOWN ESC ESC"));

        // 3.7.4 and 3.7.6
        logo.Press("DOWN OK UP RIGHT UP*2 RIGHT UP*3 OK");
        Assert.Equal("ABC", logo.Draft.Program.Circuit.Name);
        logo.Press("ESC UP OK LEFT OK");
        Assert.Equal(ControllerMode.Run, logo.Mode);

        // 3.7.7
        Assert.Equal("   B1-Q1", logo.Press("ESC OK LEFT OK  DOWN OK OK  OK LEFT"));
        Assert.Equal("   SF-Q1", logo.Press("OK DOWN DOWN"));
        logo.Press("OK OK");
        logo.PressUntil("DOWN", "OffDelay");
        Assert.Equal("OffDelay/   B1-|B2/    R-|OffD/  Par-|→Q1", logo.Press("OK LEFT OK OK"));
        Assert.Equal(">B2  +// T  =00:00s", logo.Press("RIGHT RIGHT OK"));
        Assert.Equal(" B2  +//>T  =12:00m", logo.Press("DOWN OK UP RIGHT UP UP RIGHT*3 UP OK"));
        AssertStaysOnForTwelveMinutes(logo.Text);
        Assert.Equal(">B2  -R/ T  =12:00m", logo.Press("UP OK UP OK  OK RIGHT UP OK"));
        Assert.Equal("program ABC\n\nI1\nI2\nB1 = Or(I1, I2)\nB2 = OffDelay(B1, T: 12:00m) protected retentive\nQ1 = B2\n", logo.Text);

        // 3.7.8
        Assert.Equal("   B1-Q1", logo.Press("ESC ESC  OK OK OK LEFT OK RIGHT DOWN OK"));
        Assert.DoesNotContain("B2", logo.Text);

        // 3.7.9
        logo.Press("OK");
        logo.PressUntil("DOWN", "x-Q1");
        logo.Press("OK");
        Assert.Equal("program ABC\n\nQ1\n", logo.Text);
    }

    private static void AssertSwitchesWithEitherInput(string text)
    {
        LogoProgram program = Logo.Load(text);
        long[] lamp = [.. Enumerable.Range(0, 4).Select(switches => After(program, switches & 1, switches >> 1, TimeSpan.FromMilliseconds(10)))];

        Assert.Equal([0, 1, 1, 1], lamp);
    }

    private static void AssertStaysOnForTwelveMinutes(string text)
    {
        LogoProgram program = Logo.Load(text);
        TimeSpan second = TimeSpan.FromSeconds(1);

        Assert.Equal(0, After(program, 0, 0, second));
        Assert.Equal(1, After(program, 0, 1, second));
        Assert.Equal(1, After(program, 0, 0, second));
        Assert.Equal(1, After(program, 0, 0, TimeSpan.FromMinutes(12) - second));
        Assert.Equal(0, After(program, 0, 0, second));
    }

    private static long After(LogoProgram program, int first, int second, TimeSpan time)
    {
        program.Set("I1", first);
        program.Set("I2", second);
        program.Scan(time);
        return program.Get("Q1");
    }
}
