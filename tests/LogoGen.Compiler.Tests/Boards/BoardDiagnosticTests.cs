using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Tests.Boards;

public class BoardDiagnosticTests
{
    private const string Devices = """
        device Pi = Gpio()
        device Bus = Modbus("127.0.0.1")
        device Card = Mcp23017(Address: 0x20)
        device Adc = Ads1115(Address: 0x48, FullScale: 3.3)
        device Lcd = Lcd(Address: 0x27, Columns: 16, Rows: 2)
        I21 from Pi.GPIO0
        I22 from Bus.DiscreteInput900
        I23 from Card.GPB6
        AI8 from Adc.Channel3

        """;

    [Theory]
    [InlineData("I1 from «Pj».GPIO5", "LG0101: Nothing is called 'Pj'. Add a line 'device Pj = ...', or remove the // before it.")]
    [InlineData("«Strat» from Pi.GPIO5", "LG0101")]
    [InlineData("I1..«I25» from Pi.GPIO5", "LG0105")]
    [InlineData("I1..I3 from Pi.GPIO5\n«I3» from Pi.GPIO9", "LG1002: I3 is already given on line 10. Remove one of the two.")]
    [InlineData("unwired I1\n«I1» from Pi.GPIO9", "LG1002")]
    [InlineData("Lcd.Up from Pi.GPIO5\n«lcd.up» from Pi.GPIO6", "LG1002")]
    [InlineData("I1..I3 from Pi.GPIO5\nQ1 to Pi.«gpio7»", "LG1003: Q1 cannot have Pi.GPIO7: I3 has it on line 10. Choose another pin.")]
    [InlineData("Lcd.Ok from Pi.GPIO5\nQ1 to Pi.«GPIO5»", "LG1003")]
    [InlineData("Q1..Q9 to Card.GPA0\nQ10 to Card.«GPB0»", "LG1003")]
    [InlineData("AI1 from Bus.InputRegister4 (Type: Float32)\nAI2 from Bus.«InputRegister5»", "LG1003")]
    [InlineData("AQ1 to Bus.HoldingRegister4\nI1 from Bus.«HoldingRegister4.3»", "LG1003")]
    [InlineData("I1..I17 from Bus.InputRegister0.0\nI18 from Bus.«InputRegister1.0»", "LG1003")]
    [InlineData("Q1 to Bus.«Coill3»", "LG1005: Bus has no pin 'Coill3'. Did you mean 'Coil3'?")]
    [InlineData("Q1 to Bus.«Coil00001»", "LG1005: 'Coil00001' looks like a number from a manual that counts from 1. If so, write Coil0; if not, write Coil1.")]
    [InlineData("unwired I1 «from» Pi.GPIO5", "LG0003: A terminal with a pin is wired. Remove 'unwired' before it.")]
    [InlineData("Q1 to Bus.«Coil65536»", "LG1005")]
    [InlineData("Q1 to Bus.«Coil99999999999999999999»", "LG1005")]
    [InlineData("I1 from Bus.«InputRegister0.16»", "LG1005")]
    [InlineData("I1 from Bus.«Coil0.1»", "LG1005")]
    [InlineData("AI1 from Adc.«Channel4»", "LG1005: Adc has no pin 'Channel4'. It has Channel0 to Channel3, Link.")]
    [InlineData("Q1..Q2 to Card.«GPB7»", "LG1005: Card has too few pins from GPB7 on: none is left for Q2. Give that a statement of its own.")]
    [InlineData("Q1..Q2 to Pi.«\"LED\"»", "LG1005")]
    [InlineData("AI1 from Bus.«InputRegister65535» (Type: Int32)", "LG1005")]
    [InlineData("Q1 «from» Bus.Coil0", "LG1006: Q1 is a digital output. Write 'to'.")]
    [InlineData("Q1 to Bus.«DiscreteInput0»", "LG1006: Q1 is a digital output, which Bus.DiscreteInput0 cannot be. Use Coil0 to Coil65535.")]
    [InlineData("Q1 to Bus.«HoldingRegister0.1»", "LG1006")]
    [InlineData("AQ1 to Bus.«InputRegister0»", "LG1006")]
    [InlineData("AI1 from Pi.«GPIO5»", "LG1006")]
    [InlineData("I1..I2 from Bus.«Link»", "LG1006")]
    [InlineData("I1 from Card.GPA0 (Pull: «Down»)", "LG1007")]
    [InlineData("I1 from Bus.Coil0 (Pull: «Up»)", "LG1007: Bus.Coil0 has no pull that can be set. Remove it.")]
    [InlineData("I3 from Card.GPA0 (Fast: «true»)", "LG1007")]
    [InlineData("I2 from Pi.GPIO5 (Fast: «true»)", "LG1007")]
    [InlineData("I3 from Pi.GPIO5 (Fast: «true», Debounce: 1ms)", "LG1007")]
    [InlineData("AI1 from Adc.Channel0 (Type: «Int16»)", "LG1007")]
    [InlineData("AI1 from Adc.Channel0 (From: 1, To: «1»)", "LG1010")]
    [InlineData("AI1 from Adc.Channel0 (To: «10»)", "LG0203: To of Adc.Channel0 must be from 0 to 3.3, not 10.")]
    [InlineData("AI1 from Adc.Channel0 (From: «0,6», To: 3)", "LG0209")]
    [InlineData("AI1 from Bus.InputRegister0 (From: «-1», To: 40000)", "LG0203")]
    [InlineData("AI1 from Bus.InputRegister0 (To: «20.500»)", "LG0202")]
    [InlineData("AI1 from Bus.InputRegister0 (To: «20.000»)", "LG0208")]
    [InlineData("AQ1 to Bus.HoldingRegister0 (Safe: «1001»)", "LG0203")]
    [InlineData("Q1 to Pi.GPIO5 (Safe: «on»)", "LG0202")]
    [InlineData("Q1 to Pi.GPIO5 («Debounce»: 5ms)", "LG0112")]
    [InlineData("I1 from Pi.GPIO5 (Debounce: «5»)", "LG0202")]
    [InlineData("I1 from Pi.GPIO5 (Pull: Up, «Pull»: Up)", "LG0113")]
    [InlineData("I1 from Pi.GPIO5 («Up»)", "LG0114")]
    [InlineData("I1 from Card.«GPA7»", "LG1014")]
    [InlineData("I1 from Bus.«Link»", "LG1015")]
    [InlineData("«M1» from Pi.GPIO5", "LG1018")]
    [InlineData("«I4..I2» from Pi.GPIO5", "LG1018")]
    [InlineData("«I1..Q2» from Pi.GPIO5", "LG1018")]
    [InlineData("«I1 Stop» from Pi.GPIO5", "LG1018")]
    [InlineData("«Bus.Coil0» from Pi.GPIO5", "LG1018")]
    [InlineData("Lcd.«Sideways» from Pi.GPIO5", "LG0112")]
    [InlineData("Q1 «=» Bus.Coil0", "LG0003")]
    [InlineData("Q1«-»Q8 to Bus.Coil0", "LG0003: Expected two dots for a range, as in 'Q1..Q8', but found '-'.")]
    [InlineData("Q1 to Bus.Coil «3»", "LG0003: Expected the pin's number without a blank, as in 'Coil3', but found '3'.")]
    [InlineData("device R = ModbusRtu(«/»dev/ttyS1)", "LG0003: A path is a text. Put it in quotation marks.")]
    [InlineData("device R = ModbusRtu(«“»/dev/ttyS1”)", "LG0001: A text has straight quotation marks. Write '\"'.")]
    [InlineData("Q1..Q8 to Bus.Coil0«..»Coil7", "LG0003")]
    [InlineData("«devise» Shed = Gpio()", "LG0003: Expected 'device', but found 'devise'.")]
    public void A_wrong_binding_is_one_located_diagnostic(string statements, string expected) => Check(Devices + statements, expected);

