namespace LogoGen.Menu.Display;

/// <summary>A display with keys at which someone works the menu.</summary>
/// <param name="Name">What the event log calls it, as in "the LCD".</param>
internal sealed record Seat(string Name)
{
    /// <summary>A title and one line.</summary>
    public const int FewestRows = 2;

    /// <summary>Whose messages it shows, which also decides its width.</summary>
    public Screen Screen { get; init; }

    /// <summary>The rows that it has, if those are fewer than the device's.</summary>
    public int Rows { get; init; } = int.MaxValue;

    /// <summary>The level of someone who has logged in elsewhere. With null, the menu's own password decides.</summary>
    public bool? IsAdministrator { get; init; }

    /// <summary>The language of someone who brings their own. With null, it is the one that is set in the menu.</summary>
    public MenuLanguage? Language { get; init; }

    public bool ShowsChinese { get; init; } = true;
}
