using LogoGen.Compiler.Diagnostics;
using LogoGen.Menu.Display;

namespace LogoGen.Cli.Tests.KeyProgramming;

public class KeyEditTests
{
    // From RUN to the first output of a program for 0BA6.
    private const string ToCircuit = "ESC OK DOWN OK  OK OK OK";
    private const string Series = "series 0BA6\n";

    [Fact]
    public void A_block_that_is_still_needed_is_not_deleted_with_its_wire()
    {
        using Trainer logo = new(
            Series + "I1 Button\nB1 = Not(Button)\nB2 = OnDelay(B1, T: 1s)\nB3 = Not(B2)\nQ1 = B3\nNote = Message(hi, Text: \"{B2.Ta}\")\n");

        logo.Press($"{ToCircuit} LEFT OK DOWN OK OK");

        Assert.Equal(Series + "I1 Button\nB1 = Not(Button)\nB2 = OnDelay(B1, T: 1s)\nQ1\nNote = Message(hi, Text: \"{B2.Ta}\")\n", logo.Text);
    }

    [Fact]
    public void A_function_with_a_message_inside_is_not_deleted_with_its_wire()
    {
        const string Head = "series 0BA7\nblock Warn(In) -> (Out) {\n  Out = Message(In, Text: \"Hot\")\n}\n";
        using Trainer logo = new(Head + "B1 = Warn(I1)\nQ1 = B1\n");

        logo.Press($"{ToCircuit} LEFT OK DOWN OK OK");

        Assert.Equal(Head + "B1 = Warn(I1)\nQ1\n", logo.Text);
    }

    [Fact]
    public void A_block_is_inserted_into_an_expression_and_comments_stay()
    {
        using Trainer logo = new(Series + "// The lamp.\nQ1 = I1 & (I2 | I3) // here\n");

        logo.Press($"{ToCircuit} LEFT LEFT DOWN OK UP UP OK UP OK");

        LogoProgram program = Logo.Load(logo.Text);
        program.Set("I1", 1);
        program.Scan();
        Assert.Equal(1, program.Get("Q1"));
        Assert.EndsWith("// The lamp.\nQ1 = I1 & B1 // here\n", logo.Text);
    }

    [Fact]
    public void A_block_gives_way_to_one_with_the_same_pins_and_keeps_its_wires_and_name()
    {
        using Trainer logo = new(Series + "/// Both hands.\nB1 Gate = And(I1, !I2, hi)\nQ1 = Gate\nQ2 = Gate\n");

        logo.Press($"{ToCircuit} LEFT LEFT RIGHT RIGHT OK");
        logo.PressUntil("DOWN", "Nor");
        logo.Press("OK");

        Assert.Equal(Series + "/// Both hands.\nB2 Gate = Nor(I1, !I2, hi)\nQ1 = Gate\nQ2 = Gate\n", logo.Text);
    }

    [Fact]
    public void A_block_that_takes_the_place_of_another_is_retentive_and_protected_like_it()
    {
        using Trainer logo = new(Series + "B1 = OnDelay(I1, T: 1s) retentive protected\nQ1 = B1\n");

        logo.Press($"{ToCircuit} LEFT LEFT RIGHT RIGHT OK");
        logo.PressUntil("DOWN", "OnOffDelay");
        logo.Press("OK");

        Assert.Matches(@"= OnOffDelay\(.*\) retentive protected\n", logo.Text);
    }

    [Fact]
    public void An_analog_pin_is_offered_only_what_is_analog()
    {
        using Trainer logo = new(Series + "Q1 = I1\n");
        logo.Press(ToCircuit);
        logo.PressUntil("DOWN", "AQ1");

        Assert.Equal("   GF-AQ1", logo.Press("LEFT OK DOWN OK"));
        Assert.StartsWith("Amplifier/", logo.Press("DOWN OK"));
        logo.Press("OK  OK OK DOWN OK");
        Assert.Contains("B1 = Amplifier(Ax: AI1)\n", logo.Text);
    }

