namespace LogoGen.Menu.Display;

internal enum MenuKey
{
    Up,
    Down,
    Left,
    Right,
    Ok,
    Escape,

    /// <summary>ESC, held for a second.</summary>
    LongEscape,
}

internal static class MenuKeys
{
    /// <summary>How long ESC must be held to be a <see cref="MenuKey.LongEscape"/>.</summary>
    public static TimeSpan LongPress { get; } = TimeSpan.FromSeconds(1);

    /// <summary>The key that a command line or a browser names, in any letter case.</summary>
    public static MenuKey? Parse(string name) => name.ToUpperInvariant() switch
    {
        "UP" => MenuKey.Up,
        "DOWN" => MenuKey.Down,
        "LEFT" => MenuKey.Left,
        "RIGHT" => MenuKey.Right,
        "OK" => MenuKey.Ok,
        "ESC" => MenuKey.Escape,
        "LONG-ESC" => MenuKey.LongEscape,
        _ => null,
    };

    /// <summary>The place in a ring of <paramref name="count"/> that DOWN or RIGHT leads on to, and UP or LEFT back to.</summary>
    public static int Move(this MenuKey key, int index, int count) =>
        count == 0 ? 0 : (index + (key is MenuKey.Down or MenuKey.Right ? 1 : count - 1)) % count;
}
