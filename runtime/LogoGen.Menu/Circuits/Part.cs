namespace LogoGen.Menu.Circuits;

/// <summary>An output or a block, as the menu shows it.</summary>
/// <param name="Path">What the runtime knows it by.</param>
/// <param name="Label">Its address or block number; for a block without a number, a running one after a <c>#</c>.</param>
/// <param name="Function">Null for an output, and for a block inside a user-defined function.</param>
/// <param name="Name">What the program calls it, if anything.</param>
internal sealed record Part(string Path, string Label, string? Function, string? Name)
{
    public bool IsOutput { get; init; }

    public List<Pin> Pins { get; init; } = [];

    /// <summary>Whether it has the pin Par, even if its parameters are protected.</summary>
    public bool HasParameters { get; set; }

    /// <summary>The parameters that parameter mode shows.</summary>
    public List<ShownParameter> Parameters { get; } = [];

    /// <summary>The block's name or else its number, as on the device.</summary>
    public string Title => Name ?? Label;
}

/// <param name="Name">Its name in the manuals.</param>
/// <param name="Source">The label of what is wired to it; null if nothing is.</param>
/// <param name="Block">The path of that, if it is a block.</param>
/// <param name="IsNegated">Whether it is.</param>
internal sealed record Pin(string Name, string? Source = null, string? Block = null, bool IsNegated = false);

internal sealed record ShownParameter(string Name)
{
    /// <summary>For a time, the ticks in a step of the base that the program writes it in.</summary>
    public long Step { get; init; } = TimeBases.Hundredth;

    /// <summary>The parameter that holds that base, where variable memory counts in it.</summary>
    public string? TimeBase { get; init; }

    /// <summary>The label of the block that it takes its value from.</summary>
    public string? Follows { get; init; }
}
