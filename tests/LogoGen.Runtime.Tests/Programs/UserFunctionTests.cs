namespace LogoGen.Runtime.Tests.Programs;

public class UserFunctionTests
{
    private const string Uses = """
        block Debounce(In, T: 50ms) -> (Out, Rise) {
            Steady = OnOffDelay(In, TH: T, TL: T)
            Out = Steady
            Rise = AndEdge(Steady)
        }

        block Tally(In, Reset, Wait: 20ms, Limit: 2) -> (Full) {
            Clean = Debounce(In, T: Wait)
            Count = Counter(Reset, Clean.Rise, On: Limit, Off: Limit) retentive
            Full = Count
        }

        block Scale(Value, Factor: 2) -> (Result, IsHigh) {
            Product = Math(hi, Value: Value * Factor)
            Result = Product
            IsHigh = AnalogThreshold(Product, On: 100, Off: 100)
        }

        block Toggle(In) -> (Out, Late) {
            Out = Out ^ AndEdge(In)
            Late = Out
        }

        block Total(Step) -> (Sum, Blink) {
            Blink = !M1
            M1 = !M1
            Next = Math(hi, Value: Last + Step)
            AM1 Last = Next
            Sum = Next
        }

        block Both(A, B) -> (All, Any) {
            All = A & B
            Any = A | B
        }

        B1 Fast = Debounce(I1)
        Slow = Debounce(In: I1, T: 200ms)
        Locked = Debounce(I1) protected
        Parts = Tally(I2, I3, Wait: 100ms, Limit: 3)
        Twice = Scale(AI1)
        Chained = Scale(Twice, Factor: Twice.Result)
        Slope = Ramp(hi, L1: 900, StSp: 50, Rate: 10, Gain: 5, Offset: 100)
        OfRamp = Scale(Slope, Factor: 1)
        Flip = Toggle(I4)
        Ones = Total(Math(hi, Value: 1))
        Inputs = Total(AI1)
        Half = Both(!I5)
        Q1 = Fast
        Q2 = Slow.Out
        Q3 = Scale(AI1, Factor: 10).IsHigh
        AQ1 = Twice
        M1 = I6
        """;

    private readonly LogoProgram _program = Logo.Load(Uses);
    private readonly Simulator _simulator;

    public UserFunctionTests() => _simulator = new Simulator(_program);

    [Fact]
    public void Each_use_has_its_own_state_and_parameters()
    {
        IReadOnlyList<SignalChange> fast = _simulator.Record("Q1"), slow = _simulator.Record("Q2"), rise = _simulator.Record("B1.Rise");
        _simulator.Press("I1", TimeSpan.FromSeconds(1));
        _simulator.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal([0, 50, 1050], Times(fast));
        Assert.Equal([0, 200, 1200], Times(slow));
        Assert.Equal([0, 50, 60], Times(rise));

        static IEnumerable<double> Times(IEnumerable<SignalChange> changes) => changes.Select(change => change.Time.TotalMilliseconds);
    }

    [Fact]
    public void A_parameter_changed_in_run_reaches_every_setting_of_that_use_and_no_other()
    {
        long second = TimeSpan.TicksPerSecond;
        _program.Set("Fast.T", second);
        _program.Set("Parts.Wait", 2 * second);

        Assert.Equal(
            [second, second, second / 5, 2 * second, 2 * second],
            new[] { "Fast.Steady.TH", "Fast.Steady.TL", "Slow.Steady.TH", "Parts.Clean.Steady.TH", "Parts.Clean.Steady.TL" }.Select(_program.Get));
    }

