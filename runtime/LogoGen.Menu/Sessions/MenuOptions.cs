namespace LogoGen.Menu;

/// <summary>The settings of a menu.</summary>
/// <remarks>A password has 1 to 10 letters from A to Z, in either case, since that is what the keys can enter.</remarks>
public sealed class MenuOptions
{
    /// <summary>The language until another is chosen in the menu. The default is English.</summary>
    public MenuLanguage Language { get; init; }

    /// <summary>The administrator's password, which the menu then cannot change. The default, null, is the one that is set in the menu.</summary>
    public string? AdministratorPassword { get; init; }

    /// <summary>The same for the password that guards the view of the circuit.</summary>
    public string? ProgramPassword { get; init; }
}
