namespace LogoGen.Proofs;

/// <summary>The instructions that calculate, convert and compare.</summary>
internal sealed class Operators(Algebra algebra)
{
    private readonly WordMath _words = algebra.Words;
    private readonly Graph _graph = algebra.Graph;

    /// <summary>Null if the instruction is not one with two operands and a result.</summary>
    public Func<Value, Value, Value>? Binary(Instruction instruction, Literal when) => instruction.Name switch
    {
        "ceq" or "cgt" or "clt" => (left, right) => Word.Of(Compare(instruction, left, right, when)),
        _ when instruction.Suffixes.Length > 0 => null,
        "add" => algebra.Add,
        "sub" => algebra.Subtract,
        "mul" => OnWords(_words.Multiply),
        "div" => OnWords(_words.Divide),
        "rem" => (left, right) => algebra.Divide(left, right, when).Remainder,
        "and" => OnWords((left, right) => WordMath.Bitwise(left, right, _graph.And)),
        "or" => OnWords((left, right) => WordMath.Bitwise(left, right, _graph.Or)),
        "xor" => OnWords((left, right) => WordMath.Bitwise(left, right, _graph.Xor)),
        "shl" => OnWords((word, count) => WordMath.ShiftLeft(word, CountOf(count))),
        "shr" => OnWords((word, count) => WordMath.ShiftRight(word, CountOf(count))),
        _ => null,
    };

    /// <summary>The condition of a comparison or of a jump, whose mnemonics end alike.</summary>
    public Literal Compare(Instruction instruction, Value left, Value right, Literal when)
    {
        Literal Less(Value first, Value second)
        {
            if (!instruction.IsUnsigned)
            {
                return algebra.Less(first, second, when);
            }

            // This is how C# asks whether a number is not zero.
            return first is Word { Constant: 0 } ? !algebra.Equal(first, second, when) : _words.LessUnsigned(algebra.ToWord(first), algebra.ToWord(second));
        }

        return instruction.Name[1..] switch
        {
            "eq" => algebra.Equal(left, right, when),
            "ne" => !algebra.Equal(left, right, when),
            "lt" => Less(left, right),
            "gt" => Less(right, left),
            "ge" => !Less(left, right),
            _ => !Less(right, left),
        };
    }

    public Value Convert(Instruction instruction, Value value) => instruction.Suffixes switch
    {
        ["i8"] => value is Word word ? word with { IsLong = true } : value,
        ["i4"] => WordMath.Truncate(algebra.ToWord(value), int.MinValue, int.MaxValue),
        ["i2"] => WordMath.Truncate(algebra.ToWord(value), short.MinValue, short.MaxValue),
        ["u1"] => WordMath.Truncate(algebra.ToWord(value), byte.MinValue, byte.MaxValue),
        ["u8"] when value is Word { Minimum: >= 0 } word => word with { IsLong = true },

        // How C# widens an unsigned constant.
        ["u8"] when value is Word { Constant: long constant, IsLong: false } => Word.Of((uint)constant, isLong: true),
        _ => throw new NotSupportedException($"A block converts with conv.{string.Join('.', instruction.Suffixes)}."),
    };

    private static int CountOf(Word count) => (int?)count.Constant ?? throw new NotSupportedException("A block shifts by a count that is not fixed.");

    private Func<Value, Value, Value> OnWords(Func<Word, Word, Word> operation) => (left, right) => algebra.Apply(left, right, operation);
}