    [Theory]
    [InlineData("device A = «Modbsu»(\"a\")\nQ1 to A.Coil0", "LG1004: There is no kind of device 'Modbsu'. Did you mean 'Modbus'?")]
    [InlineData("device A = «ModbusTCP»(\"a\")\nQ1 to A.Coil0", "LG1004: There is no kind of device 'ModbusTCP'. Modbus TCP is 'Modbus'.")]
    [InlineData("device A = Gpio()\ndevice «a» = Gpio(\"x\")", "LG0103")]
    [InlineData("device «I1» = Gpio()", "LG0104")]
    [InlineData("device A = «Ads1115»(Address: 0x48)", "LG0201")]
    [InlineData("device A = Ads1115(Address: «48», FullScale: 3.3)", "LG0203: Address must be from 0x48 to 0x4B, not 48.")]
    [InlineData("device A = «Ads1115»(Address: 0x48, FullScale: 10)", "LG1010")]
    [InlineData("device A = Modbus(«\"10.0.0.1:502\"»)", "LG0202")]
    [InlineData("device A = Modbus(«\"192.168.12\"»)", "LG0202")]
    [InlineData("device A = Modbus(\"a\", CoilFunction: «6»)", "LG0202: CoilFunction takes 5 or 15, not '6'.")]
    [InlineData("device A = «Modbus»(\"a\", Poll: 0)", "LG1010")]
    [InlineData("device A = ModbusRtu(\"p\", Unit: «0»)", "LG0203")]
    [InlineData("device A = ModbusRtu(\"p\", Baud: 9600)\ndevice B = ModbusRtu(\"p\", Unit: 2, Baud: «19200»)", "LG1008")]
    [InlineData("device A = ModbusRtu(\"p\", Parity: Even)\ndevice B = «ModbusRtu»(\"p\", Unit: 2)", "LG1008")]
    [InlineData("device A = ModbusRtu(\"p\")\ndevice B = «ModbusRtu»(\"p\", Unit: 1)", "LG1009")]
    [InlineData("device A = Modbus(\"shed\")\ndevice B = «Modbus»(\"SHED\", Port: 502)", "LG1009")]
    [InlineData("device A = Pcf8574(Address: 0x27)\ndevice B = «Lcd»(Address: 39, Columns: 16, Rows: 2)", "LG1009")]
    [InlineData("device A = ModbusRtu(\"p\")\nserve ModbusRtu(«\"p\"», Unit: 2)", "LG1009")]
    [InlineData("device A = Gpio(OnFailure: «ZeroInputs»)", "LG1010")]
    [InlineData("device A = Lcd(Address: 0x27, Columns: «16», Rows: 2, Screen: Tde)", "LG1010")]
    [InlineData("device «A» = Gpio()", "LG1012")]
    [InlineData("device A = Sensor(\"f\")\nAI1 from A.«Value»", "LG1014")]
    [InlineData("controller()\n«controller»()", "LG0008")]
    [InlineData("controller(Scan: «2m»)", "LG0203")]
    [InlineData("controller(Zone: «\"Europe/Berlim\"»)", "LG0202")]
    [InlineData("controller(Zone: «Custom»(1h, StartMonth: 4, StartDay: 31, EndMonth: 9, EndDay: 1))", "LG1010")]
    [InlineData("serve «Profinet»()", "LG1004")]
    [InlineData("serve Modbus(8080, Listen: \"0.0.0.0\")\nserve «Panel»", "LG1009: Line 1 already uses port 8080. Choose another.")]
    [InlineData("serve Modbus(Allow: [«\"192.168.0.7/24\"»])", "LG0202")]
    [InlineData("serve Modbus(Listen: «\"eth0\"»)", "LG0202")]
    [InlineData("serve Mqtt(«\"mqtt://me:pw@host\"»)", "LG0202")]
    [InlineData("serve Mqtt(\"mqtt://host\", Signals: [«Nothing»])", "LG0101")]
    [InlineData("serve «Mqtt»(\"mqtt://host\", Password: Env(\"P\"))", "LG1010")]
    [InlineData("serve «Menu»()", "LG1010: The menu has nowhere to show. Add an Lcd with its six keys, or 'serve Panel(8080)'.")]
    [InlineData("device A = Lcd(Address: 39, Columns: 16, Rows: 1)\nserve «Menu»", "LG1010: The menu has nowhere to show. A needs two rows for it.")]
    [InlineData(
        "device Pi = Gpio()\ndevice A = Lcd(Address: 39, Columns: 16, Rows: 2)\nA.Up from Pi.A\nA.Down from Pi.B\nA.Ok from Pi.C\nserve «Menu»",
        "LG1010: The menu has nowhere to show. It needs all six keys, so bind A.Escape, A.Left, A.Right.")]
    [InlineData("serve Panel\nserve Menu\nserve «Menu»", "LG0008")]
    [InlineData("serve Panel\nserve Menu(AdministratorPassword: «\"LOGO\"»)", "LG1011")]
    [InlineData("connect(«Gate»: \"a:1\")", "LG0112")]
    public void A_wrong_device_server_or_option_is_one_located_diagnostic(string board, string expected) => Check(board, expected);

