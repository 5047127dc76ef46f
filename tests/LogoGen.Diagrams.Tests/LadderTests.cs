using System.Xml.Linq;

namespace LogoGen.Diagrams.Tests;

public sealed class LadderTests
{
    private const int Inputs = 4;

    [Fact]
    public void A_holding_circuit_is_one_rung_with_its_contacts_and_its_coil()
    {
        XElement rung = Assert.Single(Drawings.Svg("I1 Start\nI2 Stop\nQ1 Motor = (Start | Motor) & !Stop", Notation.Ladder).OfClass("rung"));

        Assert.Equal(["I1", "Start", "Q1", "Motor", "I2", "Stop", "Q1", "Motor"], rung.Texts());
        Assert.Equal(["I1", "Q1"], Assert.Single(rung.OfClass("parallel")).OfClass("contact").Select(PathOf));
        Assert.Equal(["1", "1", "0"], rung.OfClass("contact").Select(contact => (string)contact.Attribute("data-closed-at")!));
    }

    [Fact]
    public void A_special_function_is_a_box_with_a_line_for_each_wired_pin()
    {
        XElement svg = Drawings.Svg("B1 = Counter(R: I1, Cnt: I2 & I3, On: 5)\nQ1 = B1\nQ2 = !B1\nAQ1 = Amplifier(AI1)", Notation.Ladder);
        List<XElement> rungs = [.. svg.OfClass("rung")];

        Assert.Equal(["I1 I2 I3 B1 Q1", "B1 Q2", "AI1 AQ1#1", "AQ1#1 AQ1"], rungs.Select(rung => string.Join(' ', rung.OfClass("symbol").Select(PathOf))));
        Assert.Equal(["B1", "R", "Cnt", "Counter", "On 5"], rungs[0].OfClass("box").Single().Texts());
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    [InlineData(3, 4)]
    [InlineData(4, 5)]
    public void Power_reaches_a_coil_exactly_when_its_expression_is_true(int seed, int depth)
    {
        Random random = new(seed);
        for (int round = 0; round < 25; round++)
        {
            Formula formula = Formula.Random(random, depth);
            XElement svg = Drawings.Svg($"series Unlimited\nQ1 = {formula.Text}", Notation.Ladder);

            IEnumerable<int> cases = Enumerable.Range(0, 1 << Inputs);
            Assert.Equal(cases.Select(formula.IsTrue), cases.Select(inputs => IsEnergised(svg, "Q1", inputs)));
        }
    }

    [Fact]
    public void A_chain_of_thousands_of_gates_is_cut_into_rungs_that_can_be_read()
    {
        IEnumerable<string> chain = Enumerable.Range(2, 3000).Select(n => $"B{n} = B{n - 1} & I2\n");

        XElement svg = Drawings.Svg($"series Unlimited\nB1 = Not(I1)\n{string.Concat(chain)}Q1 = B3001", Notation.Ladder);

        Assert.InRange(svg.OfClass("rung").Max(rung => rung.OfClass("contact").Count()), 2, 8);
        Assert.Equal(3000, svg.OfClass("contact").Count(contact => PathOf(contact) == "I2"));
    }

    [Theory]
    [InlineData("// Imported from Belt.LLD.\r\nQ1 = I1", true)]
    [InlineData("// Imported from Belt.lsc.\n// Not Old.lld.\nQ1 = I1", false)]
    [InlineData("Q1 = I1", false)]
    public void Only_what_was_a_ladder_file_opens_as_a_ladder(string text, bool isLadder) =>
        Assert.Equal(isLadder, Illustrator.NotationOf(Drawings.Compile(text)) == Notation.Ladder);

    private static string PathOf(XElement symbol) => (string)symbol.Attribute("data-path")!;

    // Reads the drawing as an electrician would.
    private static bool IsEnergised(XElement svg, string path, int inputs)
    {
        if (path is ['I', var number])
        {
            return (inputs >> (number - '1') & 1) == 1;
        }

        return Conducts(svg.OfClass("coil").Single(coil => PathOf(coil) == path).Parent!.OfClass("feed").Single());

        bool Conducts(XElement branch)
        {
            IEnumerable<XElement> parts = branch.Elements().Where(part => part.Name.LocalName == "g");
            return ((string)branch.Attribute("class")!).Split(' ')[^1] switch
            {
                "series" => parts.All(Conducts),
                "parallel" => parts.Any(Conducts),
                _ => IsEnergised(svg, PathOf(branch), inputs) != branch.OfClass("line").Single().Attribute("d")!.Value.Contains('L'),
            };
        }
    }

    /// <summary>An expression with its truth table, after sections 4.2.1 to 4.2.8 of the 0BA8 manual.</summary>
    private sealed record Formula(string Text, Func<int, bool> IsTrue)
    {
        public static Formula Random(Random random, int depth)
        {
            if (depth == 0 || random.Next(6) == 0)
            {
                int input = random.Next(Inputs);
                return random.Next(14) switch
                {
                    0 => new("hi", _ => true),
                    1 => new("lo", _ => false),
                    _ => new($"I{input + 1}", inputs => (inputs >> input & 1) == 1),
                };
            }

            Formula[] parts = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Random(random, depth - 1))];
            string Joined(string sign) => string.Join(sign, parts.Select(part => part.Text));
            int Count(int inputs) => parts.Count(part => part.IsTrue(inputs));
            return random.Next(8) switch
            {
                0 => new($"({Joined(" & ")})", inputs => Count(inputs) == parts.Length),
                1 => new($"({Joined(" | ")})", inputs => Count(inputs) > 0),
                2 => new($"({Joined(" ^ ")})", inputs => Count(inputs) % 2 == 1),
                3 => new($"Nand({Joined(", ")})", inputs => Count(inputs) < parts.Length),
                4 => new($"Nor({Joined(", ")})", inputs => Count(inputs) == 0),
                5 => new($"Not({parts[0].Text})", inputs => !parts[0].IsTrue(inputs)),
                6 => new($"Xor(x, {parts[0].Text})", parts[0].IsTrue),
                _ => new($"!{parts[0].Text}", inputs => !parts[0].IsTrue(inputs)),
            };
        }
    }
}
