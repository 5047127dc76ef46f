namespace LogoGen.Proofs;

/// <summary>What a variable of a block's code holds, as a function of the inputs and the state.</summary>
internal abstract record Value;

/// <summary>A value that a word has under a condition.</summary>
internal sealed record WordCase(Literal When, long Value);

/// <summary>A whole number in two's complement, with no more bits than its range needs. A condition is the word 0 or 1.</summary>
internal sealed record Word : Value
{
    private const int MostVariablesInCases = 3;

    private readonly Literal[] _bits;

    private Word(Literal[] bits, long minimum, long maximum, bool isLong)
    {
        _bits = bits;
        Minimum = minimum;
        Maximum = maximum;
        IsLong = isLong;
    }

    public static Word Zero { get; } = Of(0);

    /// <summary>The bits from the lowest to the sign.</summary>
    public IReadOnlyList<Literal> Bits => _bits;

    public Literal Sign => _bits[^1];

    public long Minimum { get; }

    public long Maximum { get; }

    /// <summary>Whether it overflows at 64 bits rather than at 32.</summary>
    public bool IsLong { get; init; }

    public long? Constant => Minimum == Maximum ? Minimum : null;

    /// <summary>Any bit, with the sign going on for ever.</summary>
    public Literal this[int bit] => _bits[Math.Min(bit, _bits.Length - 1)];

    public static Word Of(long value, bool isLong = false)
    {
        Literal[] bits = new Literal[WidthOf(value)];
        for (int bit = 0; bit < bits.Length; bit++)
        {
            bits[bit] = Literal.Of(((value >> bit) & 1) != 0);
        }

        return new Word(bits, value, value, isLong);
    }

    public static Word Of(Literal condition) => condition.IsConstant ? Of(condition.Code) : new Word([condition, Literal.False], 0, 1, isLong: false);

    /// <summary>A result that is known to lie in a range, or that wraps round if that range is beyond its type.</summary>
    /// <param name="minimum">The least exact result.</param>
    /// <param name="maximum">The greatest.</param>
    /// <param name="isLong">Its type.</param>
    /// <param name="bitAt">Is asked for each bit in turn, from the lowest.</param>
    public static Word Create(Int128 minimum, Int128 maximum, bool isLong, Func<int, Literal> bitAt)
    {
        long limit = isLong ? long.MaxValue : int.MaxValue;
        bool wraps = minimum < ~limit || maximum > limit;
        long least = wraps ? ~limit : (long)minimum;
        long most = wraps ? limit : (long)maximum;
        if (least == most)
        {
            return Of(least, isLong);
        }

        Literal[] bits = new Literal[Math.Max(WidthOf(least), WidthOf(most))];
        for (int bit = 0; bit < bits.Length; bit++)
        {
            bool isKnownSign = bit == bits.Length - 1 && (least >= 0 || most < 0);
            bits[bit] = isKnownSign ? Literal.Of(most < 0) : bitAt(bit);
        }

        return Tightened(bits, least, most, isLong);
    }

    /// <summary>The number of bits in a value, with its sign.</summary>
    public static int WidthOf(long value) => 65 - (int)long.LeadingZeroCount(value < 0 ? ~value : value);

    /// <summary>The same value, which the caller knows to lie in a range.</summary>
    public Word Within(long minimum, long maximum) => Create(Math.Max(minimum, Minimum), Math.Min(maximum, Maximum), IsLong, bit => this[bit]);

    public long ValueIn(Valuation step) => ValueWith(bit => step[bit]);

    /// <summary>Its values one by one, if it depends on just a few literals; else null.</summary>
    public List<WordCase>? Cases(Graph graph)
    {
        List<int> variables = [.. _bits.Where(bit => !bit.IsConstant).Select(bit => bit.Index).Distinct()];
        if (variables.Count > MostVariablesInCases)
        {
            return null;
        }

        List<WordCase> cases = [];
        for (int choice = 0; choice < 1 << variables.Count; choice++)
        {
            List<Literal> chosen = [.. variables.Select((index, place) => Literal.At(index).NegatedIf(((choice >> place) & 1) == 0))];
            long value = ValueWith(bit => bit == Literal.True || chosen.Contains(bit));
            if (value >= Minimum && value <= Maximum)
            {
                cases.Add(new WordCase(graph.All(chosen), value));
            }
        }

        return cases;
    }

    public bool Equals(Word? other) => other is not null && _bits.AsSpan().SequenceEqual(other._bits);

    public override int GetHashCode() => _bits.Aggregate(0, (hash, bit) => (31 * hash) + bit.Code);

    public override string ToString() => string.Join(',', _bits.Select(bit => bit.Code));

    /// <summary>Drops repeated signs, and narrows the range by the bits that are constant.</summary>
    private static Word Tightened(Literal[] bits, long minimum, long maximum, bool isLong)
    {
        int width = bits.Length;
        while (width > 1 && bits[width - 1] == bits[width - 2])
        {
            width--;
        }

        long least = bits[^1] == Literal.False ? 0 : -1;
        long most = bits[^1] == Literal.True ? -1 : 0;
        for (int bit = width - 2; bit >= 0; bit--)
        {
            least = (2 * least) + (bits[bit] == Literal.True ? 1 : 0);
            most = (2 * most) + (bits[bit] == Literal.False ? 0 : 1);
        }

        least = Math.Max(least, minimum);
        most = Math.Min(most, maximum);
        return least >= most ? Of(least, isLong) : new Word(bits[..width], least, most, isLong);
    }

    private long ValueWith(Func<Literal, bool> isTrue)
    {
        long value = isTrue(Sign) ? -1 : 0;
        for (int bit = _bits.Length - 2; bit >= 0; bit--)
        {
            value = (2 * value) + (isTrue(_bits[bit]) ? 1 : 0);
        }

        return value;
    }
}
