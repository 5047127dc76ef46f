namespace LogoGen.Gpio;

/// <summary>The keys beside a <see cref="CharacterDisplay"/>.</summary>
public enum DisplayKey
{
    /// <summary>Shows the previous active message, or raises the parameter that is being changed.</summary>
    Up,

    /// <summary>Shows the next active message, or lowers the parameter that is being changed.</summary>
    Down,

    /// <summary>Acknowledges the message, or keeps the parameter that is being changed and goes on to the next.</summary>
    Ok,

    /// <summary>Held for a second, starts to change the parameters in the message. Pressed again, it takes the change back.</summary>
    Escape,

    /// <summary>Does something only in the menu, which needs all six keys.</summary>
    Left,

    /// <summary>Does something only in the menu, which needs all six keys.</summary>
    Right,
}
