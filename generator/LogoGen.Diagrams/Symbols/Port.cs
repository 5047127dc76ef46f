namespace LogoGen.Diagrams.Symbols;

/// <summary>A pin as it is drawn.</summary>
internal sealed class Port(Symbol symbol, string name, bool isOutput)
{
    /// <summary>The length of the line that leads into a pin.</summary>
    public const int Stub = Grid.Step;

    public Symbol Symbol { get; } = symbol;

    /// <summary>What is written inside the symbol; may be empty.</summary>
    public string Name { get; set; } = name;

    public bool IsOutput { get; } = isOutput;

    public bool IsInverted { get; init; }

    public bool IsAnalog { get; init; }

    /// <summary>For an output, the name under which the runtime finds its value.</summary>
    public string Signal { get; init; } = "";

    /// <summary>Whether the output is high while its <see cref="Signal"/> is low: an input of a function that the caller inverts.</summary>
    public bool IsSignalInverted { get; set; }

    /// <summary>For an output that a program reads with a dot, the word after it.</summary>
    public string? Member { get; init; }

    /// <summary>Whether the input is a parameter that follows another block.</summary>
    public bool IsParameter { get; init; }

    /// <summary>What an input reads if that never changes, its inversion included.</summary>
    public bool? Level { get; init; }

    /// <summary>For an input that is tied to <c>hi</c> or <c>lo</c>, that word.</summary>
    public string? Constant { get; init; }

    /// <summary>One at most for an input.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>The distance from the top of the symbol. The pins of a side are centred on it.</summary>
    public int Offset => (Symbol.Height / 2) + (Side.IndexOf(this) * Grid.PinPitch) - ((Side.Count - 1) * Grid.PinPitch / 2);

    /// <summary>Where the pin meets the symbol.</summary>
    public Point At => new(Symbol.X + (IsOutput ? Symbol.Width : 0), Symbol.Y + Offset);

    public bool IsWired => Links.Exists(link => !link.IsCut);

    /// <summary>How a connector calls this output.</summary>
    public string Reference => Symbol.Outputs.Count > 1 && (Symbol.Shape == Shape.Instance || Symbol.Outputs[0] != this)
        ? $"{Symbol.Reference}.{TextWidth.Shorten(Name, Symbol.LongestName)}"
        : Symbol.Reference;

    /// <summary>What stands at an input in place of a wire: a constant, or the connector of a cut wire.</summary>
    public Label? Tag => (IsOutput ? null : Constant ?? Links.Find(link => link.IsCut)?.From.Reference) is { } text
        ? new(new([new(text)]), new(-Stub - 9, Offset), Anchor.End)
        : null;

    /// <summary>The frame around the <see cref="Tag"/>, relative to the symbol.</summary>
    public Box? TagBox => Tag is { } tag ? new(tag.Box.Left - 4, Offset - 7, -Stub - 2, Offset + 7) : null;

    private List<Port> Side => IsOutput ? Symbol.Outputs : Symbol.Inputs;
}

/// <summary>The connection from an output to one input.</summary>
internal sealed class Link(Port from, Port to)
{
    public Port From { get; } = from;

    public Port To { get; } = to;

    /// <summary>Whether it is shown by a name at each end instead of a wire.</summary>
    public bool IsCut { get; set; }
}
