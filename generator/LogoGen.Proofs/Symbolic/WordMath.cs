namespace LogoGen.Proofs;

/// <summary>The integer operations of C#, as circuits.</summary>
internal sealed class WordMath(Graph graph)
{
    private readonly Tabulation _tabulation = new(graph);
    private readonly Dictionary<Operands, Word> _quotients = [];

    public Graph Graph => graph;

    /// <summary>The same value with far fewer gates, if it depends on little more than one analog input.</summary>
    public Word Simplify(Word word)
    {
        IReadOnlyList<Literal> bits = word.Constant is null ? _tabulation.Simplify(word.Bits) : word.Bits;
        return Word.Create(word.Minimum, word.Maximum, word.IsLong, bit => bits[Math.Min(bit, bits.Count - 1)]);
    }

    /// <summary>Any value of a range, chosen anew in each step.</summary>
    public Word Free(long minimum, long maximum, bool isLong = false)
    {
        long span = 1L << (Math.Max(Word.WidthOf(minimum), Word.WidthOf(maximum)) - 1);
        Word bits = Word.Create(minimum < 0 ? -span : 0, span - 1, isLong, _ => graph.AddInput());
        return Clamp(bits, Word.Of(minimum), Word.Of(maximum));
    }

    public Word Select(Literal condition, Word then, Word otherwise)
    {
        if (condition.IsConstant)
        {
            return condition == Literal.True ? then : otherwise;
        }

        return Word.Create(
            Math.Min(then.Minimum, otherwise.Minimum),
            Math.Max(then.Maximum, otherwise.Maximum),
            then.IsLong || otherwise.IsLong,
            bit => graph.Select(condition, then[bit], otherwise[bit]));
    }

    public Literal IsNonZero(Word word) => word.Minimum > 0 || word.Maximum < 0 ? Literal.True : graph.Any(word.Bits);

    public Literal Equal(Word left, Word right) => left.Maximum < right.Minimum || right.Maximum < left.Minimum
        ? Literal.False
        : graph.All(Enumerable.Range(0, WidthOf(left, right)).Select(bit => !graph.Xor(left[bit], right[bit])));

    public Literal Less(Word left, Word right)
    {
        if (left.Maximum < right.Minimum || left.Minimum >= right.Maximum)
        {
            return Literal.Of(left.Maximum < right.Minimum);
        }

        Literal isLess = Literal.False;
        for (int bit = 0; bit < WidthOf(left, right) - 1; bit++)
        {
            isLess = Majority(!left[bit], right[bit], isLess);
        }

        return Majority(left.Sign, !right.Sign, isLess);
    }

    /// <summary>Without a sign, a negative word is above all others.</summary>
    public Literal LessUnsigned(Word left, Word right) => right.Constant != 0 && left.Constant == 0
        ? IsNonZero(right)
        : graph.Xor(Less(left, right), graph.Xor(left.Sign, right.Sign));

    public Word Min(Word left, Word right) => Select(Less(right, left), right, left).Within(long.MinValue, Math.Min(left.Maximum, right.Maximum));

    public Word Max(Word left, Word right) => Select(Less(left, right), right, left).Within(Math.Max(left.Minimum, right.Minimum), long.MaxValue);

    public Word Clamp(Word word, Word minimum, Word maximum) => Min(Max(word, minimum), maximum);

    public Word Abs(Word word) => Max(word, Negate(word)) is var larger && word.Minimum > (word.IsLong ? long.MinValue : int.MinValue)
        ? larger.Within(0, long.MaxValue)
        : larger;

    public static Word Bitwise(Word left, Word right, Func<Literal, Literal, Literal> combine)
    {
        Int128 span = Int128.One << (WidthOf(left, right) - 1);
        return Word.Create(-span, span - 1, left.IsLong || right.IsLong, bit => combine(left[bit], right[bit]));
    }

    public static Word Invert(Word word) => Word.Create(~word.Maximum, ~word.Minimum, word.IsLong, bit => !word[bit]);

    public static Word ShiftLeft(Word word, int count) =>
        Word.Create((Int128)word.Minimum << count, (Int128)word.Maximum << count, word.IsLong, bit => bit < count ? Literal.False : word[bit - count]);

    public static Word ShiftRight(Word word, int count) => Word.Create(word.Minimum >> count, word.Maximum >> count, word.IsLong, bit => word[bit + count]);

