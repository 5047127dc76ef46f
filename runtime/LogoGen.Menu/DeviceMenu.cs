namespace LogoGen.Menu;

/// <summary>The menu of a LOGO!'s display. It shows in the web panel, and on each LCD that has all six keys.</summary>
public sealed class DeviceMenu : IControllerService, ISwappableService, IMenu
{
    private readonly MenuHost _host;

    /// <summary>Creates the menu, which is then added to a controller as a service.</summary>
    /// <param name="options">The settings, or null for the defaults.</param>
    /// <exception cref="ArgumentException">A password could not be entered with the keys.</exception>
    public DeviceMenu(MenuOptions? options = null)
        : this(new MenuHost(options ?? new MenuOptions(), TimeProvider.System))
    {
    }

    internal DeviceMenu(MenuHost host) => _host = host;

    bool IMenu.HasProgramPassword => _host.PasswordOf(Secret.Program) is not null;

    /// <summary>The old menu serves until its process ends, and may change the settings until then.</summary>
    bool ISwappableService.CanStartAtOnce => false;

    IMenuSession IMenu.Open(Seat seat) => new MenuSession(_host, seat);

    Task IControllerService.StartAsync(Controller controller, CancellationToken cancellationToken)
    {
        Plant plant = Prepare(controller);
        _host.Plant = plant;
        if (plant.Settings.Complaint is { } complaint)
        {
            plant.Log(EventSeverity.Error, complaint);
        }

        if (plant.Settings.Current.SummerTime is { } rule)
        {
            plant.Log(EventSeverity.Information, $"The summer time is {rule}, as it was set in the menu.");
        }

        return Task.CompletedTask;
    }

    Task IControllerService.StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    void ISwappable.Describe(Footprint footprint)
    {
    }

    // The first scan must have the summer time already.
    void ISwappable.Prepare(Controller controller) => Prepare(controller);

    private static Plant Prepare(Controller controller)
    {
        // Without OpenSSL the first hash ends the process. That had better be now than when a password is entered.
        _ = PasswordHash.Of("", iterations: 1);
        return new Plant(controller);
    }
}
