using System.Xml.Linq;
using LogoGen.Compiler;
using LogoGen.Compiler.Text;
using LogoGen.Diagrams.Printing;

namespace LogoGen.Diagrams.Tests;

public sealed class PrintTests
{
    private const string Program = """
        /// The <b>yard</b>.
        program Yard
        /// Wired normally closed.
        I1 Stop
        I2 // spare
        block Hold(In, T: 1s) -> (Out) {
            Timer = OffDelay(In, T: T)
            Out = Timer
        }
        /// Keeps the light on.
        B7 Late = OnDelay(Stop, T: 90s) retentive
        Keep = Hold(Late, T: 2m)
        Q1 Lamp = Keep
        """;

    [Fact]
    public void Each_page_has_a_title_block_with_its_number()
    {
        List<XElement> pages = PagesOf(Program);

        Assert.Equal(["Circuit", "Function Hold, as used by Keep", "Inputs and outputs", "Parameters"], pages.Select(page => Field(page, "Sheet")));
        Assert.Equal(["1 / 4", "2 / 4", "3 / 4", "4 / 4"], pages.Select(page => Field(page, "Page")));
        Assert.All(pages, page => Assert.Equal(("Yard · The <b>yard</b>.", "Yard.logo"), (Field(page, "Program"), Field(page, "File"))));
    }

    [Fact]
    public void The_list_of_terminals_has_comments_and_the_pins_of_the_board() => Assert.Equal(
        ["Address|Name|Wired to|Comment", "I1|Stop|Pi.GPIO5|Wired normally closed.", "I2|unwired|spare", "Q1|Lamp|Pi.GPIO17"],
        Rows(PagesOf(Program, "device Pi = Gpio()\nStop from Pi.GPIO5\nQ1 to Pi.GPIO17\nunwired I2")[2]));

    [Fact]
    public void The_list_of_parameters_reaches_into_functions() => Assert.Equal(
        ["Block|Function|Parameter|Value|Comment", "Keep|Hold|T|2m", "B7 Late|OnDelay, retentive|T|1m30s|Keeps the light on.", "Keep.Timer|OffDelay|T|2m"],
        Rows(PagesOf(Program)[3]));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_large_program_is_printed_whole_and_not_too_small(bool isLadder)
    {
        string program = File.ReadAllText(Repository.PathOf("tests/Benchmarks/Scan/Plant400.logo"));
        Notation notation = isLadder ? Notation.Ladder : Notation.Blocks;
        List<XElement> pages = PagesOf(program, notation: notation);

        Assert.Equal(Paths(Drawings.Svg(program, notation)), pages.SelectMany(Paths).Order());
        Assert.All(
            pages.Elements().Attributes("transform").Select(transform => transform.Value.Split("scale(")[1].Split(')')[0]),
            scale => Assert.InRange(double.Parse(scale, System.Globalization.CultureInfo.InvariantCulture), 0.7, 1));

        static IEnumerable<string> Paths(XElement svg) => svg.OfClass("symbol").Select(symbol => symbol.Attribute("data-path")!.Value).Order();
    }

    private static List<XElement> PagesOf(string text, string? board = null, Notation notation = Notation.Blocks)
    {
        Compilation program = Compilation.Create(new SourceFile("plant/Yard.logo", text));
        BoardCompilation? pins = board is null ? null : BoardCompilation.Create(new SourceFile("Yard.board", board), program);
        Printout printout = Illustrator.Print(program.Circuit, pins?.Board, notation);
        return [.. XElement.Parse(printout.ToSvg()).OfClass("page")];
    }

    private static string Field(XElement page, string name) => page.OfClass("field").Single(field => field.Attribute("data-name")!.Value == name).Value;

    private static IEnumerable<string> Rows(XElement page) => page.OfClass("row").Select(row => string.Join('|', row.Texts()));
}
