namespace LogoGen.Testing;

/// <summary>A seeded small circuit of gates, latches, timers and counters, with rules of every form of which many hold and many fail.</summary>
/// <param name="Program">The text of the program.</param>
/// <param name="Rules">One on each line, after the assumption if there is one.</param>
/// <param name="LongestScan">What is assumed of the scan, in milliseconds.</param>
public sealed record RandomInterlock(string Program, string Rules, int? LongestScan)
{
    public const int Inputs = 3;

    private const int Blocks = 7;

    public static IReadOnlyList<int> Milliseconds { get; } = [100, 200, 300, 1000];

    public static RandomInterlock Of(int seed)
    {
        Random random = new(seed);
        List<string> signals = [.. Enumerable.Range(1, Inputs).Select(number => $"I{number}"), "M1"];
        string Signal() => (random.Next(3) == 0 ? "!" : "") + signals[Math.Max(random.Next(signals.Count), random.Next(signals.Count))];
        string Time() => $"{Milliseconds[random.Next(Milliseconds.Count)]}ms";
        string Retentive() => random.Next(5) == 0 ? " retentive" : "";
        string Block() => random.Next(12) switch
        {
            0 or 1 => $"{Signal()} & {Signal()}",
            2 => $"{Signal()} | {Signal()}",
            3 => $"Latch(S: {Signal()}, R: {Signal()}){Retentive()}",
            4 or 5 => $"OnDelay({Signal()}, T: {Time()}){Retentive()}",
            6 => $"OffDelay({Signal()}, T: {Time()}){Retentive()}",
            7 => $"WipingRelay({Signal()}, T: {Time()})",
            8 => $"OnOffDelay({Signal()}, TH: {Time()}, TL: {Time()}){Retentive()}",
            9 => $"PulseRelay({Signal()}, R: {Signal()})",
            10 => $"PulseGenerator({Signal()}, TH: {Time()}, TL: {Time()})",
            _ => $"Counter(R: {Signal()}, Cnt: {Signal()}, On: {random.Next(1, 4)}, Off: 1){Retentive()}",
        };

        List<string> lines = [.. signals.SkipLast(1)];
        for (int number = 1; number <= Blocks; number++)
        {
            lines.Add($"B{number} = {Block()}\nQ{number} = B{number}");
            signals.Add($"B{number}");
        }

        lines.Add($"M1 = B{random.Next(1, Blocks + 1)}");
        int? longestScan = random.Next(3) == 0 ? 50 : null;
        IEnumerable<string> rules = Enumerable.Range(0, 12).Select(rule => (rule % 4) switch
        {
            0 => $"never {Signal()} & {Signal()}",
            1 => $"always {Signal()} when {Signal()} & {Signal()}",
            2 => $"always {Signal()} within {Time()} of {Signal()}",
            _ => $"never {Signal()} within {Time()} after {Signal()}",
        });
        string assumption = longestScan is null ? "" : $"assume scan <= {longestScan}ms\n";
        return new RandomInterlock(string.Join('\n', lines), assumption + string.Join('\n', rules), longestScan);
    }
}
