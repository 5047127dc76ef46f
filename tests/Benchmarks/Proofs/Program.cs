using Benchmarks;
using LogoGen.Proofs;

// The first proof of a process also pays for compiling the prover.
Subject Pump(string time) => new($"Pump {time}", $"Q1 = OffDelay(I1 & !I2, T: {time})");

Console.WriteLine($"The first rule of the process takes {Pump("1s").Ask("always !Q1 within 1s of I2").Milliseconds:0} ms.\n");
Console.WriteLine($"{"",-34}{"asked",7}{"holds",7}{"fails",7}{"undec.",7}{"uneven",7}{"median",8}{"p95",8}{"worst",8}  (ms)");
List<Subject> corpus = [.. Subject.AllUnder(args[0])];
Subject plant = new("Plant400", File.ReadAllText(args[1]));
List<Answer> all = [];
foreach (IGrouping<bool, Subject> kind in corpus.GroupBy(subject => subject.IsPlain).OrderByDescending(kind => kind.Key))
{
    Report($"{kind.Count()} {(kind.Key ? "plain" : "other")} programs, pairs", kind.SelectMany(subject => subject.AskOfEachPair()));
}

Report("Plant400, pairs", plant.AskOfEachPair());
foreach (string time in (string[])["2s", "2h"])
{
    Report($"A deadline of {time}", Enumerable.Repeat(Pump(time), 21).Select(pump => pump.Ask($"always !Q1 within {time} of I2")));
}

Report("All programs, same as a rewrite", corpus.Select(subject => subject.CompareWithRewrite()));
Report("Plant400, same as a rewrite", [plant.CompareWithRewrite()]);
Console.WriteLine("\nThe undecided and the slowest:");
foreach (Answer answer in all.OrderBy(answer => answer.Outcome.Verdict != Verdict.Undecided).ThenByDescending(answer => answer.Milliseconds).Take(30))
{
    Console.WriteLine($"{answer.Milliseconds,8:0} ms  {answer.Outcome.Verdict,-10}{answer.Name}");
}

void Report(string title, IEnumerable<Answer> asked)
{
    List<Answer> answers = [.. asked.OrderBy(answer => answer.Milliseconds)];
    all.AddRange(answers);
    IEnumerable<int> counts =
    [
        answers.Count,
        .. Enum.GetValues<Verdict>().Select(verdict => answers.Count(answer => answer.Outcome.Verdict == verdict)),
        answers.Count(answer => answer.IsUneven),
    ];
    IEnumerable<double> times = ((double[])[0.5, 0.95, 1]).Select(share => answers[(int)Math.Ceiling(share * answers.Count) - 1].Milliseconds);
    Console.WriteLine($"{title,-34}{string.Concat(counts.Select(count => $"{count,7}"))}{string.Concat(times.Select(time => $"{time,8:0.0}"))}");
}
