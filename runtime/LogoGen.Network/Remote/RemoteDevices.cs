using System.Net;

namespace LogoGen.Network;

/// <summary>Connects a controller to the devices that its program names. Without this service, every link stays down.</summary>
public sealed class RemoteDevices : IControllerService, ISwappableService
{
    private readonly List<DeviceLink> _links = [];

    /// <summary>Addresses to use in place of those in the program, by the name of the device.</summary>
    public IDictionary<string, DnsEndPoint> Addresses { get; } = new Dictionary<string, DnsEndPoint>(StringComparer.OrdinalIgnoreCase);

    bool ISwappableService.CanStartAtOnce => true;

    Task IControllerService.StartAsync(Controller controller, CancellationToken cancellationToken)
    {
        ProgramInfo program = controller.Program.Info;
        RequireKnownNames(program);
        foreach (RemoteDevice device in program.Devices)
        {
            _links.Add(new DeviceLink(controller, device, OtherAddressOf(device)));
        }

        _links.ForEach(link => link.Start());
        return Task.CompletedTask;
    }

    async Task IControllerService.StopAsync(CancellationToken cancellationToken)
    {
        await Task.WhenAll(_links.ConvertAll(link => link.StopAsync())).ConfigureAwait(false);
        _links.ForEach(link => link.Dispose());
        _links.Clear();
    }

    void ISwappable.Describe(Footprint footprint) =>
        footprint.Program.Devices.ForEach(device => new DeviceFootprint(footprint.Program, device, OtherAddressOf(device)).AddTo(footprint));

    void ISwappable.Prepare(Controller controller) => RequireKnownNames(controller.Program.Info);

    Task ISwappableService.PauseAsync(IReadOnlySet<string> leaving) => Task.WhenAll(_links.ConvertAll(link => link.PauseAsync()));

    void ISwappable.MakeSafe(IReadOnlySet<string> leaving) => _links.ForEach(link => link.MakeSafe(leaving));

    void ISwappable.Resume() => _links.ForEach(link => link.Resume());

    private DnsEndPoint? OtherAddressOf(RemoteDevice device) => Addresses.TryGetValue(device.Name, out DnsEndPoint? address) ? address : null;

    private void RequireKnownNames(ProgramInfo program)
    {
        // After a misspelt name the address in the program would be contacted, and that may be a machine in service.
        foreach (string name in Addresses.Keys)
        {
            if (!program.Devices.Exists(device => device.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                string known = program.Devices.Count == 0 ? "none" : string.Join(", ", program.Devices.ConvertAll(device => device.Name));
                throw new ControllerException($"{program.Name} has no device '{name}'. It has {known}.");
            }
        }
    }
}
