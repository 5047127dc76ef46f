using System.Reflection;
using System.Runtime.CompilerServices;

namespace LogoGen.Proofs;

/// <summary>The few methods of .NET that the blocks call.</summary>
internal sealed class BaseLibrary(Algebra algebra)
{
    private readonly WordMath _words = algebra.Words;

    /// <summary>Null for a method whose own code is to be followed.</summary>
    public Value? Call(MethodBase method, List<Value> arguments, Memory memory, Literal when)
    {
        if (method.DeclaringType == typeof(Math))
        {
            return Calculate(method.Name, arguments, when);
        }

        if (method.DeclaringType == typeof(Unsafe))
        {
            return method.Name == nameof(Unsafe.AsRef) ? arguments[0] : Neighbour((FieldPointer)arguments[0], (Word)arguments[1]);
        }

        // A span is a pointer to a structure of its items.
        bool isItem = method.Name == "get_Item" && method.DeclaringType!.IsByRefLike;
        return isItem ? new FieldPointer((Pointer)memory.Load((Pointer)arguments[0]), (int)((Word)arguments[1]).Constant!) : null;
    }

    private Value Calculate(string name, List<Value> arguments, Literal when) => (name, arguments) switch
    {
        (nameof(Math.Min), [Word left, Word right]) => _words.Min(left, right),
        (nameof(Math.Max), [Word left, Word right]) => _words.Max(left, right),
        (nameof(Math.Min), [var left, var right]) => algebra.Select(algebra.Less(right, left, when), right, left),
        (nameof(Math.Max), [var left, var right]) => algebra.Select(algebra.Less(left, right, when), right, left),
        (nameof(Math.Clamp), [Word word, Word minimum, Word maximum]) => _words.Clamp(word, minimum, maximum),

        // Only Restore limits a running time, against a damaged file. What Save has just written is within the limits.
        (nameof(Math.Clamp), [Duration saved, _, _]) => saved,
        (nameof(Math.Abs), [Word word]) => _words.Abs(word),
        (nameof(Math.Sign), [Word word]) => _words.Clamp(word, Word.Of(-1), Word.Of(1)) with { IsLong = false },
        (nameof(Math.DivRem), [var dividend, var divisor]) => Pair(algebra.Divide(dividend, divisor, when)),
        _ => throw new NotSupportedException($"A block calls Math.{name} on what the model cannot follow."),
    };

    private static Structure Pair(Division division) => new([division.Quotient, division.Remainder]);

    private Pointer Neighbour(FieldPointer field, Word distance)
    {
        List<WordCase> cases = distance.Cases(algebra.Graph) ?? throw new NotSupportedException("A block picks one of too many fields.");
        Pointer At(WordCase each) => field with { Field = field.Field + (int)each.Value };

        return cases.Skip(1).Aggregate(At(cases[0]), (others, each) => new EitherPointer(each.When, At(each), others));
    }
}
