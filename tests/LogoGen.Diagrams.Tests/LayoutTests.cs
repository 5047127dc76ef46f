using System.Globalization;
using System.Text;
using LogoGen.Compiler;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Tests;

public sealed class LayoutTests
{
    private const string Reversing = """
        Q1 Forward = (I1 | Forward) & I2 & !Backward
        Q2 Backward = (I3 | Backward) & I2 & !Forward
        Q3 = I4
        """;

    [Fact]
    public void Inputs_are_left_of_every_block_and_outputs_right()
    {
        List<Symbol> symbols = Drawings.Lay(Reversing).Symbols();
        List<Symbol> blocks = symbols.FindAll(symbol => !symbol.IsTerminal);

        Assert.True(symbols.Where(symbol => symbol.Shape == Shape.Input).Max(symbol => symbol.X + symbol.Width) < blocks.Min(block => block.X));
        Assert.True(symbols.Where(symbol => symbol.Shape == Shape.Output).Min(symbol => symbol.X) > blocks.Max(block => block.X + block.Width));
    }

    [Fact]
    public void A_small_program_has_every_wire_drawn_and_only_feedback_runs_backwards()
    {
        Diagram diagram = Drawings.Lay(Reversing);

        diagram.AssertSound();
        Assert.All(diagram.Symbols().SelectMany(symbol => symbol.Sources), link =>
        {
            Assert.False(link.IsCut);
            Assert.Equal(link.From.Symbol.Path is "Q1" or "Q2", link.From.At.X > link.To.At.X);
        });
    }

    [Fact]
    public void A_chain_is_one_straight_line()
    {
        Diagram diagram = Drawings.Lay("Q1 = Not(OnDelay(WipingRelay(I1, T: 1s), T: 2s))");

        Assert.Single(diagram.Symbols().SelectMany(symbol => symbol.Sources).SelectMany(link => new[] { link.From.At.Y, link.To.At.Y }).Distinct());
    }

    [Fact]
    public void Inputs_are_ordered_by_the_pins_that_they_feed()
    {
        Diagram diagram = Drawings.Lay("Q1 = And(I3, I1, I4, I2)");

        Assert.Equal(["I3", "I1", "I4", "I2"],
            diagram.Symbols().Where(symbol => symbol.Shape == Shape.Input).OrderBy(symbol => symbol.Y).Select(symbol => symbol.Path));
    }

    [Theory]
    [InlineData(1, 8, false)]
    [InlineData(2, 20, false)]
    [InlineData(3, 25, false)]
    [InlineData(4, 400, false)]
    [InlineData(5, 12, true)]
    [InlineData(6, 60, true)]
    [InlineData(7, 120, true)]
    public void Any_program_is_drawn_true_and_without_overlaps(int seed, int blocks, bool placed)
    {
        Diagram diagram = Drawings.Lay(RandomProgram(seed, blocks, placed));

        diagram.AssertSound();
        Assert.Equal(blocks, diagram.Symbols().Count(symbol => !symbol.IsTerminal));
    }

