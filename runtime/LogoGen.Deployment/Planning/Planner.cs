using LogoGen.Blocks;

namespace LogoGen.Deployment;

/// <summary>Works out what an update will do, with the code that then does it. It uses a controller up, and touches nothing else.</summary>
/// <param name="controller">The new controller, which is never started.</param>
internal sealed class Planner(Controller controller)
{
    private readonly LogoProgram _program = controller.Program;
    private readonly ProgramOutline _outline = ProgramOutline.Of(controller.Program);

    /// <summary>For a process that runs and has made an offer.</summary>
    /// <param name="offer">The offer.</param>
    /// <param name="obstacles">What stands against a swap, besides what the two controllers know.</param>
    public Change Replace(Offer offer, List<string> obstacles)
    {
        Restoration restoration = Restore(offer.Stored);
        SwapPlan plan = new(offer, _outline, controller.Parts.Describe(_program.Info, offer.Files), restoration);
        Change change = obstacles.Count + plan.Obstacles.Count == 0
            ? Swap(offer, plan, restoration)
            : Restart(offer, restoration) with { Obstacles = [.. obstacles, .. plan.Obstacles] };
        return change with
        {
            OldProgram = offer.Outline.Name,
            DroppedCounts = [.. change.Dropped.Where(offer.Counts.ContainsKey).Select(block => new DroppedCount(block, offer.Counts[block]))],
            Leaving = plan.Leaving,
        };
    }

    /// <summary>For a start from the files of a state folder.</summary>
    /// <param name="kind">Whether anything runs before.</param>
    /// <param name="stored">The state in the files, if there is one.</param>
    /// <param name="oldOutputs">Those of the release before, as far as they are known.</param>
    public Change Start(ChangeKind kind, StoredState? stored, List<DrivenOutput> oldOutputs)
    {
        Restoration restoration = stored is null ? new() : Restore(stored);
        List<DrivenOutput> outputs = controller.Parts.Describe(_program.Info, heldFiles: []).Outputs;
        return Keeping(kind, restoration.Restored.Select(block => block.Path)) with
        {
            OldProgram = stored?.Program,
            Dropped = restoration.Dropped.ConvertAll(block => block.Identity.Path),
            DroppedCounts = [.. restoration.Dropped.Select(CountIn).OfType<DroppedCount>()],
            Leaving = oldOutputs.FindAll(old => !outputs.Exists(output => output.Place == old.Place)),
        };
    }

    /// <summary>Both kinds of counter retain their count first.</summary>
    private static DroppedCount? CountIn(StoredBlock block) => block.Identity switch
    {
        var counter when counter.IsOfFunction(nameof(Counter)) => new(counter.Path, $"{block.State[0]}"),
        var hours when hours.IsOfFunction(nameof(HoursCounter)) => new(hours.Path, TimeText.Format(block.State[0])),
        _ => null,
    };

    private static List<string> PathsIn(ProgramOutline outline) => outline.Blocks.ConvertAll(block => block.Identity.Path);

    private Change Swap(Offer offer, SwapPlan plan, Restoration restoration)
    {
        List<string> old = PathsIn(offer.Outline), next = PathsIn(_outline);
        IEnumerable<string> kept = plan.Pairs.Select(pair => next[pair.New]).Concat(restoration.Returned.Select(block => block.Path));
        return Keeping(ChangeKind.Swap, kept) with { Dropped = [.. old.Except(plan.Pairs.Select(pair => old[pair.Old]))] };
    }

    /// <summary>Of the blocks that are not retentive, only the counters are worth a word: all start anew.</summary>
    private Change Restart(Offer offer, Restoration restoration)
    {
        IEnumerable<string> retentive = offer.Stored.Blocks.Where(block => block.State.Length > 0).Select(block => block.Identity.Path);
        return Keeping(ChangeKind.Restart, restoration.Restored.Select(block => block.Path)) with
        {
            Dropped = [.. restoration.Dropped.Select(block => block.Identity.Path), .. offer.Counts.Keys.Except(retentive)],
        };
    }

    private Change Keeping(ChangeKind kind, IEnumerable<string> kept)
    {
        HashSet<string> paths = [.. kept];
        List<string> all = PathsIn(_outline);
        return new Change(kind) { Kept = all.FindAll(paths.Contains), Anew = all.FindAll(path => !paths.Contains(path)) };
    }

    private Restoration Restore(StoredState stored)
    {
        StateRestorer restorer = new(_program, new RetainedValues(_program), new ControllerLog(writer: null));
        restorer.Restore(KeptState.Unpack(stored));
        return restorer.Outcome;
    }
}
