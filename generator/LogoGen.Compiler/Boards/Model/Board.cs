using System.Net;
using LogoGen.Compiler.Boards.Catalog;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Boards.Model;

/// <summary>What a board file says: the devices, which terminal is on which pin, and what is served.</summary>
internal sealed class Board(SourceFile file)
{
    public SourceFile File { get; } = file;

    public Arguments? Controller { get; set; }

    public List<Device> Devices { get; } = [];

    public List<PinBinding> Bindings { get; } = [];

    public List<LinkBinding> Links { get; } = [];

    public List<Address> Unwired { get; } = [];

    public List<Server> Servers { get; } = [];

    public bool ServesMenu => Servers.Exists(server => server.Kind == MenuServer.Menu);

    /// <summary>Whether the program's own devices are contacted.</summary>
    public bool Connects { get; set; }

    /// <summary>The addresses that take the place of the program's, by the name of the device.</summary>
    public Dictionary<string, DnsEndPoint> Addresses { get; } = [];

    /// <summary>The packages that its C# needs.</summary>
    public IReadOnlyList<string> Packages =>
    [
        .. Devices.Select(device => device.Kind.Package)
            .Concat(Servers.Select(server => server.Kind.Package))
            .Concat(Connects ? [Catalog.Packages.Network] : [])
            .Prepend(Catalog.Packages.Gpio)
            .Distinct(),
    ];
}

/// <param name="Name">What the board file calls it.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Arguments">Its settings; null if they have an error.</param>
/// <param name="Location">Its name in its statement.</param>
/// <param name="Summary">Its <c>///</c> comment.</param>
internal sealed record Device(string Name, DeviceKind Kind, Arguments? Arguments, Location Location, string? Summary);

internal sealed record Server(ServerKind Kind, Arguments Arguments);

/// <summary>An input that is high while a device answers.</summary>
internal sealed record LinkBinding(Address Terminal, Device Device, Location Location);
