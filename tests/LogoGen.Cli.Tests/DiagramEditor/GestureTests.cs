using LogoGen.Compiler.Catalog;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;
using LogoGen.Editor.Forms;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Text;

namespace LogoGen.Cli.Tests.DiagramEditor;

/// <summary>What each gesture does to the text.</summary>
public sealed class GestureTests
{
    [Theory]
    [InlineData("I1\nB1 = Or()", "B1", 0, "I1\nB1 = Or(I1)")]
    [InlineData("I1\nB1 = Or(I2)", "B1", 3, "I1\nB1 = Or(I2, In4: I1)")]
    [InlineData("I1\nB1 = OffDelay(T: 5s)", "B1", 0, "I1\nB1 = OffDelay(I1, T: 5s)")]
    [InlineData("I1 Stop\nB1 = OffDelay( I2,   T: 5s ) // note", "B1", 1, "I1 Stop\nB1 = OffDelay( I2, R: Stop,   T: 5s ) // note")]
    [InlineData("I1\nB1 = Counter()", "B1", 0, "I1\nB1 = Counter(R: I1)")]
    [InlineData("I1\nQ1 = I2 & !I3", "Q1#1", 1, "I1\nQ1 = I2 & !I1")]
    [InlineData("I1\nQ1 = I2 & I3 | I4", "Q1#2", 2, "I1\nQ1 = I2 & I3 & I1 | I4")]
    [InlineData("I1\nQ1 Lamp // note", "Q1", 0, "I1\nQ1 Lamp = I1 // note")]
    [InlineData("I1\r\nQ2 = Q1\r\n", "Q1", 0, "I1\r\nQ2 = Q1\r\nQ1 = I1\r\n")]
    [InlineData("I1\n// why\nQ1 = Latch(S: I2) retentive", "Q1", 0, "I1\nB1 = Latch(S: I2) retentive\n// why\nQ1 = I1")]
    public void A_wire_changes_only_its_pin(string before, string reader, int pin, string after) =>
        Assert.Equal(after, After(before, new Connect("I1", 0, reader, pin)));

    [Fact]
    public void A_block_inside_an_expression_gets_a_number_when_a_second_pin_reads_it() => Assert.Equal(
        "Q2 = B1\nB1      = I1 | I2\nQ1 Lamp = !B1 & I3\n",
        After("Q2\nQ1 Lamp = !(I1 | I2) & I3\n", new Connect("Q1#2", 0, "Q2", 0)));

    [Theory]
    [InlineData("B1 = Or(I1, I2)", "B1", 1, "B1 = Or(I1)")]
    [InlineData("B1 = Or(I1, I2)", "B1", 0, "B1 = Or(x, I2)")]
    [InlineData("B1 = Or(x, I2,)", "B1", 1, "B1 = Or()")]
    [InlineData("B1 = OffDelay(!I1, R: I2, T: 5s)", "B1", 0, "B1 = OffDelay(R: I2, T: 5s)")]
    [InlineData("B1 = Latch(\n    S: I1, // on\n    R: I2) // off", "B1", 1, "B1 = Latch(\n    S: I1 // on\n    ) // off")]
    [InlineData("B1 = I1 & I2 & I3", "B1", 0, "B1 = I2 & I3")]
    [InlineData("B1 = I1 & I2", "B1", 0, "B1 = x & I2")]
    [InlineData("Q1 Lamp = I1 // note", "Q1", 0, "Q1 Lamp // note")]
    [InlineData("Q1 Lamp\nLamp = I1\n", "Q1", 0, "Q1 Lamp\n")]
    [InlineData("AQ1 = AI1 safe 5", "AQ1", 0, "AQ1 = x safe 5")]
    public void A_wire_is_taken_off(string before, string reader, int pin, string after) => Assert.Equal(after, After(before, new Disconnect(reader, pin)));

    [Theory]
    [InlineData("B1 = Or(I1, I2)", "B1 = Or(I1, !I2)")]
    [InlineData("B1 = I1 | !I2", "B1 = I1 | I2")]
    [InlineData("B1 = I1 | I2 & I3", "B1 = I1 | !(I2 & I3)")]
    public void A_pin_is_negated(string before, string after) => Assert.Equal(after, After(before, new Negate("B1", 1)));