    [Theory]
    [InlineData("Locked.T")]
    [InlineData("Chained.Factor")]
    [InlineData("Fast.Steady.TH")]
    [InlineData("Parts.Clean.T")]
    [InlineData("Q3#1.Product.V1")]
    public void What_is_protected_referenced_or_set_through_a_port_cannot_be_changed(string parameter) =>
        Assert.False(_program.TryWrite(_program.Signal(parameter), 1));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_named_timer_inside_is_changed_for_one_use_unless_something_on_its_path_is_protected_or_has_no_name(bool optimize)
    {
        LogoProgram program = Logo.Load(
            """
            block Late(In) -> (Out) {
                Timer = OnDelay(In, T: 1h)
                Sealed = OnDelay(In, T: 1h) protected
                Out = Timer | Sealed | OnDelay(In, T: 1h)
            }
            block Around(In) -> (Out) {
                Inner = Late(In)
                Out = Inner
            }
            Left = Late(I1)
            Right = Around(I1)
            Locked = Around(I1) protected
            Q1 = Left
            Q2 = Right | Locked | Late(I1)
            """,
            optimize);

        program.Set("Left.Timer.T", TimeSpan.TicksPerSecond);
        program.Set("I1", 1);
        program.Scan(TimeSpan.Zero);
        program.Scan(TimeSpan.FromSeconds(1));

        Assert.Equal((1, 0), (program.Get("Q1"), program.Get("Q2")));
        Assert.Equal(
            ["Left.Timer.T", "Right.Inner.Timer.T"],
            program.Info.Signals.Where(signal => signal is { Role: SignalRole.Parameter, IsWritable: true }).Select(signal => signal.Path));
    }

    [Fact]
    public void Functions_nest_and_a_retentive_block_inside_keeps_its_state()
    {
        foreach (int milliseconds in new[] { 150, 50, 150 })
        {
            _simulator.Press("I2", TimeSpan.FromMilliseconds(milliseconds));
            _simulator.Advance(TimeSpan.FromSeconds(1));
        }

        _simulator.PowerCut(TimeSpan.FromHours(1));
        Assert.Equal((2, 0), (_program.Get("Parts.Count.Cnt"), _program.Get("Parts")));
        _simulator.Press("I2", TimeSpan.FromMilliseconds(150));
        Assert.Equal(1, _program.Get("Parts"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Analog_ports_pass_values_within_one_scan(bool optimize)
    {
        LogoProgram program = Logo.Load(Uses, optimize);
        program.Set("AI1", 11);
        program.Scan();
        Assert.Equal((22, 484, 0, 1), (program.Get("AQ1"), program.Get("Chained"), program.Get("Twice.IsHigh"), program.Get("Q3")));
    }

    [Fact]
    public void An_analog_port_carries_the_output_of_a_ramp_and_not_its_level()
    {
        _program.Scan();
        Assert.Equal((150, 10), (_program.Get("Slope.Level"), _program.Get("OfRamp")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_function_reads_its_own_output_a_scan_late(bool optimize)
    {
        LogoProgram program = Logo.Load(Uses, optimize);
        Assert.Equal([(1, 0), (1, 1), (0, 1), (0, 0)], new[] { 1, 0, 1, 1 }.Select(input =>
        {
            program.Set("I4", input);
            program.Scan();
            return (program.Get("Flip.Out"), program.Get("Flip.Late"));
        }));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Flags_in_a_function_belong_to_each_use_and_start_anew_in_run(bool optimize)
    {
        LogoProgram program = Logo.Load(Uses, optimize);
        program.Set("AI1", 10);
        Assert.Equal([(1, 10, 1, 0), (2, 20, 0, 0), (3, 30, 1, 0)], [Next(), Next(), Next()]);
        program.Restart();
        Assert.Equal((1, 10, 1, 0), Next());

        (long, long, long, long) Next()
        {
            program.Scan();
            return (program.Get("Ones"), program.Get("Inputs"), program.Get("Ones.Blink"), program.Get("M1"));
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public void An_input_that_is_left_out_is_open_at_each_pin(int input, int expected)
    {
        _program.Set("I5", input);
        _program.Scan();
        Assert.Equal((expected, expected), (_program.Get("Half.All"), _program.Get("Half.Any")));
    }
}
