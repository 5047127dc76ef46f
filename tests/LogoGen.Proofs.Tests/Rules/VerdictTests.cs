namespace LogoGen.Proofs.Tests.Rules;

/// <summary>Each verdict here follows from the manual's account of the blocks.</summary>
public class VerdictTests
{
    private const string Gate = """
        I1 Open
        I2 Close
        I3 Stop
        B1 Opening = Latch(S: Open & !Q2, R: Stop)
        B2 Closing = Latch(S: Close & !Q1, R: Stop)
        Q1 OpenMotor  = OnDelay(Opening, T: 5s)
        Q2 CloseMotor = OnDelay(Closing, T: 5s)
        """;

    private const string Reversing = "Q1 = OnDelay(I1 & !I2, T: 1s)\nQ2 = OnDelay(I2 & !I1, T: 1s)";
    private const string ThroughFlag = "M1 = I1\nQ1 = OnDelay(M1, T: 2s)";
    private const string Shop = "Q1 = WeeklyTimer(Days1: [Mon..Fri], On1: 09:00, Off1: 18:00)\nQ2 = WeeklyTimer(On1: 22:00, Off1: 23:00)\n"
        + "Q3 = YearlyTimer(On: 2030-06-01, Off: 2030-06-03)\nQ4 = YearlyTimer(On: 2030-06-03, Off: 2030-07-01)";

    [Theory]
    [InlineData("Q1 = I1 & !I2\nQ2 = I2", "never Q1 & Q2")]
    [InlineData("Q1 = I1\nQ2 = I2", "assume never I1 & I2\nnever Q1 & Q2")]
    [InlineData("Q1 = I1\nQ2 = I2", "possible Q1 & Q2")]
    [InlineData("Q1 = I1 & I2\nQ2 = I1", "always Q2 when Q1")]
    [InlineData("Q1 = OffDelay(I1 & !I2, T: 2s)", "always !Q1 within 2s of I2")]
    [InlineData("Q1 = OffDelay(I1 & !I2, T: 99h)", "always !Q1 within 99h of I2")]
    [InlineData(Reversing, "never Q2 within 1s after Q1")]
    [InlineData("Q1 = OnDelay(OnDelay(I1, T: 1s), T: 2s)", "never Q1 within 3s after !I1")]
    [InlineData("Q1 = OnDelay(I1, T: 1s)\nQ2 = OnDelay(I1, T: 2s)", "always Q1 when Q2")]
    [InlineData(ThroughFlag, "assume scan <= 50ms\nalways Q1 within 2.1s of I1")]
    [InlineData("Q1 = PulseGenerator(I1, TH: 1s, TL: 2s)", "assume scan <= 50ms\nalways !Q1 within 1s of Q1")]
    [InlineData("Q1 = StairwayLight(I1, T: 1m, Warn: 10s, WarnLength: 1s)", "always !Q1 within 1m of !I1")]
    [InlineData("Q1 = !AnalogThreshold(AI1, Gain: 0.5, On: 400, Off: 300)", "never Q1 & AI1 > 800")]
    [InlineData("AQ1 = Amplifier(AI1, Gain: 0.25, Offset: 10)", "always AQ1 >= 10 & AQ1 - 10 <= 250")]
    [InlineData("AQ1 = PIController(Auto: hi, R: I1, PV: AI1, SP: 500)", "always AQ1 = 0 when I1")]
    [InlineData("AQ1 = AnalogFilter(AI1, Samples: 8)", "never AQ1 > 1000")]
    [InlineData("B1 = Counter(Cnt: I1, On: 5000, Off: 5000)\nQ1 = B1", "always B1.Cnt >= 5000 when Q1")]
    [InlineData("Q1 = Counter(Cnt: I1, On: 700, Off: 700)\nQ2 = Counter(Cnt: I1, On: 900, Off: 900)", "always Q1 when Q2")]
    [InlineData("B1 = OnDelay(I1, T: 5s)\nQ1 = B1", "never B1.Ta > 5s")]
    [InlineData("Q1 = Latch(S: M8)", "always Q1")]
    [InlineData("Q1 = I1 & !M8", "never Q1 when M8")]
    [InlineData("Q1 = Latch(S: I1)\nQ2 = Latch(S: I1)", "never Q1 ^ Q2")]
    [InlineData("Q1 = ShiftRegister(hi, Trg: I1, Bit: 3)\nQ2 = S1.1", "always Q2 when Q1 & !I1")]
    [InlineData(Shop, "never Q1 & Q2 | Q3 & Q4")]
    [InlineData(Shop, "never Q1 & Q3")]
    public void A_true_rule_holds(string program, string rules) => Assert.Equal(Verdict.Holds, Proof.Of(program, rules).Verdict);

