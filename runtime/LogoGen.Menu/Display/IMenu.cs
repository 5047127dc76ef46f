namespace LogoGen.Menu.Display;

/// <summary>The menu as a display sees it. A display finds it among the services, and so links none of it.</summary>
internal interface IMenu
{
    bool HasProgramPassword { get; }

    IMenuSession Open(Seat seat);
}

/// <summary>One person's way through the menu. Any thread but the scan's may use it, and calls take turns.</summary>
/// <remarks>Each call throws a <see cref="ControllerException"/> while the controller does not answer.</remarks>
internal interface IMenuSession
{
    Seat Seat { get; set; }

    /// <summary>Whether there is no program password, or it has been entered here.</summary>
    bool MayViewCircuit { get; }

    Task<MenuScreen> ShowAsync();

    Task<MenuScreen> PressAsync(MenuKey key);

    /// <summary>Enters the program password without the keys.</summary>
    /// <returns>Why it was refused, or null.</returns>
    Task<string?> UnlockAsync(string password);
}
