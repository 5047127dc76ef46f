using LogoGen.CodeGeneration;

namespace LogoGen;

/// <summary>Describes one block of a program, or one use of a user-defined function.</summary>
public sealed class BlockInfo
{
    internal BlockInfo(string function, string path, int number, string? summary, BlockTraits traits)
    {
        Function = function;
        Path = path;
        Number = number == 0 ? null : number;
        Summary = summary;
        Traits = traits;
    }

    /// <summary>The function, such as <c>OnDelay</c>.</summary>
    public string Function { get; }

    /// <summary>
    /// The block's name, else its number (<c>B7</c>). Inside a user-defined function it follows the path of that use
    /// (<c>Left.Timer</c>). A block with neither is called after its statement (<c>Q1#1</c>). Unique in a program.
    /// </summary>
    public string Path { get; }

    /// <summary>The block number, if the program gives one.</summary>
    public int? Number { get; }

    /// <summary>The documentation comment.</summary>
    public string? Summary { get; }

    /// <summary>Whether the block keeps its state through STOP and a power cut.</summary>
    public bool IsRetentive => Has(BlockTraits.Retentive);

    /// <summary>Whether the program gives the block a name or a number, outside any user-defined function.</summary>
    public bool IsNamed => !Has(BlockTraits.Unnamed);

    /// <summary>The outputs first, then the actual values and the parameters.</summary>
    public IReadOnlyList<SignalInfo> Signals => SignalArray;

    internal SignalInfo[] SignalArray { get; set; } = [];

    internal BlockTraits Traits { get; }

    /// <summary>The bank that holds the block; -1 for a use of a user-defined function, which has no state of its own.</summary>
    internal int Bank { get; init; } = -1;

    internal int IndexInBank { get; init; }

    /// <summary>Whether the next scan may depend on anything that it holds. A plain gate has no state.</summary>
    internal bool HasState { get; set; }

    /// <summary>A hash of what feeds a block that has a state, followed back to the nearest names.</summary>
    internal ulong WiringByName { get; set; }

    /// <summary>The same, followed back to the nearest addresses and block numbers.</summary>
    internal ulong WiringByNumber { get; set; }

    /// <summary>The <see cref="Path"/>.</summary>
    public override string ToString() => Path;

    internal SignalInfo SignalNamed(string name) => Array.Find(SignalArray, signal => signal.Name == name)!;

    internal bool Has(BlockTraits trait) => (Traits & trait) != 0;
}
