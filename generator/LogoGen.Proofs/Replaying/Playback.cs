namespace LogoGen.Proofs;

/// <summary>A signal of a rule that a scan has changed.</summary>
internal sealed record Change(long Time, SignalTerm Signal, long Value);

/// <summary>What a replay has shown.</summary>
/// <param name="Script">The simulation, up to the scan that shows it.</param>
/// <param name="Changes">What the signals in question did, from their values after the first scan on.</param>
internal sealed record Sighting(Script Script, IReadOnlyList<Change> Changes);

/// <summary>Runs a script on the generated code of a program, with the simulator that <c>logogen sim</c> has.</summary>
internal sealed class Playback(LogoProgram program, Script script)
{
    // In the solver's steps.
    private const int CostOfScan = 4;
    private const int BlocksInStep = 16;

    private readonly Simulator _simulator = script.Scanning.CreateSimulator(program);

    public List<Change> Changes { get; } = [];

    /// <summary>The latest scan.</summary>
    public SimulatedScan Scan { get; private set; }

    /// <summary>Records the changes of a signal, and returns a way to read it after a scan.</summary>
    public Func<long> Watch(SignalTerm term)
    {
        SignalInfo signal = term.Source is Block block
            ? program.Info.Blocks[block.Index].SignalNamed(term.Value)
            : program.Info.Find(((TerminalNode)term.Source).Address.ToString())!;
        _simulator.Watch(signal, change => Changes.Add(new Change(change.Time.Ticks, term, change.Value)));

        // A rule sees M8 as the blocks did, although the scan has cleared it by then.
        bool isStartupFlag = term.Source is TerminalNode { Driver: null } flag && flag.Address == TerminalModel.StartupFlag;
        return isStartupFlag ? () => Scan.IsFirst ? 1 : 0 : () => program.Read(signal);
    }

    /// <summary>Keeps the simulator from passing over the first scan at or after a time, as it does over idle ones.</summary>
    public void LookAt(long time)
    {
        if (!script.Scanning.FollowsCues)
        {
            new ScanCue(time).Schedule(_simulator, program);
        }
    }

    /// <summary>Runs to the end of the script, or to the first scan after which a condition holds.</summary>
    public void Run(Func<bool> isDone, Budget budget)
    {
        budget.Spend(program.Info.Signals.Count + (script.Cues.Count * CostOfScan));
        foreach (Cue cue in script.Cues)
        {
            cue.Schedule(_simulator, program);
        }

        bool hasEnded = false;
        _simulator.Scanned += scan =>
        {
            if (!hasEnded)
            {
                budget.Spend(CostOfScan + (program.Info.Signals.Count / BlocksInStep));
                Scan = scan;
                hasEnded = isDone();
            }
        };
        _simulator.Run(new TimeSpan(script.End), () => hasEnded);
    }
}
