namespace LogoGen.Proofs.Tests.Modelling;

public class WordMathTests
{
    private static readonly long[] Limits = [0, 1, -1, 7, 100, -100, 1000, 32767, -32768, int.MaxValue, int.MinValue];

    private static readonly Dictionary<string, (Func<WordMath, Word, Word, Word> Circuit, Func<int, int, int> Real)> Operations = new()
    {
        ["+"] = ((math, a, b) => math.Add(a, b), (a, b) => a + b),
        ["-"] = ((math, a, b) => math.Subtract(a, b), (a, b) => a - b),
        ["*"] = ((math, a, b) => math.Multiply(a, b), (a, b) => a * b),
        ["/"] = ((math, a, b) => math.Divide(a, b), (a, b) => a / b),
        ["%"] = ((math, a, b) => math.Remainder(a, b), (a, b) => a % b),
        ["^"] = ((math, a, b) => WordMath.Bitwise(a, b, math.Graph.Xor), (a, b) => a ^ b),
        ["<"] = ((math, a, b) => Word.Of(math.Less(a, b)), (a, b) => a < b ? 1 : 0),
        ["unsigned <"] = ((math, a, b) => Word.Of(math.LessUnsigned(a, b)), (a, b) => (uint)a < (uint)b ? 1 : 0),
        ["=="] = ((math, a, b) => Word.Of(math.Equal(a, b)), (a, b) => a == b ? 1 : 0),
        ["min"] = ((math, a, b) => math.Min(a, b), Math.Min),
        ["max"] = ((math, a, b) => math.Max(a, b), Math.Max),
        ["<<"] = ((_, a, _) => WordMath.ShiftLeft(a, 7), (a, _) => a << 7),
        [">>"] = ((_, a, _) => WordMath.ShiftRight(a, 3), (a, _) => a >> 3),
        ["~"] = ((_, a, _) => WordMath.Invert(a), (a, _) => ~a),
        ["byte"] = ((_, a, _) => WordMath.Truncate(a, 0, 255), (a, _) => (byte)a),
        ["short"] = ((_, a, _) => WordMath.Truncate(a, short.MinValue, short.MaxValue), (a, _) => (short)a),
    };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_circuit_gives_what_CSharp_does_and_stays_in_its_range(string name)
    {
        Random random = new(1);
        for (int round = 0; round < 60; round++)
        {
            WordMath math = new(new Graph());
            Word Operand() => random.GetItems(Limits, 2) is var ends ? math.Free(ends.Min(), ends.Max()) : Word.Zero;

            (Word left, Word right) = (Operand(), Operand());
            Word result = Operations[name].Circuit(math, left, right);
            foreach (Valuation step in Enumerable.Range(0, 12).Select(_ => new Valuation(math.Graph, before: null, _ => random.Next(2) == 0)))
            {
                (int a, int b) = ((int)left.ValueIn(step), (int)right.ValueIn(step));
                if (name is not ("/" or "%") || (b != 0 && a != int.MinValue))
                {
                    Assert.Equal(Operations[name].Real(a, b), result.ValueIn(step));
                    Assert.InRange(result.ValueIn(step), result.Minimum, result.Maximum);
                }
            }
        }
    }
}
