using LogoGen.Menu.Display;

namespace LogoGen.Cli.Menus;

/// <summary>One thing that the user does to the virtual device.</summary>
internal abstract record Stroke
{
    /// <summary>A key, a digital input or a cursor key by its name; null for any other word.</summary>
    public static Stroke? Parse(string word)
    {
        if (MenuKeys.Parse(word) is { } key)
        {
            return new KeyStroke(key);
        }

        return Terminal.TryParse(word, out Terminal terminal) && terminal.Kind is TerminalKind.I or TerminalKind.C ? new Toggle(terminal) : null;
    }
}

internal sealed record KeyStroke(MenuKey Key) : Stroke;

/// <summary>Switches an input or a cursor key over. A terminal does not tell when a key is released.</summary>
internal sealed record Toggle(Terminal Terminal) : Stroke;