    [Fact]
    public void Every_sample_is_drawn_true_and_without_overlaps()
    {
        string[] files = Directory.GetFiles(Repository.PathOf("samples"), "*.logo", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.All(files, file => Diagram.Of(new Sheet(Compilation.Create(Parse(file), Parse).Circuit)).AssertSound());

        static SyntaxTree Parse(string path) => SyntaxTree.Parse(new SourceFile(path, File.ReadAllText(path)));
    }

    [Fact]
    public void The_authors_arrangement_is_kept_even_against_the_flow()
    {
        Diagram diagram = Drawings.Lay("""
            B1 AVeryLongNameThatNeedsRoom = OnDelay(I1, T: 5s)
            B2 AnotherNameThatNeedsRoom = And(B1, I2)
            Q1 = B2
            place Q1 at (0, 0)
            place B2 at (100, 100)
            place B1 at (150, 100)
            place I1 at (300, 0)
            place I2 at (300, 200)
            """);
        (Symbol q1, Symbol b2, Symbol b1, Symbol i1, Symbol i2) =
            (diagram.Symbol("Q1"), diagram.Symbol("AnotherNameThatNeedsRoom"), diagram.Symbol("AVeryLongNameThatNeedsRoom"), diagram.Symbol("I1"),
                diagram.Symbol("I2"));

        diagram.AssertSound();
        Assert.True(q1.X < b2.X && b2.X < b1.X && b1.X < i1.X && i1.X == i2.X);
        Assert.True(q1.Y == i1.Y && i1.Y < b1.Y && b1.Y == b2.Y && b2.Y < i2.Y);
    }

    [Theory]
    [InlineData("place I1 at (5, 5)\nplace B1 at (5, 5)\nplace Q1 at (5, 5)")]
    [InlineData("place I1 at (-1000000, -1000000)\nplace B1 at (0, 0)\nplace Q1 at (1000000, 1000000)")]
    [InlineData("Q2 = B1\nplace I1 at (0, 0)\nplace Q1 at (40, 0)\nplace Q2 at (40, 10)")]
    public void Positions_that_coincide_lie_far_apart_or_are_missing_still_give_a_compact_drawing(string places)
    {
        Diagram diagram = Drawings.Lay($"B1 = Not(I1)\nQ1 = B1\n{places}");

        diagram.AssertSound();
        Assert.InRange(diagram.Networks[0].Bounds.Width, 1, 1000);
    }

    [Fact]
    public void A_placed_symbol_moves_a_little_to_make_its_wire_straight()
    {
        Diagram diagram = Drawings.Lay("B1 = Latch(S: I1)\nQ1 = B1\nplace I1 at (0, 0)\nplace B1 at (100, 0)\nplace Q1 at (200, 0)");

        Assert.All(diagram.Symbols().SelectMany(symbol => symbol.Sources), link => Assert.Equal(link.From.At.Y, link.To.At.Y));
    }

    [Fact]
    public void Positions_that_leave_room_are_taken_as_they_are_written()
    {
        Diagram diagram = Drawings.Lay("B1 = Not(I1)\nQ1 = B1\nplace I1 at (0, 0)\nplace B1 at (330, 100)\nplace Q1 at (450, 300)");
        Point origin = diagram.Symbol("I1").Position;

        Assert.Equal([origin.Moved(330, 100), origin.Moved(450, 300)], [diagram.Symbol("B1").Position, diagram.Symbol("Q1").Position]);
    }

    [Fact]
    public void The_independent_circuits_of_a_large_placed_program_are_set_apart()
    {
        string program = string.Concat(Enumerable.Range(1, 15).Select(n =>
            $"B{n} = Not(I{n})\nQ{n} = B{n}\nplace I{n} at (1, {n})\nplace B{n} at (51, {n})\nplace Q{n} at (101, {n})\n"));

        Diagram diagram = Drawings.Lay(program);

        diagram.AssertSound();
        Assert.Equal(
            Enumerable.Range(1, 15).Select(n => $"I{n} Q{n} B{n}"),
            diagram.Networks.Select(network => string.Join(' ', network.Symbols.Select(symbol => symbol.Path))));
    }

    [Fact]
    public void The_same_program_gives_the_same_drawing()
    {
        string program = RandomProgram(8, 80, placed: false);

        Assert.Equal(Drawings.Draw(program), Drawings.Draw(program));
    }

    private static string RandomProgram(int seed, int blocks, bool placed)
    {
        Random random = new(seed);
        StringBuilder text = new("series Unlimited\n");
        for (int block = 1; block <= blocks; block++)
        {
            string name = random.Next(3) == 0 ? $"Name{block}{new string('W', random.Next(20))}" : "";
            string call = random.Next(5) switch
            {
                0 => $"OffDelay({Source(block)}, {Source(block)}, T: 1m30s)",
                1 => $"Counter({Source(block)}, {Source(block)}, On: 1000, Off: 1000)",
                2 => $"Nor({Source(block)}, hi, {Source(block)}, {Source(block)})",
                _ => $"And({Source(block)}, {Source(block)})",
            };
            text.AppendLine(CultureInfo.InvariantCulture, $"B{block} {name} = {call}");
            text.AppendLine(placed ? $"place B{block} at ({(block % 14 * 70) + random.Next(50)}, {(block / 14 * 80) + random.Next(70)})" : "");
        }

        return text.AppendLine(CultureInfo.InvariantCulture, $"Q1 = B{blocks}\nM1 = B{blocks / 2}").ToString();

        string Source(int block) => (random.Next(4) == 0 ? "!" : "") + (block == 1 ? 0 : random.Next(10)) switch
        {
            < 3 => $"I{random.Next(1, 5)}",
            3 => random.Next(2) == 0 ? "Q1" : "M1",
            _ => $"B{random.Next(Math.Max(1, block - 20), block)}",
        };
    }
}
