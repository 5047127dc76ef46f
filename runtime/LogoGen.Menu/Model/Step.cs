namespace LogoGen.Menu.Model;

/// <summary>What a key leads to.</summary>
internal abstract record Step
{
    public static Step Nothing { get; } = new Move(0, null);

    /// <summary>Closes the page.</summary>
    public static Step Back { get; } = new Move(1, null);

    /// <summary>Opens a page above this one.</summary>
    public static Step Open(Page page) => new Move(0, page);

    /// <summary>Puts a page in the place of this one.</summary>
    public static Step Show(Page page) => new Move(1, page);
}

/// <summary>Closes some pages, and then perhaps opens one.</summary>
internal sealed record Move(int Closed, Page? Opened) : Step;

/// <summary>Has a command carried out.</summary>
/// <param name="Command">What is to be done.</param>
/// <param name="Then">What follows once it is done.</param>
internal sealed record Perform(Command Command, Step Then) : Step
{
    /// <summary>What follows if it is refused, before the reason is shown.</summary>
    public Step Otherwise { get; init; } = Nothing;
}
