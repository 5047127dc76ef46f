namespace LogoGen.Proofs;

/// <summary>A point in time: this scan, the one before, or the start of a running time.</summary>
internal readonly record struct Instant(int Index)
{
    public const int FirstStart = 2;

    public static Instant Now => new(0);

    public static Instant PreviousScan => new(1);

    public bool IsStart => Index >= FirstStart;
}

/// <summary>The ticks from one instant to another, plus a number.</summary>
internal sealed record Interval(Instant From, Instant To, Word Offset)
{
    /// <summary>Whether it is just its number.</summary>
    public bool IsFixed => From == To;

    public static Interval Of(Word ticks) => new(Instant.Now, Instant.Now, ticks with { IsLong = true });
}

/// <summary>What a duration is under a condition; null where nothing is known of it.</summary>
internal sealed record DurationCase(Literal When, Interval? Interval);

/// <summary>
/// A number that depends on the time between scans. It has no bits: the model only asks whether it has reached some length, so a
/// timer of hours costs no more than one of seconds. Exactly one case applies.
/// </summary>
internal sealed record Duration(IReadOnlyList<DurationCase> Cases) : Value
{
    public static Duration Unknown { get; } = new([new DurationCase(Literal.True, null)]);

    public static Duration Between(Instant from, Instant to) => new([new DurationCase(Literal.True, new Interval(from, to, Word.Of(0, isLong: true)))]);
}