    [Fact]
    public void A_loop_is_refused_with_the_reason()
    {
        const string Text = Series + "B1 = Not(I1)\nQ1 = B1\n";
        using Trainer logo = new(Text);

        Assert.StartsWith("Not done./", logo.Press($"{ToCircuit} LEFT LEFT OK UP OK OK"));
        Assert.Equal(Text, logo.Text);
    }

    [Fact]
    public void A_choice_that_began_before_the_text_was_changed_by_other_means_is_dropped()
    {
        using Trainer logo = new(Series + "Q1 = I1\n");
        logo.Press($"{ToCircuit} LEFT OK OK DOWN");
        logo.Type(Series + "Q1 = I7\n");

        Assert.StartsWith("Not done./The program/has changed", logo.Press("OK"));
        Assert.Equal("   I7-Q1", logo.Press("ESC"));
    }

    [Fact]
    public void Places_are_kept_in_a_program_that_has_them()
    {
        using Trainer logo = new(Series + "Q1 = I1\n\nplace I1 at (0, 0)\nplace Q1 at (600, 0)\n");

        logo.Press($"{ToCircuit} LEFT OK DOWN OK UP OK");

        Assert.Matches(@"place I1 at \(0, 0\)\nplace Q1 at \(600, 0\)\nplace B1 at", logo.Text);
    }

    [Fact]
    public void The_program_is_cleared_after_a_question_and_the_free_memory_is_shown()
    {
        using Trainer logo = new("series 0BA4\nB1 = OnDelay(I1, T: 1s) retentive\nQ1 = B1\n");

        Assert.Equal("Free Memory/Byte =1992/Block=129/Rem  =57", logo.Press("ESC OK DOWN OK  OK OK UP OK"));
        Assert.Equal(" Clear Prg/>No/ Yes", logo.Press("ESC DOWN OK"));
        logo.Press("DOWN OK");
        Assert.Equal("series 0BA4", logo.Text.Trim());
    }

    [Theory]
    [InlineData("0BA4", "ESC OK DOWN OK  OK OK OK", "ESC*6 OK OK OK")]
    [InlineData("0BA8", "ESC OK LEFT OK  DOWN OK OK OK OK", "ESC*6 OK OK OK OK")]
    public void Random_keys_leave_a_program_that_compiles_and_change_it_only_by_a_finished_entry(string series, string toCircuit, string back)
    {
        MenuKey[] keys = [MenuKey.Ok, MenuKey.Ok, MenuKey.Ok, MenuKey.Left, MenuKey.Left, MenuKey.Right, MenuKey.Down, MenuKey.Down, MenuKey.Up];
        Problem[] limits = [Problems.ProgramTooLarge, Problems.TooManyBlocks, Problems.RetentiveMemoryExceeded];
        using Trainer logo = new($"series {series}\nB1 = Counter(Cnt: I1 & !I2, On: 5, Off: B2)\nB2 = Amplifier(AI1)\nQ1 = OnDelay(B1, T: 1m) | M1\n");
        Random random = new(1);
        logo.Press(toCircuit);
        int edits = 0;
        for (int press = 1; press <= 2500; press++)
        {
            string before = logo.Text;
            MenuKey key = keys[random.Next(keys.Length)];
            logo.Press(press % 60 == 0 ? back : key.ToString());
            MenuScreen screen = logo.Screen;

            Assert.True(screen.Cursor is not { } cursor || cursor.Column < screen.Lines[cursor.Row].Length, $"{screen}");
            Assert.DoesNotContain(logo.Draft.Program.Diagnostics, found => found.IsError && !limits.Contains(found.Problem));
            Assert.True(key == MenuKey.Ok || before.Replace("!", "") == logo.Text.Replace("!", "") || (series, key) == ("0BA8", MenuKey.Left));
            edits += before == logo.Text ? 0 : 1;
        }

        Assert.InRange(edits, 50, int.MaxValue);
        Assert.NotNull(Logo.Load(logo.Text));
    }
}
