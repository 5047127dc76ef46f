using System.Xml.Linq;

namespace LogoGen.Cli.Tests.Drawing;

public sealed class DrawCommandTests
{
    private const string TwoUses = """
        block Hold(In) -> (Out) {
            Timer = OffDelay(In, T: 1s)
            Out = Timer
        }
        B1 Left = Hold(I1)
        B2 Right = Hold(Left)
        Q1 = Right
        """;

    [Fact]
    public async Task The_drawing_goes_to_standard_output_or_to_a_file()
    {
        using TemporaryFolder folder = new();
        string program = folder.Write("Lamp.logo", "Q1 Light = I1");

        (int exitCode, string svg, string error) = await Tool.RunAsync("draw", program);

        Assert.Equal((0, ""), (exitCode, error));
        Assert.Equal(XName.Get("svg", "http://www.w3.org/2000/svg"), XElement.Parse(svg).Name);
        Assert.Equal((0, "", ""), await Tool.RunAsync("draw", program, "-o", folder["Lamp.svg"]));
        Assert.Equal(svg, File.ReadAllText(folder["Lamp.svg"]));
    }

    [Theory]
    [InlineData("class=\"rung\"", "--ladder")]
    [InlineData("data-path=\"Left.Timer\"", "--inside", "left")]
    [InlineData("data-path=\"Right.Timer\"", "--inside", "B002", "--ladder")]
    [InlineData("Pi.GPIO5", "--print")]
    public async Task Each_view_can_be_asked_for(string expected, params string[] options)
    {
        using TemporaryFolder folder = new();
        folder.Write("Pumps.board", "device Pi = Gpio()\nI1 from Pi.GPIO5\nunwired Q1");

        (int exitCode, string drawing, _) = await Tool.RunAsync(["draw", folder.Write("Pumps.logo", TwoUses), .. options]);

        Assert.Equal(0, exitCode);
        Assert.Contains(expected, drawing);
    }

    [Theory]
    [InlineData("such as Left, Right", "--inside", "Hold")]
    [InlineData("not both", "--ladder", "--blocks")]
    [InlineData("only .html or .svg", "--print", "-o", "Pumps.png")]
    [InlineData("only .svg or .png", "-o", "Pumps.jpg")]
    public async Task A_view_that_there_is_not_is_a_wrong_call(string expected, params string[] options)
    {
        using TemporaryFolder folder = new();

        (int exitCode, _, string error) = await Tool.RunAsync(["draw", folder.Write("Pumps.logo", TwoUses), .. options]);

        Assert.Equal(2, exitCode);
        Assert.Contains(expected, error);
    }

    [Fact]
    public async Task A_program_with_errors_leaves_the_old_drawing()
    {
        using TemporaryFolder folder = new();

        (int exitCode, _, string error) = await Tool.RunAsync("draw", folder.Write("Lamp.logo", "Q1 = Missing"), "-o", folder.Write("Lamp.svg", "old"));

        Assert.Equal((1, "old"), (exitCode, File.ReadAllText(folder["Lamp.svg"])));
        Assert.Contains("(1,6): error LG0101", error);
    }

    [Fact]
    public async Task The_drawing_never_replaces_the_program()
    {
        using TemporaryFolder folder = new();
        string program = folder.Write("Lamp.logo", "Q1 = I1");

        Assert.Equal((2, "Q1 = I1"), ((await Tool.RunAsync("draw", program, "-o", program)).ExitCode, File.ReadAllText(program)));
    }
}
