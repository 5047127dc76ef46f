namespace LogoGen.Proofs.Tests.Rules;

public class SamenessTests
{
    [Theory]
    [InlineData("Q1 = OnDelay(I1 & (I2 | I3), T: 1h)", "Q1 = OnDelay(I3 & I1 | I2 & I1, T: 60m)")]
    [InlineData("Q1 = Latch(S: I1, R: I2)", "M7 = (M7 | I1) & !I2\nQ1 = (M7 | I1) & !I2")]
    [InlineData("M1 = OnDelay(!M1, T: 1s)\nQ1 = M1", "M9 = OnDelay(!M9, T: 1s)\nQ1 = M9")]
    [InlineData("Q1 = OffDelay(I1, T: 2s)", "Q1 = Latch(S: I1) & !OnDelay(!I1, T: 2s)")]
    [InlineData("AQ1 = PIController(Auto: I1, PV: AI1, SP: 500)", "Loop = PIController(Auto: I1, PV: AI1, SP: 500)\nAQ1 = Loop")]
    [InlineData("AQ1 = Amplifier(AI1, Offset: 5)", "AQ1 = Amplifier(Amplifier(AI1, Offset: 8), Offset: -3)")]
    [InlineData("Q1 = I1\nQ2 = I2 & !I2", "Q1 = I1\nM3 = I2")]
    public void Programs_that_drive_their_outputs_alike_are_the_same(string first, string second) =>
        Assert.Equal(Verdict.Holds, Proof.Compare(first, second).Verdict);

    [Theory]
    [InlineData("Q1 = OnDelay(I1, T: 1h)", "Q1 = OnDelay(I1, T: 61m)", "At 1h the first program's Q1 goes on while the second program's Q1 is off.")]
    [InlineData("Q1 = I1", "M1 = I1\nQ1 = M1", "At 0s I1 goes on")]
    [InlineData("Q1 = I1", "Q1 = I1\nNQ2 = I2", "the second program's NQ2 goes on")]
    [InlineData("Q1 = Latch(S: I1)", "Q1 = Latch(S: I1) retentive", "starts anew")]
    [InlineData("AQ1 = Amplifier(AI1, Gain: 0.5)", "AQ1 = Amplifier(AI1, Gain: 0.51)", "AI1 is")]
    [InlineData("Q1 = Counter(Cnt: I1, On: 300, Off: 300)", "Q1 = Counter(Cnt: I1, On: 301, Off: 301)", "299 times")]
    [InlineData("AQ1 = PIController(Auto: I1, PV: AI1, SP: 500, KC: 1)", "AQ1 = PIController(Auto: I1, PV: AI1, SP: 400, KC: 1)", "AQ1 is")]
    public void A_difference_is_shown(string first, string second, string story)
    {
        Sameness sameness = Proof.Compare(first, second);

        Assert.Equal(Verdict.Fails, sameness.Verdict);
        Assert.Contains(story, sameness.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_random_generators_are_not_taken_for_one() => Assert.Equal(
        Verdict.Fails, Proof.Of("Q1 = RandomGenerator(I1, TH: 9s, TL: 9s)\nQ2 = RandomGenerator(I1, TH: 9s, TL: 9s)", "never Q1 ^ Q2").Verdict);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_program_of_every_function_is_the_same_as_its_rewrite(int seed)
    {
        string program = RandomCircuit.OfEveryFunction(seed, 70);
        string rewritten = Rewrites.WithoutOr(program);

        Assert.NotEqual(program, rewritten);
        Assert.Equal(Verdict.Holds, Proof.Compare(program, rewritten).Verdict);
    }
}
