namespace LogoGen.Editor.Forms;

/// <summary>All that can be set at one symbol.</summary>
/// <param name="Path">The symbol.</param>
/// <param name="Title">What it is.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Name">Empty if it has none.</param>
/// <param name="Comment">Its <c>///</c> comment.</param>
internal sealed record Form(string Path, string Title, string Summary, string Name, string Comment)
{
    /// <summary>Set for a terminal.</summary>
    public string? Address { get; init; }

    /// <summary>Null if it cannot be.</summary>
    public bool? Retentive { get; init; }

    /// <summary>Null if it cannot be.</summary>
    public bool? Protected { get; init; }

    public List<PinField> Pins { get; init; } = [];

    public List<ParameterField> Parameters { get; init; } = [];

    public List<ScreenField> Screens { get; init; } = [];

    /// <summary>The outputs that a pin can be wired to.</summary>
    public List<SourceOption> Sources { get; init; } = [];
}

/// <param name="Name">Its name in the manuals.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Source">What it is wired to: the key of a <see cref="SourceOption"/>, <c>hi</c>, <c>lo</c>, or nothing.</param>
/// <param name="Analog">Null if it takes either type.</param>
/// <param name="Negated">Null if it cannot be.</param>
internal sealed record PinField(string Name, string Summary, string Source, bool? Analog, bool? Negated);

internal sealed record SourceOption(string Path, int Output, string Label, bool Analog)
{
    public string Key => $"{Output.Text()} {Path}";
}

/// <param name="Name">Its name in a call.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Value">Empty if it is left out.</param>
internal sealed record ParameterField(string Name, string Summary, string Value)
{
    /// <summary>What it is when left out, or else an example.</summary>
    public string Default { get; init; } = "";

    /// <summary>What it takes, in words.</summary>
    public string Range { get; init; } = "";

    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool IsTime { get; init; }

    /// <summary>For a number, the difference between two values.</summary>
    public decimal? Step { get; init; }
}

/// <summary>One text of a message.</summary>
/// <param name="Name"><c>Text</c> or <c>Text2</c>.</param>
/// <param name="Columns">The width of its screen.</param>
/// <param name="Lines">One for each line of the screen, as written.</param>
/// <param name="Preview">The same as they would look, with an example for each value.</param>
internal sealed record ScreenField(string Name, int Columns, List<string> Lines, List<string> Preview);
