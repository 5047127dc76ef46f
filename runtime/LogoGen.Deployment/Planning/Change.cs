namespace LogoGen.Deployment;

/// <summary>How a release comes to run.</summary>
internal enum ChangeKind
{
    /// <summary>Nothing runs before it.</summary>
    Start,

    /// <summary>It takes over between two scans.</summary>
    Swap,

    /// <summary>The outputs are safe for a moment, and only what is retained carries over.</summary>
    Restart,
}

/// <summary>A count that no block goes on with.</summary>
/// <param name="Block">The counter or hours counter.</param>
/// <param name="Value">What it shows.</param>
internal sealed record DroppedCount(string Block, string Value);

/// <summary>What an update will do to a plant.</summary>
internal sealed record Change(ChangeKind Kind)
{
    /// <summary>Why it takes a restart.</summary>
    public List<string> Obstacles { get; init; } = [];

    /// <summary>The name of the program that ran last; null if none did, or it is not known.</summary>
    public string? OldProgram { get; init; }

    public List<string> Kept { get; init; } = [];

    public List<string> Anew { get; init; } = [];

    /// <summary>The blocks of the old program whose state goes to none of the new.</summary>
    public List<string> Dropped { get; init; } = [];

    public List<DroppedCount> DroppedCounts { get; init; } = [];

    public List<DrivenOutput> Leaving { get; init; } = [];
}
