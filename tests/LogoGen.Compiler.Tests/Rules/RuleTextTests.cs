using LogoGen.Compiler.Emit;
using LogoGen.Compiler.Formatting;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Tests.Rules;

public class RuleTextTests
{
    private const string Program = "I1 Start\nAI1 Level\nB7 Wait = OnDelay(Start, T: 5s)\nQ1 Pump = Wait\nQ2 = AnalogThreshold(Level, On: 5, Off: 5)\n";

    [Theory]
    [InlineData("never Pump & Q2")]
    [InlineData("NEVER (pump | q2) & !B007")]
    [InlineData("always Pump when Wait.Ta >= 5s")]
    [InlineData("always !Pump within 2s of !Start")]
    [InlineData("never Q2 within 01:30m after (Pump\n& Start)")]
    [InlineData("possible Level - 5 = -3 | Level <> 7 | Level ≤ 2 | Level != 1 | Level == 0")]
    [InlineData("assume never Start & Level>900\nassume always hi\nassume scan <= 50ms")]
    public void A_rule_changes_nothing_in_the_program_that_it_stands_in(string rule)
    {
        Marked.Diagnostics(Program + rule);

        Assert.Equal(Emit(Program), Emit(Program + rule));
    }

    [Theory]
    [InlineData("never «Pmup» & Q2", "LG0101: Nothing is called 'Pmup'. Did you mean 'Pump'?")]
    [InlineData("never Pump & «Q3»", "LG1107")]
    [InlineData("never Wait.«Tb» > 1s", "LG0112")]
    [InlineData("never «Level»", "LG1106")]
    [InlineData("never «Pump» = 1", "LG1106")]
    [InlineData("never Level > «5s»", "LG1106")]
    [InlineData("never Wait.Ta > «5»", "LG1106")]
    [InlineData("never Level > «21.5»", "LG0202")]
    [InlineData("never «1 < Level < 9»", "LG1106")]
    [InlineData("never «Level * 2» > 9", "LG1106")]
    [InlineData("never «OnDelay(Start, T: 1s)»", "LG1106")]
    [InlineData("never Pump within 2s «of» Start", "LG1106")]
    [InlineData("always Pump within 2s «after» Start", "LG1106")]
    [InlineData("always Pump within «2» of Start", "LG0202")]
    [InlineData("always Pump within «100h» of Start", "LG0203")]
    [InlineData("assume scan «>» 5ms", "LG1106")]
    [InlineData("assume «possible» Pump", "LG0003")]
    [InlineData("never Pump «and» Q2", "LG0003")]
    [InlineData("block F(In) -> (Out) {\nOut = In\n«never In»\n}", "LG0404")]
    public void A_mistake_gets_one_error_at_its_place(string rule, string expected) => Marked.Diagnostics(Program + rule, expected);

    [Theory]
    [InlineData("Never = I1\nAlways = !Never\nQ1 Possible = Always\nnever Never & Always")]
    [InlineData("NI1 Assume\nAssume from V0.1\nQ1 = Assume")]
    [InlineData("I1 When\nI2 Of\nQ1 Within = When | Of\nalways Within within 1s of Of\nalways Within when When")]
    public void The_keywords_are_still_names(string program) => Marked.Diagnostics(program);

    [Fact]
    public void A_rules_file_adds_to_the_rules_of_the_program_and_holds_nothing_else()
    {
        RuleCompilation rules = Compile(Program + "never Pump\nassume scan <= 1s", "// Notes\r\n\r\npossible Q2 // why\r\nassume scan <= 20ms\r\nQ5 = I1");

        Assert.Equal(["never Pump", "possible Q2"], rules.Rules.Rules.Select(rule => rule.Text));
        Assert.Equal(20 * TimeSpan.TicksPerMillisecond, rules.Rules.LongestScan);
        Assert.StartsWith("Test.rules(5,1): error LG0003: Expected a rule", $"{Assert.Single(rules.Diagnostics)}", StringComparison.Ordinal);
    }

    [Fact]
    public void Too_many_rules_are_refused() =>
        Assert.Equal(RuleSet.MaxCount + 1,
            Assert.Single(Compile(Program, string.Concat(Enumerable.Repeat("never Pump\n", 6000))).Diagnostics).Location.Start.Line);

    [Fact]
    public void Rules_are_formatted() => Assert.Equal(
        "never (Q1 | Q2) & AI1 >= -5 when (AI2 != 3)\nalways !Q1 within 2s of AI1 <> 0\nassume scan <= 50ms\n",
        Formatter.Format(SyntaxTree.ParseRules(new("Test.rules", "never(Q1|Q2)&AI1>=-5 when(AI2!=3)\n always  ! Q1 within 2s of AI1<>0\nassume scan<=50ms"))));

    [Theory]
    [InlineData("SUBSYSTEM==\"gpio\", GROUP=\"gpio\"", true)]
    [InlineData("# Mine\nATTRS{idVendor} == \"0403\", SYMLINK+=\"bus\"", true)]
    [InlineData("never Kernel == 5", false)]
    public void A_file_for_udev_is_told_from_one_with_rules(string text, bool isForUdev) =>
        Assert.Equal(isForUdev, RulePaths.IsForUdev(new SourceFile("Pump.rules", text)));

    private static RuleCompilation Compile(string program, string rules) =>
        RuleCompilation.Create(Compilation.Create(new SourceFile("Test.logo", program)), SyntaxTree.ParseRules(new SourceFile("Test.rules", rules)));

    private static string Emit(string program) =>
        ProgramEmitter.Emit(Compilation.Create(new SourceFile("Test.logo", program)), new EmitOptions("", Optimize: true));
}
