namespace LogoGen.Proofs;

/// <summary>A block in one scan.</summary>
/// <param name="Scanned">As the scan leaves it.</param>
/// <param name="Next">As the next scan finds it, which may be after a restart.</param>
internal sealed record StructStep(BlockStruct Scanned, BlockStruct Next);

/// <summary>
/// Finds out which fields of a struct are state. It begins with all of them fixed, and scans again with wider ones until a scan leaves
/// each within its shape. So a parameter stays a constant, a mask takes one latch, and a time becomes a running time.
/// </summary>
internal sealed class StateFinder(World world)
{
    // A count would otherwise gain one bit in each round.
    private const int MostWidenings = 3;

    public StructStep Model(BlockStruct initial, bool isRetentive, Action<BlockStruct> scan)
    {
        List<Shape> shapes = [.. initial.Fields.Leaves.Cast<Word>().Select(word => new Shape(word, new ValueRange(word.Minimum, word.Maximum)))];
        bool mayNarrow = true;
        while (true)
        {
            Action forget = world.Timeline.Mark();
            List<Field> fields = shapes.ConvertAll(CreateField);
            BlockStruct scanned = initial.With(initial.Fields.WithLeaves(new Queue<Value>(fields.Select(each => each.Value))));
            scan(scanned);
            BlockStruct next = AfterPossibleCut(scanned, isRetentive);
            List<Shape> needed = [.. shapes.Zip(next.Fields.Leaves, Widen)];
            if (needed.SequenceEqual(shapes) && mayNarrow)
            {
                // What a scan leaves of ranges that it stays within is such a range too, and may be far smaller.
                mayNarrow = false;
                needed = [.. shapes.Zip(next.Fields.Leaves, Narrow)];
            }

            if (needed.SequenceEqual(shapes))
            {
                foreach ((Field each, Value value) in fields.Zip(next.Fields.Leaves))
                {
                    each.Keep(value);
                }

                return new StructStep(scanned, next);
            }

            forget();
            shapes = needed;
        }
    }

    private static Shape Widen(Shape shape, Value next)
    {
        if (shape.Range is not { } range || next is not Word word)
        {
            return shape with { Range = null };
        }

        if (range.Contains(word.Minimum) && range.Contains(word.Maximum))
        {
            return shape;
        }

        long least = Math.Min(range.Minimum, word.Minimum);
        long most = Math.Max(range.Maximum, word.Maximum);
        int width = shape.Widenings < MostWidenings ? Math.Max(Word.WidthOf(least), Word.WidthOf(most)) : shape.Initial.IsLong ? 64 : 32;
        long limit = long.MaxValue >> (64 - width);
        return shape with { Range = new ValueRange(least < 0 ? ~limit : 0, limit), Widenings = shape.Widenings + 1 };
    }

    private static Shape Narrow(Shape shape, Value next) => shape.Widenings > MostWidenings && next is Word word && shape.Range is not null
        ? shape with { Range = new ValueRange(Math.Min(word.Minimum, shape.Initial.Minimum), Math.Max(word.Maximum, shape.Initial.Maximum)) }
        : shape;

    private BlockStruct AfterPossibleCut(BlockStruct scanned, bool isRetentive)
    {
        if (world.Cut == Literal.False)
        {
            return scanned;
        }

        BlockStruct restarted = scanned.With(scanned.Fields);
        restarted.Restart(isRetentive);
        return scanned.With((Structure)Memory.Select(world.Algebra, world.Cut, restarted.Fields, scanned.Fields));
    }

    private Field CreateField(Shape shape)
    {
        if (shape.Range is { } range)
        {
            Register register = new(world.Graph, shape.Initial, range);
            return new Field(register.Value, next => world.Keep(register, (Word)next));
        }

        Literal latch = world.Graph.AddLatch();
        bool startsAtZero = shape.Initial.Constant == 0;
        RunningTime time = world.Timeline.Add(latch.NegatedIf(startsAtZero));
        return new Field(Duration.Between(time.Start, Instant.PreviousScan), next => world.Graph.SetNext(latch, AddMoves(time, next).NegatedIf(startsAtZero)));
    }

    /// <summary>Notes where a time counts from in the next scan, and returns whether it is then zero.</summary>
    private Literal AddMoves(RunningTime time, Value next)
    {
        foreach ((Literal when, Interval? interval) in world.Algebra.ToDuration(next).Cases)
        {
            if (interval is { Offset.Constant: long offset } && interval.To == Instant.Now)
            {
                time.Moves.Add(new Move(when, interval.From, -offset));
            }
            else if (interval is { Offset.Constant: 0 } && interval.From == time.Start)
            {
                // It has stood still, which can be followed only at zero.
                time.Moves.Add(new Move(world.Graph.And(when, time.IsZero), Instant.Now, Shift: 0));
            }
        }

        return world.Graph.Any(time.Moves.Where(move => move.Source == Instant.Now && move.Shift == 0).Select(move => move.When));
    }

    /// <param name="Initial">The field before the first scan.</param>
    /// <param name="Range">The values that it may have; null for a running time.</param>
    /// <param name="Widenings">How often that range has had to grow.</param>
    private sealed record Shape(Word Initial, ValueRange? Range, int Widenings = 0);

    private sealed record Field(Value Value, Action<Value> Keep);
}