    [Theory]
    [InlineData("Q1..Q8 to Bus.Coil0\nI1..I8 from Bus.DiscreteInput0")]
    [InlineData("I1..I2 from Bus.InputRegister0.14\nI3 from Bus.InputRegister0.0\nAI1 from Bus.HoldingRegister0")]
    [InlineData("AI1..AI2 from Bus.InputRegister0 (Type: Float32, From: -0.5)\nAI3 from Bus.InputRegister4")]
    [InlineData("Q1 to Bus.Coil00000\nQ2 to Bus.Coil0001")]
    [InlineData("q1 TO pi.gpio5 (activelow: TRUE)")]
    [InlineData("C1..C4 from Pi.Line4\nF1 from Pi.\"SW 1\"")]
    [InlineData("I3 from Pi.GPIO5 (\n  Fast: true,\n  Pull: Up)")]
    [InlineData("serve Modbus(502, Listen: \"10.0.0.1\")\nserve Modbus(502, Listen: \"10.0.0.2\", Allow: \"10.0.0.0/8\")")]
    public void What_only_looks_like_a_mistake_is_accepted(string statements) => Check(Devices + statements);

    [Fact]
    public void Keywords_may_be_names_of_terminals() => Marked.BoardDiagnostics(
        "I1 Connect\nI2 Device\nI3 Serve\nI4 From\nQ1 To = Connect & Device & Serve & From\nQ2 Unwired = I1",
        "device From = Gpio()\nConnect..Device from From.A1\nServe from From.B\nI4 From from From.C\nTo to From.D\nunwired Unwired");

