using System.Collections.Concurrent;
using System.Reflection;

namespace LogoGen.Proofs;

/// <summary>The value of a struct, field by field in the order of their declaration.</summary>
internal sealed record Structure(Value[] Fields) : Value
{
    private static readonly ConcurrentDictionary<Type, Value> Defaults = [];

    /// <summary>The numbers in it, those of the structs inside too.</summary>
    public IEnumerable<Value> Leaves => Fields.SelectMany(each => each is Structure inner ? inner.Leaves : [each]);

    public static Value DefaultOf(Type type) => Defaults.GetOrAdd(type, _ => type switch
    {
        { IsValueType: false } => Opaque.Instance,
        { IsPrimitive: true } or { IsEnum: true } => Word.Of(0, isLong: type == typeof(long)),
        _ => new Structure([.. FieldsOf(type).Select(field => DefaultOf(field.FieldType))]),
    });

    public static int IndexOf(FieldInfo field) => Array.FindIndex(FieldsOf(field.DeclaringType!), other => other.Name == field.Name);

    public Structure With(int index, Value value)
    {
        Value[] fields = [.. Fields];
        fields[index] = value;
        return new Structure(fields);
    }

    /// <summary>The same struct with other <see cref="Leaves"/>.</summary>
    public Structure WithLeaves(Queue<Value> leaves) => new([.. Fields.Select(each => each is Structure inner ? inner.WithLeaves(leaves) : leaves.Dequeue())]);

    private static FieldInfo[] FieldsOf(Type type) =>
        [.. type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).OrderBy(field => field.MetadataToken)];
}

/// <summary>An object, whose methods the surroundings of the block answer for.</summary>
internal sealed record Opaque : Value
{
    public static Opaque Instance { get; } = new();
}

/// <summary>A <c>ref</c>.</summary>
internal abstract record Pointer : Value;

internal sealed record SlotPointer(int Slot) : Pointer;

internal sealed record FieldPointer(Pointer Owner, int Field) : Pointer;

/// <summary>One of two places, which can only be read.</summary>
internal sealed record EitherPointer(Literal Condition, Pointer Then, Pointer Otherwise) : Pointer;