    [Theory]
    [InlineData("/// Mine\nB1 = Not(I1) // stays\nQ1 = B1 & I2 & I3\nplace B1 at (0, 0)\n", "B1", "// stays\nQ1 = I2 & I3\n")]
    [InlineData("Q1 = OnDelay(I1 | I2, T: 1s)", "Q1#1", "B1 = I1 | I2\nQ1")]
    [InlineData("I1 Go\nQ1 = Or(Go, I2, I1)", "I1", "Q1 = Or(x, I2)")]
    public void A_deleted_symbol_takes_its_wires_along_and_leaves_the_blocks_around_it(string before, string path, string after) =>
        Assert.Equal(after, After(before, new Delete([path])));

    [Theory]
    [InlineData("Q1 = I1\n", "I1", "start button", "I1 StartButton\nQ1 = I1\n")]
    [InlineData("I1 Go\nQ1 = go & I1\nnever Go\nplace Go at (0, 0)", "I1", "Run", "I1 Run\nQ1 = Run & I1\nnever Run\nplace Run at (0, 0)")]
    [InlineData("Q1 Lamp\nLamp = I1", "Q1", "", "Q1\nQ1 = I1")]
    [InlineData("B1 Long  = Counter()\nM = Message(Text: \"{Long}\")", "Long", "N", "B1 N     = Counter()\nM = Message(Text: \"{N}\")")]
    [InlineData("Ready = Not(I1)\nQ1 = Ready", "Ready", "", "B1 = Not(I1)\nQ1 = B1")]
    [InlineData("Q1 = Not(I1)", "Q1#1", "Off", "B1 Off = Not(I1)\nQ1 = B1")]
    public void A_name_changes_wherever_it_stands(string before, string path, string name, string after) =>
        Assert.Equal(after, After(before, new Rename(path, name)));

    [Theory]
    [InlineData("// free\nI1\n", "One\r\nQ1 = hi", "// free\n/// One\n/// Q1 = hi\nI1\n")]
    [InlineData("I1 /// Old\n", "New", "I1 /// New\n")]
    [InlineData("/// Old\n// free\n/// Older\nI1\n", "", "// free\nI1\n")]
    [InlineData("Q1 = I1\n", "New", "/// New\nI1\nQ1 = I1\n")]
    public void A_comment_is_set(string before, string comment, string after) => Assert.Equal(after, After(before, new Comment("I1", comment)));

    [Theory]
    [InlineData("B1 = OnDelay(I1, T: 5s)", "T", "1,5 s", "B1 = OnDelay(I1, T: 1.5s)")]
    [InlineData("B1 = Counter(Cnt: I1, Off: 3)", "On", "7", "B1 = Counter(Cnt: I1, On: 7, Off: 3)")]
    [InlineData("B1 = Counter(Cnt: I1, On: 3)", "On", "", "B1 = Counter(Cnt: I1)")]
    [InlineData("B1 = AnalogThreshold(AI1, On: 1, Off: 1, Decimals: 2)", "On", "-0.5", "B1 = AnalogThreshold(AI1, On: -50, Off: 1, Decimals: 2)")]
    public void A_parameter_is_set(string before, string name, string value, string after) =>
        Assert.Equal(after, After(before, new SetParameter("B1", name, value)));

    [Theory]
    [InlineData("B1 = Message(hi)", "B1 = Message(hi, Text: [\"a \\\"b\\\" \\\\\", \"{I1}\"])")]
    [InlineData("B1 = Message(hi, Text: [\n  \"x\", // top\n  \"y\",\n  \"z\"])", "B1 = Message(hi, Text: [\n  \"a \\\"b\\\" \\\\\", // top\n  \"{I1}\"])")]
    public void The_lines_of_a_message_stay_text(string before, string after) =>
        Assert.Equal(after, After(before, new SetLines("B1", "Text", ["a \"b\" \\", "{I1}", "", ""])));

    [Fact]
    public void A_modifier_comes_and_goes()
    {
        Assert.Equal("B1 = Latch() retentive // on", After("B1 = Latch() // on", new Modify("B1", "retentive", IsSet: true)));
        Assert.Equal("B1 = Counter() protected", After("B1 = Counter() retentive protected", new Modify("B1", "retentive", IsSet: false)));
    }

