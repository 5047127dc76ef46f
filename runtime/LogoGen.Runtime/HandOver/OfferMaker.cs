using LogoGen.Blocks;

namespace LogoGen;

/// <summary>Describes a running controller to others. Create it before the controller starts, while the parameters are the program's own.</summary>
internal sealed class OfferMaker(Controller controller, bool isVirtual)
{
    public ProgramOutline Outline { get; } = ProgramOutline.Of(controller.Program);

    /// <exception cref="ControllerException">The controller has ended.</exception>
    public Offer Make()
    {
        ControllerParts parts = controller.Parts;
        LogoProgram program = controller.Program;
        List<SignalInfo> counters = program.Info.SignalList.FindAll(IsCount);
        long[] counts = new long[counters.Count];
        StoredState? stored = null;
        parts.BetweenCycles(() =>
        {
            stored = parts.Storage!.Retainer.Copy(parts.Cycle.WantedMode);
            for (int index = 0; index < counts.Length; index++)
            {
                counts[index] = program.Read(counters[index]);
            }
        });

        Dictionary<string, string> texts = [];
        for (int index = 0; index < counts.Length; index++)
        {
            texts[counters[index].Block!.Path] = counters[index].Format(counts[index]);
        }

        Footprint footprint = parts.Describe(program.Info, heldFiles: []);
        return new Offer
        {
            Process = Environment.ProcessId,
            IsVirtual = isVirtual,
            Outline = Outline,
            Stored = stored!,
            Counts = texts,
            Outputs = footprint.Outputs,
            Inputs = footprint.Inputs,
            Obstacles = footprint.Obstacles,
            Files = controller.Baton.Files.Open,
            SystemdTimeout = parts.Systemd?.Timeout,
        };
    }

    private static bool IsCount(SignalInfo signal) => signal
        is { Block: { Bank: >= 0, Function: nameof(Counter) }, Name: nameof(Counter.Cnt) }
        or { Block: { Bank: >= 0, Function: nameof(HoursCounter) }, Name: nameof(HoursCounter.OT) };
}