    [Fact]
    public void A_password_is_refused_without_being_repeated()
    {
        BoardCompilation board = Compile("Test.logo", "series 0BA8", "serve Mqtt(\"mqtt://h\", UserName: \"u\", Password: \"hunter2\")");

        Assert.Equal("LG1011", Assert.Single(board.Diagnostics).Problem.Code);
        Assert.DoesNotContain("hunter2", board.Diagnostics[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_unbound_terminal_is_reported_at_its_line_in_the_program()
    {
        BoardCompilation board = Compile("Test.logo", "I1 Start\nM1 = I1\nQ1 Motor = I1 & I2 & C1", "unwired I2");

        Assert.Equal(
            [
                "Test.logo(1,1): error LG1001: I1 Start is not bound in Test.board. Add 'I1 from' with its device and pin, or 'unwired I1' if it has none.",
                "Test.logo(3,1): error LG1001: Q1 Motor is not bound in Test.board. Add 'Q1 to' with its device and pin, or 'unwired Q1' if it has none.",
            ],
            board.Diagnostics.Select(diagnostic => diagnostic.ToString()));
    }

    [Fact]
    public void The_unbound_terminals_of_a_diagram_are_reported_at_the_end_of_the_board_file()
    {
        BoardCompilation board = Compile("Test.lsc", "Q1 = I1 & I2", "\nunwired I2\n");

        Assert.Equal(["Test.board(2,11)", "Test.board(2,11)"], board.Diagnostics.Select(diagnostic => diagnostic.ToString().Split(':')[0]));
    }

    [Theory]
    [InlineData("«Strat» from Pi.GPIO5", "LG0101")]
    [InlineData("Start from Pi.GPIO5 (Pull: «Upp»)", "LG0202")]
    [InlineData("Start from Pi«»", "LG0003")]
    public void A_terminal_whose_statement_has_a_mistake_is_not_also_unbound(string statement, string expected) =>
        Marked.BoardDiagnostics("I1 Start\nM1 = I1", "device Pi = Gpio()\n" + statement, expected);

    [Fact]
    public void A_program_with_errors_adds_none_to_its_board()
    {
        BoardCompilation board = Compile("Test.logo", "Q1 Motor = Nothing", "Pump to Pi.GPIO5");

        Assert.True(board.HasErrors);
        Assert.Empty(board.Diagnostics);
    }

    [Fact]
    public void Devices_of_the_program_get_a_warning_until_they_are_connected()
    {
        const string Program = "device Gate = Modbus(\"127.0.0.1\")\nNI1 from Gate.Link\nM1 = NI1";

        Marked.BoardDiagnostics(Program, "«»", "LG1013");
        Marked.BoardDiagnostics(Program, "connect");
    }

    [Fact]
    public void A_flood_of_devices_or_servers_is_one_error()
    {
        string devices = string.Join('\n', Enumerable.Range(0, 20_000).Select(index => $"device D{index} = Sensor(\"f\")"));
        string servers = string.Join('\n', Enumerable.Range(1, 20_000).Select(port => $"serve S7({port})"));

        Assert.Contains("256 devices at most", Assert.Single(Compile("Test.logo", "", devices).Diagnostics).Message, StringComparison.Ordinal);
        Assert.Contains("32 servers at most", Assert.Single(Compile("Test.logo", "", servers).Diagnostics).Message, StringComparison.Ordinal);
    }

    private static void Check(string board, params string[] expected) => Marked.BoardDiagnostics("series 0BA8", board, expected);

    private static BoardCompilation Compile(string path, string program, string board) =>
        BoardCompilation.Create(new SourceFile("Test.board", board), Compilation.Create(new SourceFile(path, program)));
}
