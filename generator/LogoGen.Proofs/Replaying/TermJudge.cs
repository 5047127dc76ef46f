using LogoGen.Blocks;

namespace LogoGen.Proofs;

/// <summary>Works terms out on a running program, without the model.</summary>
internal sealed class TermJudge(Playback playback)
{
    private readonly Dictionary<SignalTerm, Func<long>> _signals = [];

    /// <summary>A way to tell whether a condition is true. It must be asked once after each scan, since its timers count the scans' times.</summary>
    public Func<bool> Prepare(Term condition)
    {
        Func<long> value = ValueOf(condition);
        return () => value() != 0;
    }

    private static Func<long> Level(Func<bool> isTrue) => () => isTrue() ? 1 : 0;

    private Func<long> ValueOf(Term term)
    {
        Func<long>[] operands = [.. term.Operands.Select(ValueOf)];
        long Sum(Range range) => operands[range].Sum(operand => operand());

        return term switch
        {
            ConstantTerm constant => () => constant.Value,
            SignalTerm signal => _signals.GetValueOrDefault(signal) ?? (_signals[signal] = playback.Watch(signal)),
            NotTerm => Level(() => operands[0]() == 0),
            JunctionTerm { Junction: Junction.And } => Level(() => Sum(..) == operands.Length),
            JunctionTerm { Junction: Junction.Or } => Level(() => Sum(..) > 0),
            JunctionTerm => Level(() => Sum(..) % 2 == 1),
            LessTerm => Level(() => operands[0]() < operands[1]()),
            SumTerm sum => () => Sum(..sum.Added.Count) - Sum(sum.Added.Count..),
            _ => Level(Delay((DelayTerm)term, operands[0])),
        };
    }

    private Func<bool> Delay(DelayTerm delay, Func<long> trigger)
    {
        OnDelay onDelay = new() { T = delay.Time };
        OffDelay offDelay = new() { T = delay.Time };
        bool wasHigh = false;
        return () =>
        {
            if (playback.Scan.IsFirst)
            {
                onDelay.Reset();
                offDelay.Reset();
            }

            bool level = trigger() != 0;
            if (level && (!wasHigh || playback.Scan.IsFirst))
            {
                playback.LookAt(playback.Scan.Time + delay.Time);
            }

            wasHigh = level;
            return delay.IsOnDelay ? onDelay.Scan(level, playback.Scan.Elapsed) : offDelay.Scan(level, r: false, playback.Scan.Elapsed);
        };
    }
}
