using System.Net;
using System.Net.Sockets;
using LogoGen.Menu;
using LogoGen.Network.Tests.Mqtt;
using LogoGen.Web;

namespace LogoGen.Deployment.Tests.Swapping;

public sealed class ServiceTests : IDisposable
{
    private const string Program = "program Line\nNI1 Start from V0.0\nQ1 Motor = Start";

    private readonly TemporaryFolder _folder = new();
    private readonly IPEndPoint _place = FreePlace();

    public void Dispose() => _folder.Dispose();

    [LinuxFact]
    public void A_modbus_client_keeps_its_connection_and_has_every_request_answered()
    {
        ModbusServer? server = null;
        Setup serving = new(Program) { Configure = controller => controller.AddService(server = new ModbusServer(_place.Port)) };
        using Station old = new(_folder.Path, serving);
        using RawClient client = new(server!);
        Task<Station> swap = Task.Factory.StartNew(() => old.SwapTo(serving), TaskCreationOptions.LongRunning);

        for (int value = 1, after = 0; after < 5; value++, after += swap.IsCompleted ? 1 : 0)
        {
            Assert.Equal($"060005{value:X4}", client.Modbus($"06 0005 {value:X4}"));
            Assert.Equal($"0302{value:X4}", client.Modbus("03 0005 0001"));
        }

        swap.Result.Dispose();
    }

    [LinuxFact]
    public void The_first_scan_after_a_swap_has_the_summer_time_of_the_menu()
    {
        File.Copy(Repository.PathOf("tests/LogoGen.Menu.Tests/Fixtures/menu-v1"), _folder["menu"]);
        string? zone = null;
        using Station old = new(_folder.Path, new Setup(Program) { Configure = controller => controller.AddMenu() });

        using Station next = old.SwapTo(
            new Setup(Program) { Configure = controller => controller.AddMenu().AfterScan += () => zone ??= controller.TimeZone.Id });

        Assert.EndsWith(" custom", zone);
    }

    [LinuxFact]
    public void An_s7_client_need_not_open_its_session_again()
    {
        const string ReadByte = "0401 120A1002 0001 0001 84 000000";
        S7Server? server = null;
        Setup serving = new(Program) { Configure = controller => controller.AddService(server = new S7Server(_place.Port)) };
        using Station old = new(_folder.Path, serving);
        using RawClient client = new RawClient(server!).OpenS7();
        old.Controller.InvokeAsync(() => old.Controller.Program.Image.V[0] = 0x41).Wait();

        using Station next = old.SwapTo(serving);

        Assert.EndsWith("FF04000841", client.S7(ReadByte));
    }

    [LinuxFact]
    public void A_port_that_the_new_program_does_not_serve_is_closed()
    {
        ModbusServer server = new(_place.Port);
        using Station old = new(_folder.Path, new Setup(Program) { Configure = controller => controller.AddService(server) });
        using RawClient client = new(server);

        using Station next = old.SwapTo(new Setup(Program));

        client.AwaitClose();
        Assert.Throws<SocketException>(() => new TcpClient("127.0.0.1", _place.Port).Dispose());
    }

    [LinuxFact]
    public async Task The_panel_refuses_no_visitor()
    {
        Setup serving = new(Program) { Configure = controller => controller.AddPanel(new() { EndPoint = _place, LinkWriter = null }) };
        using Station old = new(_folder.Path, serving);
        Task<Station> swap = Task.Factory.StartNew(() => old.SwapTo(serving), TaskCreationOptions.LongRunning);

        while (!swap.IsCompleted)
        {
            using TcpClient visitor = new();
            await visitor.ConnectAsync(_place);
            await Task.Delay(5);
        }

        using Station next = await swap;
        using HttpClient browser = new(new HttpClientHandler { UseProxy = false });
        Assert.Contains("<html", await browser.GetStringAsync(new Uri($"http://{_place}/")));
    }

    [LinuxFact]
    public void The_broker_hears_of_no_stop_and_commands_go_on()
    {
        const string Root = "logogen/Line";
        using Broker broker = new();
        Setup bridged = new(Program) { Configure = controller => controller.AddService(new MqttBridge(broker.Address)) };
        using Station old = new(_folder.Path, bridged);
        broker.Await($"{Root}/status", "online");
        broker.Publish($"{Root}/set/Start", "1");
        broker.Await($"{Root}/state/Motor", "1");
        broker.Latest.Clear();
        broker.Heard.Clear();

        using Station next = old.SwapTo(bridged);

        broker.Await($"{Root}/status", "online");
        broker.Await($"{Root}/state/Motor", "1");
        Assert.Empty(broker.Heard.Intersect([$"{Root}/status offline", $"{Root}/mode stop", $"{Root}/state/Motor 0"]));
        broker.Publish($"{Root}/set/Start", "0");
        broker.Await($"{Root}/state/Motor", "0");
    }

    private static IPEndPoint FreePlace()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        return (IPEndPoint)listener.LocalEndpoint;
    }
}
