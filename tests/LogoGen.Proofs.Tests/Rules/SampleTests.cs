namespace LogoGen.Proofs.Tests.Rules;

public class SampleTests
{
    [Theory]
    [InlineData("Door/Door", " & !Closing\n", "\n", "Q2 Closing = MayClose &", "Q2 Closing = ")]
    [InlineData("IndustrialGate/IndustrialGate", "CloseButton & !Opening", "CloseButton & !OpenMotor")]
    [InlineData("IndustrialGate/IndustrialGate", " | !NotClosed | !BarFree", " | !NotClosed")]
    [InlineData("CentralGates/CentralGate", "& !WasClosing", "& !CloseMotor")]
    [InlineData("LightingRows/LightingRows", "Button2, R: WindowsOff", "Button2, R: AndEdge(Daylight)")]
    [InlineData("Stairway/TimedLight", "T: 6m", "T: 6m1s")]
    [InlineData("Ventilation/Ventilation", "T: 30s", "T: 9s")]
    [InlineData("WaterPump/WaterPump", "RunOn & !Dry", "RunOn")]
    public void The_rules_of_a_sample_hold_and_catch_a_slip(string sample, params string[] edits)
    {
        string program = File.ReadAllText(Repository.PathOf($"samples/{sample}.logo")).ReplaceLineEndings("\n");
        string rules = File.ReadAllText(Repository.PathOf($"samples/{sample}.rules"));
        string mutant = edits.Chunk(2).Aggregate(program, (text, edit) => text.Replace(edit[0], edit[1], StringComparison.Ordinal));

        Assert.All(Proof.OfAll(program, rules), outcome => Assert.True(outcome is { Verdict: Verdict.Holds, Remarks: [] }, $"{outcome}"));
        Assert.Contains(Proof.OfAll(mutant, rules), outcome => outcome.Verdict == Verdict.Fails);
    }
}
