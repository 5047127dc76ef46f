namespace LogoGen.Compiler.Boards.Catalog;

/// <summary>The menu of the display, which shows on an LCD and in the panel.</summary>
internal static class MenuServer
{
    private static readonly Code Options = new("new global::LogoGen.Menu.MenuOptions()")
    {
        Properties =
        [
            new Setting(
                "Language", new ChoiceType("LogoGen.Menu.MenuLanguage", "English", "German", "Spanish", "Chinese"), "Its language until one is chosen in it."),
            new Setting("AdministratorPassword", Secrets.Password, "1 to 10 letters. Without it, the password is set in the menu."),
            new Setting("ProgramPassword", Secrets.Password, "The same for the password that guards the view of the circuit."),
        ],
    };

    public static ServerKind Menu { get; } = new("Menu", "The menu of a LOGO!'s display.", new Code("new global::LogoGen.Menu.DeviceMenu({0})", Options));
}
