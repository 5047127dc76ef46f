using LogoGen.Compiler.Boards;
using LogoGen.Compiler.Emit;
using LogoGen.Compiler.Formatting;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Tests.Boards;

public class BoardTextTests
{
    private const string Formatted = """
        controller(Scan: 1ms, Zone: Utc(-5h, SummerTime: US2))

        device Pi     = Gpio()
        device Relays = ModbusRtu("/dev/ttyUSB0", Baud: 9600, Poll: 20ms)
        device Lcd    = Lcd(Address: 0x27, Columns: 20, Rows: 4)

        I1 Start from Pi.GPIO5 (Pull: Up, ActiveLow: true) // green button
        I2..I9   from Relays.DiscreteInput0
        Lcd.Ok   from Pi."SW 1"
        Alarm    to   Pi.GPIO27 (Safe: true)
        AI1      from Relays.InputRegister0 (From: -500, To: 2000, Type: Int32)
        unwired I10, Q2..Q4

        serve Modbus(502, Allow: ["192.168.0.0/24"])
        serve Mqtt("mqtt://host", UserName: "pump",
            Password: Env("P"), Sources: [Source(NI1, "a/b", Else: hold)])

        """;

    private static readonly Compilation Program = Compilation.Create(new SourceFile("Pump.logo", "I1 Start\nQ1 Alarm = Start"));

    [Fact]
    public void The_formatter_aligns_devices_and_pins()
    {
        string squeezed = System.Text.RegularExpressions.Regex.Replace(Formatted, " +", " ").Replace(" (", "(", StringComparison.Ordinal);

        Assert.Equal(Formatted, Format(squeezed.Replace(", ", " ,", StringComparison.Ordinal)));
        Assert.Equal(Formatted, Format(Formatted));
    }

    [Theory]
    [InlineData("Pump.lsc", "Pump.board")]
    [InlineData("a.b/Pump.v2.logo", "a.b/Pump.v2.board")]
    [InlineData("Plant.lnp#Boiler", "Plant.Boiler.board")]
    [InlineData("Hall #2.logo", "Hall #2.board")]
    public void A_board_file_has_the_stem_of_its_program(string program, string board) => Assert.Equal(board, BoardPaths.Of(program));

    [Fact]
    public void Text_takes_the_board_file_from_the_diagram_beside_it_in_any_letter_case() =>
        Assert.Equal("Pump.logo", CompanionPaths.ProgramOf("pump.BOARD", ["Fan.logo", "Pump.lld", "Pump.logo", "Pump.lsc"]));

    [Fact]
    public void No_edit_makes_a_stage_throw_or_the_formatter_change_a_token()
    {
        Random random = new(15);
        SourceFile original = new("Pump.board", Formatted);
        List<string> words = [.. Lexer.Split(Formatted).Select(token => original[token.Span])];
        int sound = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            List<string> edited = [.. words];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                edited[random.Next(edited.Count)] = random.Next(3) == 0 ? "" : words[random.Next(words.Count)];
            }

            string text = string.Join(' ', edited);
            BoardCompilation board = BoardCompilation.Create(new SourceFile("Pump.board", text), Program);
            Assert.Contains("class PumpBoard", BoardEmitter.Emit(board, new EmitOptions("", Optimize: false)), StringComparison.Ordinal);
            if (!board.HasErrors)
            {
                sound++;
                Assert.Equal(CodeOf(text), CodeOf(Format(text)!));
            }
        }

        Assert.InRange(sound, 30, 2000);
    }

    private static string? Format(string text) => Formatter.FormatBoard(SyntaxTree.ParseBoard(new SourceFile("Pump.board", text)));

    private static IEnumerable<string> CodeOf(string text) =>
        Lexer.Split(text).Where(token => token.Kind != TokenKind.NewLine).Select(token => $"{token.Kind} {token.Value}");
}
