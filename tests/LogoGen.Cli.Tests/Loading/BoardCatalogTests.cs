using System.Reflection;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Boards.Catalog;
using LogoGen.Compiler.Text;
using LogoGen.Gpio;
using LogoGen.Menu;
using LogoGen.Modbus;
using LogoGen.Network;
using LogoGen.Web;

namespace LogoGen.Cli.Tests.Loading;

/// <summary>The catalog has the runtime's API as text, so only this holds the two together. Nothing here is opened.</summary>
public sealed class BoardCatalogTests
{
    private static readonly Compilation Program = Compilation.Create(new SourceFile("Blank.logo", "series Unlimited\nM1 = NI1"));
    private static readonly Type[] PublicTypes =
    [
        .. new[] { typeof(Wiring), typeof(ModbusModule), typeof(ModbusServer), typeof(WebPanel), typeof(DeviceMenu) }
            .SelectMany(type => type.Assembly.ExportedTypes),
    ];

    // Where the example of a setting does not go with those of the others.
    private static readonly Dictionary<string, string> Fitting = new()
    {
        ["Poll"] = "100ms",
        ["CoilFunction"] = "5",
        ["Columns"] = "20",
        ["Rows"] = "4",
        ["Broker"] = "\"mqtts://127.0.0.1\"",
        ["Host"] = "\"127.0.0.1\"",
    };

    public static TheoryData<string> Devices => [.. BoardCatalog.Devices.Select(kind => kind.Name)];

    [Theory]
    [MemberData(nameof(Devices))]
    public void A_device_is_created_with_all_its_settings_and_each_of_its_pins(string name)
    {
        DeviceKind kind = BoardCatalog.Devices.Single(each => each.Name == name);
        IEnumerable<string> pins =
            from family in kind.Pins
            from use in Enum.GetValues<PinUse>()
            where family.CodeFor(use) is not null
            select $"{TerminalFor(use)} D.{family.Name}{family.Numbers?.Maximum}";

        Assert.All(pins.Append("I1 from D.Link"), pin =>
        {
            Board board = BoardLoader.Load(Compile($"device D = {WithAllSettings(kind)}\n{pin}"));
            object devices = board.GetType().GetProperty("Devices")!.GetValue(board)!;
            Assert.Equal(kind.Class, devices.GetType().GetProperty("D")!.GetValue(devices)!.GetType().FullName);
        });
    }

    [Fact]
    public void The_controller_and_each_server_compile_with_all_their_settings() =>
        Assert.All(
            BoardCatalog.Servers.Select(kind => $"serve {WithAllSettings(kind)}").Append(WithAllSettings(ControllerSettings.Controller)),
            statement => Assert.Equal("Blank", BoardLoader.Load(Compile($"{statement}\nserve Panel(9)")).Program.Info.Name));

    [Fact]
    public void Every_device_and_server_of_the_runtime_is_in_the_catalog()
    {
        string code = string.Concat(BoardCatalog.Devices.Concat<Construct>(BoardCatalog.Servers).Select(construct => construct.Code.Format));

        IEnumerable<string> missing = PublicTypes
            .Where(type => !type.IsAbstract && (type.IsAssignableTo(typeof(IODevice)) || type.IsAssignableTo(typeof(IControllerService))))
            .Where(type => !code.Contains($"{type.FullName}(", StringComparison.Ordinal))
            .Select(type => type.Name);

        // The first takes an object of C#, and the second is the statement 'connect'.
        Assert.Equal([nameof(GpioControllerPins), nameof(RemoteDevices)], missing.Order());
    }

    [Theory]
    [InlineData(typeof(ControllerOptions), "LogWriter", "TimeProvider")]
    [InlineData(typeof(ServerOptions))]
    [InlineData(typeof(ModbusOptions))]
    [InlineData(typeof(MqttOptions))]
    [InlineData(typeof(MenuOptions))]
    [InlineData(typeof(PanelOptions), "LinkWriter")]
    [InlineData(typeof(SerialLine), "Path")]
    public void Every_option_is_in_the_catalog_unless_it_is_an_object_of_CSharp(Type options, params string[] others)
    {
        IEnumerable<string> set = BoardCatalog.Devices.Concat<Construct>(BoardCatalog.Servers).Append(ControllerSettings.Controller)
            .SelectMany(construct => CodeIn(construct.Code))
            .Where(code => code.Format.Contains(options.FullName!, StringComparison.Ordinal))
            .SelectMany(code => code.Properties.Select(property => property.Name));

        IEnumerable<string> settable = options.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod?.IsPublic == true)
            .Select(property => property.Name);

        Assert.Equal(others, settable.Except(set).Order());
    }

    private static IEnumerable<Code> CodeIn(Code code) =>
        code.Parts.Concat(code.Properties.Select(property => property.Value)).OfType<Code>().SelectMany(CodeIn).Prepend(code);

    private static string TerminalFor(PinUse use) => use switch
    {
        PinUse.Input => "I1 from",
        PinUse.Output => "Q1 to",
        PinUse.AnalogInput => "AI1 from",
        _ => "AQ1 to",
    };

    private static string WithAllSettings(Construct construct) =>
        $"{construct.Name}({string.Join(", ", construct.Settings.Select(
            setting => $"{setting.Name}: {Fitting.GetValueOrDefault(setting.Name, setting.Type.Example)}"))})";

    private static BoardCompilation Compile(string text)
    {
        BoardCompilation board = BoardCompilation.Create(new SourceFile("Blank.board", text), Program);
        Assert.False(board.HasErrors, $"{text}\n{string.Join('\n', board.Diagnostics)}");
        return board;
    }
}
