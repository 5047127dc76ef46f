using System.Globalization;
using System.Xml.Linq;
using LogoGen.Compiler.Catalog;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Tests;

public sealed class SvgTests
{
    [Fact]
    public void A_block_shows_its_number_name_function_and_parameters()
    {
        XElement block = Drawings.Svg("B2 Warning = OnDelay(I1, T: 90s) retentive\nQ1 = B2").Symbol("Warning");

        Assert.Equal(["Trg", "B2 Warning", "OnDelay · rem", "T 1m30s"], Shown(block));
    }

    [Fact]
    public void A_comment_stands_in_for_a_missing_name() =>
        Assert.Equal(["I1", "Start button"], Shown(Drawings.Svg("/// Start button\nI1\nQ1 = I1").Symbol("I1")));

    [Fact]
    public void A_formula_and_the_words_of_a_message_are_shown()
    {
        XElement svg = Drawings.Svg("""
            B1 = Amplifier(AI1)
            B2 = Math(hi, Value: (100 - 25) / (2 + B1))
            B3 = Message(I1, Text: ["{B2}", "Level   {B2} %"])
            """);

        Assert.Contains("(100 - 25) / (2 + B1)", Shown(svg.Symbol("B2")));
        Assert.Equal(["En", "B3", "Message", "“Level _ %”"], Shown(svg.Symbol("B3")));
    }

    [Fact]
    public void Each_inverted_pin_has_a_dot()
    {
        XElement svg = Drawings.Svg("B1 = And(!I1, I2, !I3)\nB2 = Nand(I1, B1)\nQ1 = B2");

        Assert.Equal([("-4", "10"), ("-4", "50")], Dots(svg.Symbol("B1")));
        Assert.Equal([("44", "20")], Dots(svg.Symbol("B2")));

        static IEnumerable<(string, string)> Dots(XElement symbol) =>
            symbol.OfClass("inversion").Select(dot => (dot.Attribute("cx")!.Value, dot.Attribute("cy")!.Value));
    }

    [Fact]
    public void Only_wires_that_carry_the_previous_scan_are_dashed()
    {
        XElement svg = Drawings.Svg("M1 = I1\nQ1 = M1 | Q1 | M2");

        Assert.Equal(
            ["M1", "Q1"],
            svg.OfClass("wire").Where(wire => wire.Descendants().Attributes("stroke-dasharray").Any())
                .Select(wire => wire.Attribute("data-signal")!.Value).Order());
    }

    [Fact]
    public void A_parameter_that_follows_a_block_is_wired_to_that_value()
    {
        Diagram diagram = Drawings.Lay("B1 = Counter(Cnt: I1)\nB2 = OnDelay(I2, T: B1 * 1s)\nQ1 = B2");

        diagram.AssertSound();
        Assert.Equal([("I2", "Trg"), ("B1.Cnt", "T")], diagram.Symbol("B2").Sources.Select(link => (link.From.Signal, link.To.Name)));
    }

    [Fact]
    public void A_user_defined_function_is_one_symbol()
    {
        XElement svg = Drawings.Svg("""
            block Debounce(In, T: 50ms) -> (Out, Low) {
                Out = OnDelay(In, T: T)
                Low = !In
            }
            Clean = Debounce(I1, T: 20ms)
            Q1 = Clean.Low
            """);

        Assert.Equal(["Clean", "I1", "Q1"], svg.OfClass("symbol").Select(symbol => symbol.Attribute("data-path")!.Value).Order());
        Assert.Equal(["UDF", "In", "Out", "Low", "Clean", "Debounce", "T 20ms"], Shown(svg.Symbol("Clean")));
    }

    [Fact]
    public void A_number_has_the_decimals_of_its_block() =>
        Assert.Contains("On 21.5, Off -0.5", Shown(Drawings.Svg("B1 = AnalogThreshold(AI1, On: 215, Off: -5, Decimals: 1)\nQ1 = B1").Symbol("B1")));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Free_comments_are_drawn_at_their_statements_or_at_the_top(bool isLadder)
    {
        XElement svg = Drawings.Svg(
            """
            // Imported from Old.lsc.
            // The pump room

            I1 Stop // normally closed
            // ----------
            // // ----- Runs on ----- //
            //! LG0511: a remark of the importer
            B1 = OffDelay(Stop, T: 5s)
            Q1 = B1
            // Not about a symbol
            place I1 at (0, 0)
            """,
            isLadder ? Notation.Ladder : Notation.Blocks);

        string[] expected = isLadder ? ["The pump room", "Runs on"] : ["The pump room", "normally closed", "Runs on"];
        Assert.Equal(expected, svg.OfClass("comment").Select(comment => comment.Value));
        Assert.EndsWith("normally closed", svg.Symbol("I1").Elements().First().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Comments_stay_text()
    {
        XElement svg = Drawings.Svg("/// </title><script>alert(\"&\")</script> \u0001 😀\nI1 Tür\nQ1 = Tür");

        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
        Assert.Equal("I1 · Tür · </title><script>alert(\"&\")</script>   😀", svg.Symbol("I1").Elements().First().Value);
    }

    [Fact]
    public void The_culture_changes_nothing()
    {
        const string Program = "AQ1 = Amplifier(AI1, Gain: -0.5, Offset: -3)";
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string expected = Drawings.Svg(Program).ToString();
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NegativeSign = "\u2212", NumberDecimalSeparator = "," } };

        Assert.Equal(expected, Drawings.Svg(Program).ToString());
    }

    [Fact]
    public void An_empty_program_is_an_empty_page() => Assert.Empty(Drawings.Svg("program Nothing").OfClass("symbol"));

    [Fact]
    public void Every_function_has_a_sign() => Assert.DoesNotContain(Functions.All, function => Glyph.Of(function.Name) == default);

    [Fact]
    public void The_drawing_in_the_manual_is_up_to_date() => Assert.Equal(
        File.ReadAllText(Repository.PathOf("docs/images/gate.svg")).ReplaceLineEndings("\n"),
        Drawings.Draw(File.ReadAllText(Repository.PathOf("samples/Hello/Gate.logo"))));

    private static IEnumerable<string> Shown(XElement symbol) =>
        symbol.Elements().Where(element => element.Name.LocalName == "text" && element.Attribute("visibility") is null).Select(text => text.Value);
}
