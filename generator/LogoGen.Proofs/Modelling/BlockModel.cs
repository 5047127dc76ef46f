namespace LogoGen.Proofs;

/// <summary>All that reaches a block in one scan.</summary>
/// <param name="Block">The block.</param>
/// <param name="Series">That of its program.</param>
/// <param name="Pins">A word for each pin.</param>
internal sealed record BlockInputs(Block Block, Compiler.Series Series, IReadOnlyList<Word> Pins)
{
    /// <summary>The parameters that are set before each scan, by name.</summary>
    public IReadOnlyDictionary<string, Word> Parameters { get; init; } = new Dictionary<string, Word>();

    /// <summary>The pulses that a driver has counted on a fast input; null where none counts.</summary>
    public Word? Edges { get; init; }

    /// <summary>For a shift register, its S bits.</summary>
    public Word? RegisterBits { get; init; }

    /// <summary>Whether anybody may change its settings.</summary>
    public bool HasFreeSettings { get; init; }

    /// <summary>Whether anybody may change its count or its formula.</summary>
    public bool IsOverwritten { get; init; }

    /// <summary>For a counter, a count beyond which nothing that is read of it changes any more; null if there is none.</summary>
    public long? Ceiling { get; init; }

    /// <summary>Set for a block that depends on more than the above. It then behaves like another only if that has the same text here.</summary>
    public string? Identity { get; init; }

    public Word this[string pin] => Pins[Block.Function.IndexOfPin(pin)];
}

/// <summary>What a shift register writes to its S bits.</summary>
internal sealed record RegisterWrite(Literal When, Word Bits);

/// <summary>The values of a block, by name.</summary>
/// <param name="AfterScan">As a scan leaves them.</param>
/// <param name="BeforeNextScan">As the next finds them, which may be after a restart.</param>
internal sealed record BlockModel(Func<string, Value> AfterScan, Func<string, Value> BeforeNextScan)
{
    public RegisterWrite? Write { get; init; }
}
