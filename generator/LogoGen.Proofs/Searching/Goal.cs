namespace LogoGen.Proofs;

/// <summary>Makes a new instance of a program's generated code.</summary>
internal delegate LogoProgram Instantiator(Compilation program);

/// <summary>Something that a scan might do, both as a model and as what to look for in the real program.</summary>
internal abstract class Goal
{
    /// <summary>The blocks that have a say in it.</summary>
    public abstract IReadOnlyList<Block> Blocks { get; }

    /// <summary>The numbers that it compares with.</summary>
    public virtual IReadOnlyList<long> Marks => [];

    /// <summary>The times that it names.</summary>
    public virtual IEnumerable<long> Times => [];

    /// <summary>The ticks that are assumed to lie between two scans at most.</summary>
    public virtual long? LongestScan => null;

    public abstract Model CreateModel(Freedoms freedoms, Budget budget);

    /// <summary>Null if no scan of the script does it.</summary>
    public abstract Sighting? Replay(Script script, Instantiator instantiate, Budget budget);
}
