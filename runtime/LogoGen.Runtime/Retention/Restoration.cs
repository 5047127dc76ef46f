namespace LogoGen;

/// <summary>What became of the blocks of a stored state. A swap in RUN goes by it, so that it pairs blocks as a restart does.</summary>
internal sealed class Restoration
{
    /// <summary>The block of the program for the path of each block of the latest state; null where none is sure to be the same.</summary>
    public Dictionary<string, BlockInfo?> Successors { get; } = [];

    /// <summary>The blocks of the program that were considered.</summary>
    public HashSet<BlockInfo> Considered { get; } = [];

    /// <summary>Those that got a stored state.</summary>
    public HashSet<BlockInfo> Restored { get; } = [];

    /// <summary>Those among them whose state is from an earlier program.</summary>
    public HashSet<BlockInfo> Returned { get; } = [];

    /// <summary>The blocks of the latest state whose own state found no place.</summary>
    public List<StoredBlock> Dropped { get; } = [];
}
