using LogoGen.Menu.Display;

namespace LogoGen.Cli.Menus;

/// <summary>A controller on virtual inputs, with one seat at its menu.</summary>
internal sealed class VirtualDevice(Controller controller, IMenuSession session)
{
    public Task<MenuScreen> ShowAsync() => session.ShowAsync();

    /// <summary>Completes once a scan has seen it.</summary>
    public Task ApplyAsync(Stroke stroke) => stroke switch
    {
        Toggle toggle => controller.InvokeAsync(() => controller.Program.Image[toggle.Terminal] ^= 1),
        _ => session.PressAsync(((KeyStroke)stroke).Key),
    };
}
