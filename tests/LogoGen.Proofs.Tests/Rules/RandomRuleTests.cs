namespace LogoGen.Proofs.Tests.Rules;

public class RandomRuleTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 7)];

    // A failure has been replayed anyway. What has to be doubted is a proof.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_random_run_breaks_a_rule_that_is_proved(int seed)
    {
        RandomInterlock circuit = RandomInterlock.Of(seed);
        string[] rules = [.. circuit.Rules.Split('\n').Where(line => !line.StartsWith("assume", StringComparison.Ordinal))];

        List<Outcome> outcomes = Proof.OfAll(circuit.Program, circuit.Rules);

        HashSet<string> broken = BrokenByChance(circuit, rules, new Random(seed));
        Assert.Empty(rules.Where((rule, index) => outcomes[index].Verdict == Verdict.Holds && broken.Contains(rule)));
        Assert.Empty(rules.Where((_, index) => outcomes[index].Verdict == Verdict.Undecided));
    }

    /// <summary>Judges the rules by their words and the times of the scans, with none of the prover's code.</summary>
    private static HashSet<string> BrokenByChance(RandomInterlock circuit, string[] rules, Random random)
    {
        LogoProgram program = Logo.Load(circuit.Program);
        bool Is(string signal) => program.Get(signal.TrimStart('!')) != 0 != signal.StartsWith('!');

        int[] gaps = [.. RandomInterlock.Milliseconds.Concat([0, 1, 10, 49, 50, 50, 99]).Where(gap => !(gap > circuit.LongestScan))];
        HashSet<string> broken = [];
        long?[] since = new long?[rules.Length];
        bool[] was = new bool[rules.Length];
        long now = 0;
        for (int scan = 0, calm = 2; scan < 30_000; scan++)
        {
            bool isRestart = random.Next(150) == 0;
            if (isRestart)
            {
                program.Restart();
                Array.Clear(since);
                Array.Clear(was);
                calm = random.Next(2, 40);
            }

            if (random.Next(calm) == 0)
            {
                program.Set($"I{random.Next(1, RandomInterlock.Inputs + 1)}", random.Next(2));
            }

            int gap = isRestart || scan == 0 ? 0 : gaps[random.Next(gaps.Length)];
            now += gap;
            program.Scan(gap);
            foreach ((int index, string rule) in rules.Index())
            {
                string[] words = rule.Split(' ');
                since[index] = Is(words[^1]) != was[index] ? now : since[index];
                was[index] = Is(words[^1]);
                bool HasPassed() => now - since[index] >= int.Parse(words[3][..^2], System.Globalization.CultureInfo.InvariantCulture);

                bool isBroken = words switch
                {
                    ["never", var first, "&", var second] => Is(first) && Is(second),
                    ["always", var wanted, "when", var first, "&", var second] => Is(first) && Is(second) && !Is(wanted),
                    ["always", var wanted, ..] => was[index] && HasPassed() && !Is(wanted),
                    _ => Is(words[1]) && (was[index] || (since[index] is not null && !HasPassed())),
                };
                broken.UnionWith(isBroken ? [rule] : []);
            }
        }

        return broken;
    }
}
