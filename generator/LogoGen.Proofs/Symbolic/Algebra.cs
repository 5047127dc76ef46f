namespace LogoGen.Proofs;

internal sealed record Division(Value Quotient, Value Remainder);

/// <summary>The operations that words and durations have in common. A comparison is told under which condition the code makes it.</summary>
internal sealed class Algebra(WordMath words, Timeline timeline)
{
    // Centuries, and so far from 64 bits that sums of lengths do not overflow.
    private const int WidestLength = 57;

    public WordMath Words => words;

    public Graph Graph => words.Graph;

    /// <summary>Any number as a duration. A word with few values is split, so that each of them is a length of its own.</summary>
    public Duration ToDuration(Value value) => value switch
    {
        Word word when word.Cases(Graph) is { } cases => Merge(cases.Select(each => new DurationCase(each.When, Interval.Of(Word.Of(each.Value))))),
        Word word => new Duration([new DurationCase(Literal.True, Interval.Of(word))]),
        _ => (Duration)value,
    };

    /// <summary>Any number as a word, which is free where it depends on time.</summary>
    public Word ToWord(Value value)
    {
        if (value is Word word)
        {
            return word;
        }

        Word? free = null;
        Word result = Word.Zero;
        foreach (DurationCase each in ((Duration)value).Cases)
        {
            Word own = each.Interval is { IsFixed: true } ? each.Interval.Offset : free ??= words.Free(long.MinValue, long.MaxValue, isLong: true);
            result = words.Select(each.When, own, result);
        }

        return result;
    }

    public Value Select(Literal condition, Value then, Value otherwise)
    {
        if (then is Word first && otherwise is Word second)
        {
            return words.Select(condition, first, second);
        }

        return Simplest(Merge(Under(condition, then).Concat(Under(!condition, otherwise))));
    }

    public Value Add(Value left, Value right) =>
        left is Word first && right is Word second ? words.Add(first, second) : Combine(left, right, Join);

    public Value Subtract(Value left, Value right) => left is Word first && right is Word second
        ? words.Subtract(first, second)
        : Combine(left, right, (from, taken) => Join(from, new Interval(taken.To, taken.From, words.Negate(taken.Offset))));

    /// <summary>Any other operation, whose result is known only where neither side depends on time.</summary>
    public Value Apply(Value left, Value right, Func<Word, Word, Word> operation) => left is Word first && right is Word second
        ? operation(first, second)
        : Combine(left, right, (one, other) => one.IsFixed && other.IsFixed ? Interval.Of(operation(one.Offset, other.Offset)) : null);

    public Literal Less(Value left, Value right, Literal when)
    {
        if (left is Word first && right is Word second)
        {
            return words.Less(first, second);
        }

        return Graph.Any(ToDuration(Subtract(left, right)).Cases.Select(each => Graph.And(each.When, IsNegative(each.Interval, Graph.And(when, each.When)))));
    }

    public Literal Equal(Value left, Value right, Literal when) => left is Word first && right is Word second
        ? words.Equal(first, second)
        : Graph.And(!Less(left, right, when), !Less(right, left, when));

    /// <summary>A running time, which is never negative, is followed into its second period. Beyond that, only the quotient's sign is known.</summary>
    public Division Divide(Value dividend, Value divisor, Literal when)
    {
        if (dividend is Word || divisor is not Word { Minimum: >= 0 } period)
        {
            return new Division(Apply(dividend, divisor, words.Divide), Apply(dividend, divisor, words.Remainder));
        }

        Value inSecond = Subtract(dividend, period);
        Literal isInFirst = Less(dividend, period, when);
        Literal isInSecond = Less(inSecond, period, Graph.And(when, !isInFirst));
        timeline.Overruns.Add(Graph.All(when, !isInFirst, !isInSecond));
        Word periods = words.Select(isInSecond, Word.Of(1, isLong: true), words.Free(2, long.MaxValue / 2, isLong: true));
        return new Division(words.Select(isInFirst, Word.Zero, periods), Select(isInFirst, dividend, Select(isInSecond, inSecond, Duration.Unknown)));
    }

    private Literal IsNegative(Interval? interval, Literal when)
    {
        if (interval is { IsFixed: true })
        {
            return interval.Offset.Sign;
        }

        if (interval is null || interval.Offset.Bits.Count > WidestLength)
        {
            return Graph.AddInput();
        }

        // One spelling for each question: the later instant has the lower index.
        return interval.To.Index < interval.From.Index
            ? !IsReached(new Deadline(interval.From, interval.To, words.Negate(interval.Offset)), when)
            : IsReached(new Deadline(interval.To, interval.From, words.Add(interval.Offset, Word.Of(1))), when);
    }

    private Literal IsReached(Deadline deadline, Literal when)
    {
        Literal isZero = deadline.To == Instant.PreviousScan ? timeline[deadline.From].IsZero : Literal.False;
        return Graph.Select(isZero, !words.Less(Word.Zero, deadline.Length), timeline.Observe(deadline, Graph.And(when, !isZero)));
    }

    /// <summary>The sum of two intervals, if that is an interval again.</summary>
    private Interval? Join(Interval first, Interval second)
    {
        Word offset = words.Add(first.Offset, second.Offset);
        Interval? sum = null;
        if (first.IsFixed || second.IsFixed)
        {
            sum = first.IsFixed ? second : first;
        }
        else if (first.To == second.From)
        {
            sum = first with { To = second.To };
        }
        else if (second.To == first.From)
        {
            sum = second with { To = first.To };
        }

        return sum is null ? null : sum.IsFixed ? Interval.Of(offset) : sum with { Offset = offset };
    }

    private Value Combine(Value left, Value right, Func<Interval, Interval, Interval?> operation) => Simplest(Merge(
        from first in ToDuration(left).Cases
        from second in ToDuration(right).Cases
        let when = Graph.And(first.When, second.When)
        where when != Literal.False
        select new DurationCase(when, first.Interval is null || second.Interval is null ? null : operation(first.Interval, second.Interval))));

    private IEnumerable<DurationCase> Under(Literal condition, Value value) =>
        ToDuration(value).Cases.Select(each => each with { When = Graph.And(condition, each.When) });

    private Duration Merge(IEnumerable<DurationCase> cases) => new([.. cases
        .Where(each => each.When != Literal.False)
        .GroupBy(each => each.Interval, (interval, alike) => new DurationCase(Graph.Any(alike.Select(each => each.When)), interval))]);

    private static Value Simplest(Duration duration) => duration.Cases is [{ Interval.IsFixed: true } only] ? only.Interval.Offset : duration;
}
