namespace LogoGen.Runtime.Tests.Succession;

public class HeirTests
{
    private const string Messages = """
        One = Message(I1, Priority: 3, Ack: true, Text: ["One {EnTime}"])
        Two = Message(I2, Priority: 3, Ack: true, Text: ["Two"])
        Three = Message(!I3, Priority: 3, Text: ["Three, too long for one line"], Tick: [1])

        """;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_program_that_is_swapped_at_any_scan_does_what_one_does_that_never_is(int seed)
    {
        string text = RandomCircuit.WithMappings(RandomCircuit.OfEveryFunction(seed, 90) + Messages, seed, count: 100);
        Random cuts = new(seed);
        Running swapped = new(text);
        LogoProgram[] both = [Logo.Load(text), swapped.Program];
        RandomPlant plant = new(seed, both);
        for (int scan = 0; scan < 1200; scan++)
        {
            plant.Disturb();
            if (cuts.Next(20) == 0)
            {
                swapped = swapped.SwapTo(text, optimize: cuts.Next(2) == 0);
                both[1] = swapped.Program;
            }

            plant.Scan();
            if (scan % 5 == 0)
            {
                plant.Look();
            }
        }
    }

    [Theory]
    [InlineData("B7 Wait = OnDelay(I1, T: 5s)\nB1 = Latch(I2, I3)\nQ1 = Wait\nQ2 = B1", 2000)]
    [InlineData("B1 Wait = OnDelay(I1, T: 4s)\nQ1 = Wait", 1000)]
    [InlineData("B1 Renamed = OnDelay(I1, T: 5s)\nQ1 = Renamed", 2000)]
    public void A_running_time_goes_on_in_an_edited_program(string edited, int rest)
    {
        Running old = new("B1 Wait = OnDelay(I1, T: 5s)\nQ1 = Wait");
        old.Program.Set("I1", 1);
        old.Program.Scan(0);
        old.Program.Scan(3000);

        LogoProgram next = old.SwapTo(edited, optimize: true).Program;

        next.Scan(rest - 1);
        Assert.Equal(0, next.Get("Q1"));
        next.Scan(1);
        Assert.Equal(1, next.Get("Q1"));
    }

    [Fact]
    public void A_block_that_has_only_the_number_of_another_starts_anew()
    {
        Running old = new("B1 Pump = Latch(I1, I2)\nQ1 = Pump");
        old.Program.Set("I1", 1);
        old.Program.Scan();

        LogoProgram next = old.SwapTo("B1 Heater = Latch(I3, I4)\nQ2 = Heater").Program;
        next.Scan();

        Assert.Equal(0, next.Get("Q2"));
    }

    [Fact]
    public void An_edge_is_counted_once_and_the_startup_flag_stays_off()
    {
        const string Text = "Parts = Counter(Cnt: I1, On: 9)\nBoots = Counter(Cnt: M8, On: 9)\nQ1 = Parts | Boots";
        Running old = new(Text);
        old.Program.Set("I1", 1);
        old.Program.Scan();
        old.Program.Scan();

        LogoProgram next = old.SwapTo($"{Text}\nQ2 = M8").Program;
        next.Scan();

        Assert.Equal([1, 1, 0], [next.Get("Parts.Cnt"), next.Get("Boots.Cnt"), next.Get("Q2")]);
    }

    [Theory]
    [InlineData("5s", 9)]
    [InlineData("7s", 7)]
    public void A_parameter_that_was_changed_in_run_stays_unless_the_program_now_says_another(string written, int seconds)
    {
        Running old = new("Wait = OnDelay(I1, T: 5s)\nQ1 = Wait");
        old.Program.Set("Wait.T", 9 * TimeSpan.TicksPerSecond);
        old.Program.Scan();

        LogoProgram next = old.SwapTo($"Wait = OnDelay(I1, T: {written})\nQ1 = Wait\nQ2 = I2").Program;

        Assert.Equal(seconds * TimeSpan.TicksPerSecond, next.Get("Wait.T"));
    }

    [Fact]
    public void A_flag_goes_with_its_name_and_variable_memory_with_its_address()
    {
        Running old = new("M1 Held = Held | I1\nM2 Other = Other | I2\nNI1 from V3.0\nQ1 = Held & NI1");
        old.Program.Set("I1", 1);
        old.Program.Image.V[3] = 1;
        old.Program.Scan();
        old.Program.Set("I1", 0);
        old.Program.Scan();

        LogoProgram next = old.SwapTo("M2 Held = Held | I1\nM1 Other = Other | I2\nNI1 from V3.0\nQ1 = Held & NI1\nQ2 = Other").Program;
        next.Scan();

        Assert.Equal([1, 0], [next.Get("Q1"), next.Get("Q2")]);
    }
}
