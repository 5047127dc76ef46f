namespace LogoGen.Proofs;

/// <summary>The variables and the evaluation stack on one way through the code.</summary>
internal sealed class Memory(Algebra algebra, Literal when, List<Value> slots, List<Value> stack)
{
    /// <summary>The condition under which the running method goes this way.</summary>
    public Literal When { get; set; } = when;

    /// <summary>The arguments and locals of all methods that are running.</summary>
    public List<Value> Slots => slots;

    private List<Value> Stack => stack;

    public void Push(Value value) => stack.Add(value);

    public Value Pop() => Pop(1)[0];

    public List<Value> Pop(int count)
    {
        List<Value> values = stack[^count..];
        stack.RemoveRange(stack.Count - count, count);
        return values;
    }

    public Value Load(Pointer pointer) => pointer switch
    {
        FieldPointer field => ((Structure)Load(field.Owner)).Fields[field.Field],
        EitherPointer either => Select(algebra, either.Condition, Load(either.Then), Load(either.Otherwise)),
        _ => slots[((SlotPointer)pointer).Slot],
    };

    public void Store(Pointer pointer, Value value)
    {
        if (pointer is FieldPointer field)
        {
            Store(field.Owner, ((Structure)Load(field.Owner)).With(field.Field, value));
        }
        else
        {
            slots[((SlotPointer)pointer).Slot] = value;
        }
    }

    /// <summary>Splits off the way on which a condition holds. This one goes on where it does not.</summary>
    public Memory Fork(Literal condition)
    {
        Memory taken = new(algebra, algebra.Graph.And(When, condition), [.. slots], [.. stack]);
        When = algebra.Graph.And(When, !condition);
        return taken;
    }

    /// <summary>Takes in another way that has come to the same instruction.</summary>
    public void Join(Memory other)
    {
        Join(slots, other.Slots, other.When);
        Join(stack, other.Stack, other.When);
        When = algebra.Graph.Or(When, other.When);
    }

    public static Value Select(Algebra algebra, Literal condition, Value then, Value otherwise) => (then, otherwise) switch
    {
        _ when ReferenceEquals(then, otherwise) || condition == Literal.True => then,
        _ when condition == Literal.False => otherwise,
        (Word or Duration, Word or Duration) => algebra.Select(condition, then, otherwise),
        (Structure first, Structure second) => new Structure([.. first.Fields.Zip(second.Fields, (one, other) => Select(algebra, condition, one, other))]),
        (Pointer first, Pointer second) => first == second ? first : new EitherPointer(condition, first, second),

        // A local that only one of the ways has set is not read again.
        _ => Opaque.Instance,
    };

    private void Join(List<Value> own, List<Value> other, Literal otherApplies)
    {
        for (int index = 0; index < own.Count; index++)
        {
            own[index] = Select(algebra, otherApplies, other[index], own[index]);
        }
    }
}
