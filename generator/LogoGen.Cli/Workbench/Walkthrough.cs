namespace LogoGen.Cli.Workbench;

/// <summary>A scan of a simulation that has changed something.</summary>
/// <param name="Time">When it was.</param>
/// <param name="Changes">What it has changed, in words.</param>
/// <param name="State">The program after it.</param>
internal sealed record Moment(TimeSpan Time, string Changes, ProgramCheckpoint State);

/// <summary>Runs a simulation ahead, and keeps its moments for the workbench to show one by one.</summary>
internal static class Walkthrough
{
    public const int MostMoments = 2000;

    /// <summary>The first scan, each that changes a terminal or a digital block, and the last. Of too many, the latest are kept.</summary>
    public static List<Moment> Record(Simulator simulator, LogoProgram program, TimeSpan duration)
    {
        List<SignalInfo> signals = [.. program.Info.Signals
            .Where(signal => signal.Terminal is not null || signal is { Role: SignalRole.Output, Kind: ValueKind.Bit })];
        long[] before = new long[signals.Count];
        Queue<Moment> moments = [];
        bool HasChanged() => signals.Where((signal, index) => program.Read(signal) != before[index]).Any();

        simulator.Advance(TimeSpan.Zero);
        while (true)
        {
            List<string> changes = [.. signals
                .Where((signal, index) => program.Read(signal) != before[index] && signal.Block?.IsNamed != false)
                .Select(Describe)];
            moments.Enqueue(new Moment(simulator.Elapsed, string.Join(", ", changes), new ProgramCheckpoint(program)));
            before = [.. signals.Select(program.Read)];
            if (moments.Count > MostMoments)
            {
                moments.Dequeue();
            }

            if (simulator.Elapsed >= duration)
            {
                return [.. moments];
            }

            try
            {
                simulator.AdvanceUntil(HasChanged, duration - simulator.Elapsed);
            }
            catch (TimeoutException)
            {
                // Nothing has changed up to the end, which is a moment too.
            }
        }

        string Describe(SignalInfo signal)
        {
            long value = program.Read(signal);
            return $"{signal.Block?.Path ?? signal.Path} {(signal.Kind == ValueKind.Bit ? (value == 0 ? "off" : "on") : signal.Format(value))}";
        }
    }
}
