using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace LogoGen.Menu.Sessions;

/// <summary>Asks the controller and the operating system what the pages of Network and Diagnostics show.</summary>
internal sealed class Diagnosis(Controller controller) : IDiagnosis
{
    // Asking the system takes milliseconds, and a page is drawn several times a second.
    private const long AdaptersLast = 2000;

    private volatile Reading? _adapters;

    public ControllerFaults Faults => controller.Faults.Present;

    public TimeSpan LongestCycle => controller.Statistics.MaxCycleTime;

    public IReadOnlyList<LinkState> Links => controller.Faults.ReadLinks();

    public IReadOnlyList<ControllerEvent> Events => controller.Log.Read();

    public IReadOnlyList<Adapter> Adapters
    {
        get
        {
            long now = Environment.TickCount64;
            Reading reading = _adapters is { } known && now - known.Time < AdaptersLast ? known : new Reading(now, ReadAdapters());
            _adapters = reading;
            return reading.Adapters;
        }
    }

    public DateTime LocalTimeOf(DateTimeOffset time) => TimeZoneInfo.ConvertTime(time + controller.Clock.Offset, controller.TimeZone).DateTime;

    private static Adapter[] ReadAdapters()
    {
        try
        {
            IEnumerable<NetworkInterface> wired = NetworkInterface.GetAllNetworkInterfaces()
                .Where(adapter => adapter.NetworkInterfaceType != NetworkInterfaceType.Loopback);
            return [.. wired.Select(Describe).OrderBy(adapter => adapter.Address is null)];
        }
        catch (Exception exception) when (exception is NetworkInformationException or PlatformNotSupportedException or IOException)
        {
            return [];
        }
    }

    private static Adapter Describe(NetworkInterface adapter)
    {
        IPInterfaceProperties properties = adapter.GetIPProperties();
        UnicastIPAddressInformation? own = adapter.OperationalStatus == OperationalStatus.Down
            ? null
            : properties.UnicastAddresses.FirstOrDefault(entry => entry.Address.AddressFamily == AddressFamily.InterNetwork);
        GatewayIPAddressInformation? gateway = properties.GatewayAddresses.FirstOrDefault(entry => entry.Address.AddressFamily == AddressFamily.InterNetwork);
        string hardware = BitConverter.ToString(adapter.GetPhysicalAddress().GetAddressBytes()).Replace('-', ':');
        return new Adapter(adapter.Name, own?.Address.ToString(), own?.IPv4Mask.ToString(), gateway?.Address.ToString(), hardware);
    }

    private sealed record Reading(long Time, Adapter[] Adapters);
}