    [Fact]
    public void A_terminal_gets_another_address_everywhere() =>
        Assert.Equal("I7 Go\nQ1 = I7 | Go\nplace I7 at (0, 0)", After("I1 Go\nQ1 = i01 | Go\nplace I1 at (0, 0)", new Readdress("I1", "i7")));

    [Fact]
    public void A_move_writes_one_position()
    {
        const string Placed = "Q1 = I1\nplace I1 at (0,0) // here\nplace Q1 at (200, 0)\n";
        Draft unplaced = Drafts.Of("Q1 = I1\n");
        Point moved = unplaced.Symbol("Q1").Position.Moved(30, -10);

        Assert.Equal(Placed.Replace("(0,0)", "(30,-10)", StringComparison.Ordinal), After(Placed, new Move(["I1"], new(30, -10))));
        Assert.Equal($"Q1 = I1\n\nplace Q1 at ({moved.X}, {moved.Y})\n", unplaced.After(new Move(["Q1"], new(30, -10))).Text);
    }

    [Theory]
    [InlineData("Q1 = Counter(Cnt: I1) retentive", "Q1#1", true)]
    [InlineData("B5 = Counter(Cnt: I1 & (I2 | I3)) retentive", "B5#2", true)]
    [InlineData("Parts = Counter(Cnt: I1 & I2) retentive", "Parts#1", false)]
    [InlineData("Q1 = Counter(Cnt: I1)", "Q1#1", false)]
    public void A_move_that_may_cost_a_plant_its_count_says_so(string text, string path, bool isCautioned) =>
        Assert.Equal(isCautioned, Drafts.Of(text).After(new Move([path], new(10, 0))).Caution is not null);

    [Fact]
    public void A_pinned_layout_opens_as_it_was_left_and_can_be_arranged_anew()
    {
        Draft pinned = Drafts.Of("Q1 = (I1 | Q1) & !I2\n").After(new Move(["Q1"], new(70, 50))).After(new PinLayout());

        Assert.Equal(pinned.Sketch.Symbols.Select(symbol => symbol.Position), Drafts.Of(pinned.Text).Sketch.Symbols.Select(symbol => symbol.Position));
        Assert.Equal(pinned.Text[..pinned.Text.IndexOf("\nplace", StringComparison.Ordinal)], pinned.After(new Arrange()).Text);
    }

    [Fact]
    public void A_copy_has_the_wires_and_references_within_it_and_the_next_free_numbers()
    {
        Draft draft = Drafts.Of("I1 Go\n/// Counts.\nB1 Parts = Counter(R: I5, Cnt: !Go, On: 3) retentive\nQ1 = OnDelay(Parts, T: Parts * 1s)\n");
        Clipboard copied = new(draft.Index, draft.Sketch.Symbols.FindAll(symbol => symbol.Path != "I5"));

        string[] lines = draft.After(new Paste(copied, new(0, 500))).Text.Split('\n');

        Assert.Equal(
            ["I2 Go2", "/// Counts.", "B2 Parts2 = Counter(Cnt: !Go2, On: 3) retentive", "B3       = OnDelay(Parts2, T: Parts2 * 1s)", "Q2 = B3"],
            new[] { lines[1], lines[4], lines[5], lines[6], lines[8] });
    }