    /// <summary>A cast to a type of at most 32 bits.</summary>
    public static Word Truncate(Word word, long minimum, long maximum)
    {
        bool fits = word.Minimum >= minimum && word.Maximum <= maximum;
        return fits ? word with { IsLong = false } : Word.Create(minimum, maximum, isLong: false, bit => word[bit]);
    }

    public Word Negate(Word word) => Subtract(Word.Zero, word);

    public Word Add(Word left, Word right) =>
        Sum(left, right, subtract: false, (Int128)left.Minimum + right.Minimum, (Int128)left.Maximum + right.Maximum);

    public Word Subtract(Word left, Word right) =>
        Sum(left, right, subtract: true, (Int128)left.Minimum - right.Maximum, (Int128)left.Maximum - right.Minimum);

    public Word Multiply(Word left, Word right)
    {
        bool isLong = left.IsLong || right.IsLong;
        bool swap = left.Constant is not null || (right.Constant is null && left.Bits.Count < right.Bits.Count);
        Word factor = swap ? left : right;
        Word other = (swap ? right : left) with { IsLong = isLong };
        Word product = Word.Of(0, isLong);
        for (int bit = 0; bit < factor.Bits.Count; bit++)
        {
            Word partial = Select(factor[bit], ShiftLeft(other, bit), Word.Zero);
            product = bit == factor.Bits.Count - 1 ? Subtract(product, partial) : Add(product, partial);
        }

        Int128[] corners =
        [
            (Int128)left.Minimum * right.Minimum, (Int128)left.Minimum * right.Maximum,
            (Int128)left.Maximum * right.Minimum, (Int128)left.Maximum * right.Maximum,
        ];
        return Word.Create(corners.Min(), corners.Max(), isLong, bit => product[bit]);
    }

    /// <summary>The quotient, rounded towards zero. It has no meaning for a divisor of zero, which the blocks never use.</summary>
    public Word Divide(Word dividend, Word divisor)
    {
        // A block is scanned several times over while its state is being found.
        Operands operands = new(dividend, divisor, dividend.IsLong || divisor.IsLong);
        return _quotients.GetValueOrDefault(operands) ?? (_quotients[operands] = LongDivide(dividend, divisor));
    }

    public Word Remainder(Word dividend, Word divisor) => Subtract(dividend, Multiply(Divide(dividend, divisor), divisor));

    private Word LongDivide(Word dividend, Word divisor)
    {
        Word size = Abs(dividend with { IsLong = true });
        Word step = Abs(divisor with { IsLong = true });
        if (step.Maximum == 0)
        {
            return Word.Zero;
        }

        Literal[] bits = new Literal[size.Bits.Count];
        Word rest = Word.Of(0, isLong: true);
        for (int bit = bits.Length - 2; bit >= 0; bit--)
        {
            Word doubled = Bitwise(ShiftLeft(rest, 1), Word.Of(size[bit]), graph.Or);
            Word reduced = Subtract(doubled, step);
            bits[bit] = !reduced.Sign;
            rest = Select(reduced.Sign, doubled, reduced).Within(0, step.Maximum - 1);
        }

        Word quotient = Word.Create(0, size.Maximum / Math.Max(step.Minimum, 1), isLong: true, bit => bits[bit]);
        Word signed = Select(graph.Xor(dividend.Sign, divisor.Sign), Negate(quotient), quotient);
        return Simplify(signed) with { IsLong = dividend.IsLong || divisor.IsLong };
    }

    private static int WidthOf(Word left, Word right) => Math.Max(left.Bits.Count, right.Bits.Count);

    private Literal Majority(Literal first, Literal second, Literal third) =>
        graph.Or(graph.And(first, second), graph.And(third, graph.Or(first, second)));

    private Word Sum(Word left, Word right, bool subtract, Int128 minimum, Int128 maximum)
    {
        Literal carry = Literal.Of(subtract);
        return Word.Create(minimum, maximum, left.IsLong || right.IsLong, bit =>
        {
            Literal other = right[bit].NegatedIf(subtract);
            Literal sum = graph.Xor(graph.Xor(left[bit], other), carry);
            carry = Majority(left[bit], other, carry);
            return sum;
        });
    }

    private sealed record Operands(Word Dividend, Word Divisor, bool IsLong);
}
