namespace LogoGen.Proofs;

/// <summary>That an instant is at most so many ticks later than another.</summary>
internal sealed record Bound(Instant Subject, Instant Base, long Most);

/// <summary>A bound that holds in the scans in which a literal is true.</summary>
internal sealed record ConditionalBound(Bound Bound, Literal When);

/// <summary>The ticks that may lie between two scans.</summary>
/// <param name="Shortest">The fewest.</param>
/// <param name="Longest">The most; null for no limit. An idle step stands for many scans, and so may take longer.</param>
internal sealed record Pacing(long Shortest, long? Longest)
{
    /// <summary>What one step says about the instants.</summary>
    public IEnumerable<ConditionalBound> BoundsIn(Model model)
    {
        Literal isStarting = model.World.IsStarting;
        yield return new(new Bound(Instant.PreviousScan, Instant.Now, 0), Literal.True);
        yield return new(new Bound(Instant.Now, Instant.PreviousScan, 0), isStarting);
        if (Shortest > 0)
        {
            yield return new(new Bound(Instant.PreviousScan, Instant.Now, -Shortest), !isStarting);
        }

        if (Longest is long longest)
        {
            yield return new(new Bound(Instant.Now, Instant.PreviousScan, longest), !model.IsIdle);
        }
    }
}

internal static class Bounds
{
    /// <summary>What the answer to a comparison says, if its length lies in a range.</summary>
    public static Bound Of(Deadline deadline, bool isReached, ValueRange length) =>
        isReached ? new Bound(deadline.From, deadline.To, -length.Minimum) : new Bound(deadline.To, deadline.From, length.Maximum - 1);

    public static ValueRange RangeOf(Word length) => new(length.Minimum, length.Maximum);

    /// <summary>What it says that a time is zero.</summary>
    public static Bound[] OfZero(RunningTime time) => [new(time.Start, Instant.PreviousScan, 0), new(Instant.PreviousScan, time.Start, 0)];
}