    [Theory]
    [InlineData(Gate, "never OpenMotor & CloseMotor", "At 0s Open and Close go on. At 5s OpenMotor and CloseMotor go on.")]
    [InlineData(Gate, "assume never Open & Close\nnever Q1 & Q2", "At 5.01s")]
    [InlineData("Q1 = OffDelay(I1 & !I2, T: 2h)", "always !Q1 within 1h of I2", "At 1h0.01s Q1 and I2 are on.")]
    [InlineData(Reversing, "never Q2 within 1010ms after Q1", "Q2 goes on while Q1 is off.")]
    [InlineData("Q1 = !AnalogThreshold(AI1, Gain: 0.5, On: 400, Off: 300)", "never Q1 & AI1 > 799", "AI1 is 800")]
    [InlineData("Q1 = Counter(Cnt: I1, On: 2000, Off: 2000)", "never Q1", "I1 goes on 1999 times")]
    [InlineData("Q1 = Latch(S: I1) retentive\nQ2 = Latch(S: I1)", "never Q1 ^ Q2", "the program starts anew")]
    [InlineData("Q1 = M5", "never Q1", "M5 goes on")]
    [InlineData("NI1 from V0.3\nQ1 = NI1", "never Q1", "NI1 goes on")]
    [InlineData("B1 Key = Softkey(hi, Momentary: true)\nQ1 = Latch(S: Key)", "never Q1", "Key goes on")]
    [InlineData("Q1 = Message(I1, Ack: true, Text: [\"Fault\"])\nQ2 = Latch(S: I1)", "always Q1 when Q2", "the message is acknowledged")]
    [InlineData(Shop, "never Q1 & Q4", "the clock shows Mon 2030-06-03")]
    [InlineData("Q1 = WeeklyTimer(On1: 00:00)", "always Q1", "the clock is not set")]
    [InlineData("Q1 = WeeklyTimer(On1: 20:00, Pulse: true)", "never Q1", "Q1 goes on")]
    [InlineData("Q1 = HoursCounter(En: I1, MI: 500h)", "never Q1", "At 500h")]
    [InlineData("Q1 = AnalogThreshold(AnalogFilter(AI1, Samples: 256), On: 900, Off: 900)", "never Q1", "Q1 goes on")]
    [InlineData("Q1 = PulseGenerator(I1, TH: 1s, TL: 2s)\nQ2 = OnDelay(I1, T: 10m)", "never !Q1 & Q2", "At 10m1s")]
    [InlineData("Q1 = I1 & !I2\nQ2 = I2", "possible Q1 & Q2", "No sequence of inputs")]
    public void A_false_rule_fails_with_its_story(string program, string rules, string story)
    {
        Outcome outcome = Proof.Of(program, rules);

        Assert.Equal(Verdict.Fails, outcome.Verdict);
        Assert.Contains(story, Assert.Single(outcome.Remarks).Message, StringComparison.Ordinal);
        Assert.DoesNotContain("--scan-at-rows", outcome.Trace?.Options ?? []);
    }

    [Theory]
    [InlineData("always Q1 within 2.1s of I1", "--for 2.1s --scan-at-rows")]
    [InlineData("assume scan <= 500ms\nalways Q1 within 2.1s of I1", "--scan-at-rows --scan 500ms")]
    public void A_rule_that_only_a_slow_scan_breaks_fails_with_scan_times_of_its_own(string rules, string options)
    {
        Outcome outcome = Proof.Of(ThroughFlag, rules);

        Assert.Equal(Verdict.Fails, outcome.Verdict);
        Assert.EndsWith(options, string.Join(' ', outcome.Trace!.Options), StringComparison.Ordinal);
    }