    [Fact]
    public void What_was_cut_is_pasted_with_its_own_addresses_and_names()
    {
        Draft draft = Drafts.Of("I5 Go\nB7 = Not(Go)\nQ3 = B7\n");
        Draft cut = draft.After(new Delete(["I5", "B7", "Q3"]));

        Assert.StartsWith(draft.Text, cut.After(new Paste(new Clipboard(draft.Index, draft.Sketch.Symbols), default)).Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0BA4")]
    [InlineData("0BA8")]
    public void All_that_the_palette_offers_can_be_added_to_a_program_that_then_still_runs_and_has_a_form(string series)
    {
        Draft empty = Drafts.Of($"series {series}\n");
        List<PaletteItem> palette = Palette.Of(empty.Program);

        Assert.Equal(series == "0BA8", Functions.All.All(function => palette.Exists(item => item.Item == function.Name)));
        Assert.All(palette, item =>
        {
            Draft added = empty.After(new Add(item.Item, new(0, 0)));
            Symbol symbol = added.Sketch.Symbols[^1];
            Assert.False(added.Program.HasErrors);
            Assert.Equal(symbol.Inputs.Count, FormBuilder.Of(symbol, added.Index, added.Sketch.Symbols).Pins.Count);
        });
    }

    [Fact]
    public void A_form_has_the_ranges_of_the_catalog_with_the_decimals_of_the_block()
    {
        Draft draft = Drafts.Of("B1 = AnalogThreshold(AI1, On: 215, Off: 200, Decimals: 1)");

        ParameterField on = FormBuilder.Of(draft.Symbol("B1"), draft.Index, draft.Sketch.Symbols).Parameters.Single(field => field.Name == "On");

        Assert.Equal(("21.5", "-2000.0 to 2000.0, or a block", 0.1m), (on.Value, on.Range, on.Step));
    }

    [Fact]
    public void What_cannot_be_done_is_refused_with_the_reason()
    {
        const string Program = """
            AI1 Level
            B1 Timer = OnDelay(I1, T: Count * 1s)
            B2 Count = Counter(Cnt: Timer)
            B3 = Message(hi, Text: "{I2}")
            Q1 = Timer
            """;
        Dictionary<Gesture, string> refusals = new()
        {
            [new Connect("AI1", 0, "Timer", 0)] = "'Level' is analog, but the pin Trg of OnDelay",
            [new Connect("Count", 0, "Timer", 0)] = "loop",
            [new Connect("I1", 0, "Timer", 1)] = "T is a parameter",
            [new Connect("I1", 0, "Timer", 9)] = "no such pin",
            [new Negate("Q1", 0)] = "Put a NOT before Q1",
            [new Delete(["Count"])] = "T of B1 Timer follows B2 Count",
            [new Delete(["I2"])] = "I2 is still needed in 'B3 = Message",
            [new Delete(["B9"])] = "has no B9",
            [new Rename("B3", "level")] = "already in use",
            [new Rename("B3", "Q5")] = "it is an address",
            [new Readdress("I1", "I2")] = "already in use",
            [new Readdress("I1", "I25")] = "I25",
            [new SetParameter("Timer", "T", "200h")] = "99h59m",
            [new SetParameter("Timer", "T", "")] = "T",
            [new SetParameter("Timer", "T", "1s) retentive // ")] = "not one value",
            [new SetParameter("Timer", "Trg", "I5")] = "no parameter Trg",
            [new SetParameter("Count", "On", "1,000")] = "not one value",
            [new Modify("Timer", "\nQ2 = hi", IsSet: true)] = "retentive or protected",
            [new Add("Nothing", default)] = "no such item",
            [new Move(["Q1"], new(int.MaxValue, 0))] = "too far",
        };

        Assert.All(refusals, refusal =>
            Assert.Contains(refusal.Value, Assert.Throws<RefusalException>(() => After(Program, refusal.Key)).Message, StringComparison.Ordinal));
    }

    [Fact]
    public void While_the_text_cannot_be_parsed_the_diagram_stays_and_takes_no_gesture()
    {
        Draft good = Drafts.Of("Q1 = I1");
        Draft broken = good.WithText("Q1 = I1 &");

        Assert.Same(good.Sketch, broken.Sketch);
        Assert.Throws<RefusalException>(() => broken.After(new Delete(["I1"])));
        Assert.Equal(good.Symbol("Q1").Position, broken.WithText("Q1 = I1 & I2").Symbol("Q1").Position);
    }

    [Fact]
    public void A_program_may_outgrow_its_series_but_not_the_editor()
    {
        string Gates(int count) => "series 0BA4\n" + string.Concat(Enumerable.Range(1, count).Select(number => $"B{number} = Not()\n"));

        Assert.Contains(Drafts.Of(Gates(130)).After(new Add("Not", default)).Program.Diagnostics, problem => problem.IsError);
        Assert.Throws<RefusalException>(() => Drafts.Of(Gates(Draft.MostSymbols + 1)));
    }

    private static string After(string text, Gesture gesture) => Drafts.Of(text).After(gesture).Text;
}
