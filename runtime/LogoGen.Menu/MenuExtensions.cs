namespace LogoGen.Menu;

/// <summary>Adds the menu to a controller.</summary>
public static class MenuExtensions
{
    /// <summary>Offers the menu of a LOGO!'s display in the web panel, and on each LCD that has all six keys.</summary>
    /// <param name="controller">A controller that has not started.</param>
    /// <param name="options">The settings, or null for the defaults.</param>
    /// <returns>The controller.</returns>
    /// <exception cref="ArgumentException">A password could not be entered with the keys.</exception>
    public static Controller AddMenu(this Controller controller, MenuOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(controller);
        return controller.AddService(new DeviceMenu(options));
    }
}
