using System.Net;
using System.Net.Http.Json;
using System.Text;
using LogoGen.SystemTests.Network;
using LogoGen.Testing.SoftComfort;

namespace LogoGen.SystemTests.Building;

/// <summary>What the installed tool builds from Soft Comfort files, on a machine that has no feed with LogoGen's packages.</summary>
public sealed class ExecutableTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // Q1 of the diagram follows I1 after a delay. The peer's first discrete input is set.
    [Fact]
    public void One_command_makes_an_executable_that_switches_the_coils_of_pymodbus_and_makes_them_safe()
    {
        int port = Peer.FreePort();
        using Peer module = new($"/usr/bin/python3 pymodbus_server.py {port}");
        Mbpoll peer = new(port, unit: 7);
        _folder.Write("Pump.lsc", DiagramFile.Pump(200).ToBytes());
        _folder.Write("Pump.board", $"""
            device Relays = Modbus("127.0.0.1", Port: {port}, Unit: 7, Timeout: 1m)
            FloatSwitch from Relays.DiscreteInput0
            Motor to Relays.Coil0
            Q2 to Relays.Coil1 (Safe: true)
            controller(StallTimeout: 1m)
            """);

        ShellResult build = Shell.Run($"'{Packages.Tool}' build Pump.lsc -o out/pump", _folder.Path);

        Assert.StartsWith("out/pump: Pump for linux-x64, ", build.Succeeds());
        Assert.Matches(@"(?s)\[1/4\].*\[2/4\].*\[3/4\].*\[4/4\]", build.Error);
        string executable = Assert.Single(Directory.GetFileSystemEntries(_folder["out"]));
        Assert.InRange(new FileInfo(executable).Length, 1, 4_000_000);
        Assert.Empty(TracesOfMenuIn(executable));

        // An empty environment shows that it needs no .NET.
        Peer.Eventually("0 0", () => peer.Read(Mbpoll.Coils, 1, 2));
        using (Peer pump = new($"env -i '{executable}'"))
        {
            pump.Await("^Pump is running");
            Peer.Eventually("1 0", () => peer.Read(Mbpoll.Coils, 1, 2));
        }

        Assert.StartsWith("1 ", peer.Read(Mbpoll.Coils, 1, 2));
        Shell.Run($"'{executable}' --safe").Succeeds();
        Assert.Equal("0 1", peer.Read(Mbpoll.Coils, 1, 2));

        peer.Write(Mbpoll.Coils, 1, "1 0").Succeeds();
        Shell.Run($"'{Packages.Tool}' run Pump.lsc --board Pump.board --safe", _folder.Path).Succeeds();
        Assert.Equal("0 1", peer.Read(Mbpoll.Coils, 1, 2));
    }

    [Fact]
    public void A_device_of_a_project_builds_for_arm64_whatever_the_paths_and_the_folders_around()
    {
        const string Folder = "it's 100%3B; $(odd) & ü";
        _folder.Write($"{Folder}/Plant.lnp", DiagramFile.Project(("Well", DiagramFile.Pump().ToBytes()), ("Tank", DiagramFile.Pump().ToBytes())));
        _folder.Write($"{Folder}/Plant.Tank.board", "device Pi = Gpio()\nI1 from Pi.GPIO5\nQ1..Q2 to Pi.GPIO17\n");
        _folder.Write("global.json", """{ "sdk": { "version": "3.1.100" } }""");
        string[] settings = ["Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp", "Directory.Packages.props", "nuget.config"];
        Array.ForEach(settings, name => _folder.Write(name, "-not what it should be"));
        Dictionary<string, string> environment = new() { ["ODD"] = Folder, ["TMPDIR"] = _folder.Path, ["VERSION"] = "latest", ["PLATFORM"] = "pi" };

        Shell.Run($"'{Packages.Tool}' build \"$ODD/Plant.lnp#Tank\" -r linux-arm64 -o \"$ODD/$ODD\"", _folder.Path, environment: environment).Succeeds();

        File.Move(_folder[$"{Folder}/{Folder}"], _folder["tank"]);
        using Peer tank = new($"qemu-aarch64 -L /usr/aarch64-linux-gnu '{_folder["tank"]}' --virtual");
        tank.Await("^Plant_Tank is running");
    }

    [Fact]
    public async Task An_executable_with_a_panel_has_the_diagram_and_the_menu_and_replaces_one_that_runs()
    {
        int port = Peer.FreePort();
        _folder.Write("Pump.lsc", DiagramFile.Pump().ToBytes());
        _folder.Write("Pump.board", $"controller(StallTimeout: 1m)\nunwired I1, Q1, Q2\nserve Panel({port})\nserve Menu()\n");
        File.Copy("/bin/cat", _folder["pump"]);
        using Peer old = new($"'{_folder["pump"]}'");
        old.Type("before");
        old.Await("before");

        Shell.Run($"'{Packages.Tool}' build Pump.lsc -o pump", _folder.Path).Succeeds();

        old.Type("after");
        old.Await("after");
        using Peer pump = new($"'{_folder["pump"]}'");
        string link = pump.Await(@"Set one at (\S+)").Groups[1].Value;
        using HttpClient browser = new(new HttpClientHandler { UseProxy = false, AutomaticDecompression = DecompressionMethods.GZip });
        (await browser.GetAsync(new Uri(link))).EnsureSuccessStatusCode();
        Assert.Contains("FloatSwitch", await browser.GetStringAsync(new Uri($"http://127.0.0.1:{port}/api/diagram.svg")));

        // To the machine's address, which the menu asks of the operating system.
        string screen = "";
        foreach (string key in "esc up up ok ok".Split(' '))
        {
            screen = await (await browser.PostAsJsonAsync(new Uri($"http://127.0.0.1:{port}/api/menu"), new { key })).Content.ReadAsStringAsync();
        }

        Assert.Contains("IP Address", screen);
        Assert.Equal(3, TracesOfMenuIn(_folder["pump"]).Length);
    }

    /// <summary>Which of a word of the menu, a line of the program's listing and the menu's limit of garbage an executable holds.</summary>
    private static string[] TracesOfMenuIn(string executable)
    {
        byte[] bytes = File.ReadAllBytes(executable);

        // The start of a longer word, since the native compiler packs the zero byte at the end of a string away.
        return Array.FindAll(
            ["Startbild", "\n  pin In ", "\01048576\0"],
            text => new[] { Encoding.UTF8, Encoding.Unicode }.Any(encoding => bytes.AsSpan().IndexOf(encoding.GetBytes(text)) >= 0));
    }
}
