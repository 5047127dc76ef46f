using System.Text.Json;

namespace LogoGen.SystemTests.Proofs;

/// <summary>Berkeley ABC decides the problems that the tool exports.</summary>
public class AbcTests
{
    [Fact]
    public void ABC_agrees_with_every_verdict_on_seeded_random_circuits()
    {
        using TemporaryFolder folder = new();
        List<string> verdicts = [];
        foreach (int seed in Enumerable.Range(100, 15))
        {
            RandomInterlock circuit = RandomInterlock.Of(seed);
            folder.Write("Random.logo", circuit.Program);
            folder.Write("Random.rules", circuit.Rules);
            string json = Shell.Run($"'{Packages.Tool}' prove Random.logo --json --aiger {seed}", folder.Path).Output;
            foreach ((int index, JsonElement entry) in JsonDocument.Parse(json).RootElement.EnumerateArray().Index())
            {
                verdicts.Add(entry.GetProperty("verdict").GetString()!);
                if (verdicts[^1] != "undecided")
                {
                    string answer = Shell.Run($"berkeley-abc -c 'read_aiger {seed}/{index + 1}.aig; pdr'", folder.Path).Succeeds();
                    string expected = verdicts[^1] == "holds" ? "Property proved" : "was asserted";
                    Assert.True(answer.Contains(expected, StringComparison.Ordinal), $"{seed}: {entry}\n{answer}");
                }
            }
        }

        Assert.All(["holds", "fails"], verdict => Assert.InRange(verdicts.Count(found => found == verdict), 25, verdicts.Count));
        Assert.InRange(verdicts.Count(found => found == "undecided"), 0, 2);
    }
}