    [Fact]
    public void What_the_model_suspects_but_the_program_does_not_do_is_undecided()
    {
        Outcome outcome = Proof.Of(
            "B1 Day = AstronomicalClock(Latitude: 48, Longitude: 11)\nQ1 = Day\nQ2 = WeeklyTimer(On1: 00:30, Off1: 01:00)", "never Q1 & Q2");

        Assert.Equal(Verdict.Undecided, outcome.Verdict);
        Assert.Contains("approximates Day (AstronomicalClock)", Assert.Single(outcome.Remarks).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_trace_that_the_real_program_does_not_follow_is_no_failure()
    {
        Compiler.RuleCompilation rules = Proof.Compile("Q1 = I1 | I2\nQ2 = I2", "never Q1 & Q2");
        RuleProver prover = new(rules, _ => Logo.Load("Q1 = I1 & !I2\nQ2 = I2"), CancellationToken.None);

        Assert.Equal(Verdict.Undecided, prover.Prove(rules.Rules.Rules[0]).Verdict);
    }

    [Fact]
    public void A_parameter_that_the_program_writes_through_memory_is_not_taken_from_the_file()
    {
        const string Program = "B1 = OnDelay(I1, T: 5s)\nQ1 = B1\nmap B1.T at VW0\nNAQ1 = AI1 to VW0";

        Assert.NotEqual(Verdict.Holds, Proof.Of(Program, "never Q1 within 5s after !I1").Verdict);
    }

    [Theory]
    [InlineData("Q1 = I1 & !I1\nQ2 = I2", "never Q1 & Q2", "LG1103", "'Q1' is never true")]
    [InlineData("Q1 = I1\nQ2 = WipingRelay(I2, T: 1s)", "always Q1 within 2s of Q2", "LG1103", "'Q2' is never true for 2s")]
    [InlineData("Q1 = I1", "assume always I1\nassume never I1\nnever Q1", "LG1103", "all the assumptions")]
    [InlineData("B1 RunOn = OffDelay(I1, T: 2s)\nB2 = OnDelay(I2, T: 1s)\nQ1 = RunOn & B2", "always !Q1 within 2s of !I1", "LG1104", "on RunOn.T, which")]
    [InlineData("block Hold(In, T: 2s) -> (Out) {\nOut = OffDelay(In, T: T)\n}\nU = Hold(I1)\nQ1 = U.Out", "always !U within 2s of !I1", "LG1104", "on U.T,")]
    [InlineData("Q1 = Q2", "never Q1", "LG1104", "Drive the output")]
    [InlineData("Q1 = AndEdge(Counter(Cnt: I3, On: 5, Off: 5))", "always I3 when Q1", "LG1105", "takes I3")]
    public void A_proof_that_is_worth_less_than_it_seems_gets_a_warning(string program, string rules, string code, string text)
    {
        Outcome outcome = Proof.Of(program, rules);

        Assert.Equal(Verdict.Holds, outcome.Verdict);
        Assert.Equal(code, Assert.Single(outcome.Remarks).Code);
        Assert.Contains(text, outcome.Remarks[0].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("B1 = OffDelay(I1, T: 2s) protected\nQ1 = B1", "always !Q1 within 2s of !I1")]
    [InlineData("B1 = OnDelay(I1 & !I2, T: 1s)\nB2 = OnDelay(I2, T: 1s)\nQ1 = B1\nQ2 = B2", "never Q1 & Q2")]
    [InlineData("Q1 = Counter(R: I1, Cnt: I3, On: 5, Off: 5)", "never Q1 & I1")]
    public void One_that_does_not_rest_on_what_can_change_gets_none(string program, string rules) => Assert.Equivalent(
        new Outcome(Verdict.Holds, [], Trace: null), Proof.Of(program, rules), strict: true);

    [Fact]
    public void A_survey_finds_dead_outputs_stuck_latches_and_interlocks()
    {
        const string Program = """
            B1 Stuck = Latch(S: I1, R: I2 & !I2)
            B2 Free = Latch(S: I1, R: I2)
            Q1 = Stuck & Free
            Q2 = I2
            Q3 = Free & I2
            Q4 = I3 | !I3
            """;

        Survey survey = new(Proof.Compile(Program, ""), CancellationToken.None);

        Assert.Equal("Q3", Assert.Single(survey.NeverOn).Label);
        Assert.Equal("Q4", Assert.Single(survey.NeverOff).Label);
        Assert.Equal("Stuck", Assert.Single(survey.NeverReset).Name);
        Assert.Equal(["Q1 Q2"], survey.Interlocked.Select(pair => $"{pair.First.Label} {pair.Second.Label}"));
    }
}
