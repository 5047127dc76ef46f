using System.Text;
using System.Text.Json;

namespace LogoGen.Cli.Tests.Proving;

public sealed class ProveTests : IDisposable
{
    private const string Gate = """
        I1 Open
        I2 Close
        B1 Opening = Latch(S: Open & !Q2)
        B2 Closing = Latch(S: Close & !Q1)
        Q1 OpenMotor  = OnDelay(Opening, T: 5s)
        Q2 CloseMotor = OnDelay(Closing, T: 5s)
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Each_rule_gets_its_verdict_and_a_failure_is_an_error_at_its_line()
    {
        string file = Write($"{Gate}\npossible OpenMotor", "// Interlocks\nassume scan <= 1s\nnever OpenMotor & CloseMotor\nalways Opening when OpenMotor");

        (int exitCode, string output, string error) = await Tool.RunAsync("prove", file, "--json");

        Assert.Equal(1, exitCode);
        Assert.Equal(
            ["7 possible OpenMotor holds", "3 never OpenMotor & CloseMotor fails", "4 always Opening when OpenMotor holds"],
            Entries(output).Select(entry => $"{entry.GetProperty("line")} {entry.GetProperty("rule")} {entry.GetProperty("verdict")}"));
        Assert.All(Entries(output), entry => Assert.Equal(JsonValueKind.Null, entry.GetProperty("replay").ValueKind));
        Assert.StartsWith($"{_folder["Plant.rules"]}(3,1): error LG1101: 'never OpenMotor & CloseMotor' fails. At 0s Open and Close go on.", error);
    }

    [Theory]
    [InlineData(Gate, "never Q1 & Q2", "5000,1,1")]
    [InlineData("Q1 = Latch(S: I1) retentive\nQ2 = Latch(S: I1) | !M5", "never Q1 & !Q2", "10,1,0")]
    [InlineData("M1 = I1\nQ1 = OnDelay(M1, T: 2s)\nQ2 = OnDelay(I1, T: 3s)", "always Q1 when Q2", "3000,0,1")]
    [InlineData("NAI1 from VW4\nQ1 = AnalogThreshold(NAI1, On: -5, Off: -5)\nQ2 = YearlyTimer(On: 2031-02-03, Off: 2031-02-04)", "never !Q1 & Q2", "0,0,1")]
    [InlineData("B1 Key = Softkey(hi)\nQ1 = Key\nQ2 = Message(I1, Ack: true, Text: [\"A\"]) ^ Latch(S: I1)", "never Q1 & Q2", "20,1,1")]
    public async Task A_trace_shows_the_failure_in_sim(string program, string rule, string lastRow)
    {
        string file = Write(program, rule);

        (_, string output, _) = await Tool.RunAsync("prove", file, "--json", "--traces", _folder["my traces"]);
        (int exitCode, string rows, string error) = await Tool.RunAsync(["sim", file, .. ReplayOf(Entries(output)[0])]);

        Assert.Equal((0, ""), (exitCode, error));
        Assert.EndsWith($"\n{lastRow}\n", rows);
    }

    [Fact]
    public async Task An_edit_is_proved_anew_although_results_are_kept()
    {
        string file = Write("Q1 = I1 & !I2\nQ2 = I2", "never Q1 & Q2");
        Assert.Equal((0, "holds     never Q1 & Q2\n", ""), await Tool.RunAsync("prove", file));
        Assert.Equal(0, (await Tool.RunAsync("prove", file)).ExitCode);

        Write("Q1 = I1 & !I3\nQ2 = I2", "never Q1 & Q2");

        Assert.Equal(1, (await Tool.RunAsync("prove", file)).ExitCode);
    }

    [Fact]
    public async Task A_rules_file_may_be_saved_in_any_way_and_lie_elsewhere()
    {
        string file = Write("Q1 Tür = I1\nQ2 = !I1", "possible lo");
        _folder.Write("other.txt", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes("\r\nNEVER tür & q2\r\n\r\n")]);

        Assert.Equal((0, "holds     NEVER tür & q2\n", ""), await Tool.RunAsync("prove", file, "--rules", _folder["other.txt"]));
        Assert.Contains("error LG0010", (await Tool.RunAsync("prove", file, "--rules", _folder["none.rules"])).Error);
    }

    [Fact]
    public async Task A_file_for_udev_is_passed_over_and_having_no_rules_is_said()
    {
        (int exitCode, _, string error) = await Tool.RunAsync("prove", Write("Q1 = I1", "SUBSYSTEM==\"gpio\", GROUP=\"gpio\""));

        Assert.Equal(0, exitCode);
        Assert.Contains("has no rules, so nothing is proved", error);
    }

    [Fact]
    public async Task Check_and_fmt_know_a_rules_file()
    {
        Write(Gate, "never(OpenMoter)");

        Assert.Contains("Did you mean 'OpenMotor'?", (await Tool.RunAsync("check", _folder["Plant.rules"])).Error);
        Assert.Equal(0, (await Tool.RunAsync("fmt", _folder["Plant.rules"])).ExitCode);
        Assert.Equal("never (OpenMoter)\n", File.ReadAllText(_folder["Plant.rules"]));
    }

    [Theory]
    [InlineData("build", "-o", "plant")]
    [InlineData("deploy", "--to", "pi@127.0.0.1:1")]
    public async Task A_program_whose_rule_fails_is_not_built(string command, string option, string value)
    {
        string file = Write(Gate, "never Q1 & Q2");
        _folder.Write("Plant.board", "unwired I1, I2, Q1, Q2");

        (int exitCode, string output, string error) = await Tool.RunAsync(command, file, option, command == "build" ? _folder[value] : value);

        Assert.Equal((1, ""), (exitCode, output));
        Assert.Contains("error LG1101", error.TrimEnd().Split('\n')[^1]);
    }

    [Fact]
    public async Task Suggestions_are_a_rules_file_that_holds()
    {
        string file = Write("B1 Fault = Latch(S: I3)\nQ1 Up = I1 & !I2\nQ2 Down = I2 & !Fault\nQ3 Horn = Fault & !Fault", "");

        (_, string suggested, _) = await Tool.RunAsync("prove", file, "--suggest");
        _folder.Write("Plant.rules", suggested);

        Assert.Matches("^// Horn can never switch on.\n// Fault can never be reset", suggested);
        Assert.Equal((0, "holds     never Up & Down\n", ""), await Tool.RunAsync("prove", file));
    }

    [Fact]
    public async Task Same_gives_a_trace_on_which_the_two_differ()
    {
        string file = Write(Gate, "");
        _folder.Write("Later.logo", Gate.Replace("Closing, T: 5s", "Closing, T: 6s", StringComparison.Ordinal));

        (int exitCode, string output, _) = await Tool.RunAsync("same", file, _folder["Later.logo"], "--json", "--traces", _folder.Path);

        string[] replay = ReplayOf(JsonDocument.Parse(output).RootElement);
        Assert.Equal(1, exitCode);
        Assert.EndsWith("\n5000,0,1\n", (await Tool.RunAsync(["sim", file, .. replay])).Output);
        Assert.EndsWith("\n0,0,0\n", (await Tool.RunAsync(["sim", _folder["Later.logo"], .. replay])).Output);
        Assert.Equal(0, (await Tool.RunAsync("same", file, file)).ExitCode);
    }

    [Fact]
    public async Task An_event_that_sim_does_not_know_is_an_error_at_its_cell()
    {
        _folder.Write("in.csv", "time;(Event)\n1s;Power  Cut\n2s;flood");

        (int exitCode, _, string error) = await Tool.RunAsync("sim", Write("Q1 = I1", ""), "--for", "1s", "--inputs", _folder["in.csv"]);

        Assert.Equal(1, exitCode);
        Assert.StartsWith($"{_folder["in.csv"]}(3,2): error LG0803: An event must be 'power cut'", error);
    }

    [Fact]
    public async Task The_workbench_steps_through_a_trace_and_plays_it_again_on_a_saved_edit()
    {
        string file = Write(Gate, "never Q1 & Q2");
        (_, string output, _) = await Tool.RunAsync("prove", file, "--json", "--traces", _folder.Path);
        await using var workbench = await Workbench.RunningWorkbench.StartAsync(file, ReplayOf(Entries(output)[0]));
        Task<JsonElement> TraceAsync(Func<JsonElement, bool> condition) =>
            workbench.FrameAsync(frame => frame.TryGetProperty("workbench", out JsonElement state) && condition(state.GetProperty("trace")));

        await TraceAsync(trace => trace.GetProperty("changes").GetString() == "Open on, Close on, Opening on, Closing on");
        await workbench.PostAsync("workbench/trace", """{"step": 2}""");
        Assert.Equal("""{"Q1":1,"Q2":1}""", await workbench.ValuesAsync("Q1,Q2"));
        await workbench.PostAsync("workbench/trace", """{"step": 1}""");
        Assert.Equal("""{"Q1":0,"Q2":0}""", await workbench.ValuesAsync("Q1,Q2"));

        _folder.Write("Plant.logo", Gate.Replace("Close & !Q1", "Close & !Opening", StringComparison.Ordinal));

        await TraceAsync(trace => trace.GetProperty("changes").GetString() == "Open on, Close on, Opening on");
    }

    private static List<JsonElement> Entries(string json) => [.. JsonDocument.Parse(json).RootElement.EnumerateArray()];

    private static string[] ReplayOf(JsonElement entry) => entry.GetProperty("replay").Deserialize<string[]>()!;

    private string Write(string program, string rules)
    {
        _folder.Write("Plant.logo", program);
        _folder.Write("Plant.rules", rules);
        return _folder["Plant.logo"];
    }
}
