namespace LogoGen;

/// <summary>Gives stored states back to a program, reports the parts that do not fit it, and leaves those in the states.</summary>
internal sealed class StateRestorer(LogoProgram program, RetainedValues values, ControllerLog log)
{
    private const string NoBlock = "no block of the program is sure to be the same one";

    private readonly long[] _state = new long[program.RetainedLength];
    private readonly HashSet<SignalInfo> _restoredParameters = [];

    /// <summary>Whether something was reported as dropped.</summary>
    public bool HasDropped { get; private set; }

    public Restoration Outcome { get; } = new();

    /// <param name="states">The state of the program that ran last, and then earlier ones, the newest first.</param>
    /// <returns>What remains of each.</returns>
    public List<StoredState> Restore(List<StoredState> states)
    {
        List<StoredState> remains = states.ConvertAll(state => state with { Blocks = [] });
        List<Candidate> candidates = [];
        for (int age = 0; age < states.Count; age++)
        {
            candidates.AddRange(Match(states[age], remains[age], isLatest: age == 0));
        }

        values.Blocks.ForEach(block => Outcome.Considered.Add(block.Info));

        // A block that is back as it was has a better claim than one that would have had to be edited.
        program.SaveRetained(_state);
        candidates.FindAll(candidate => candidate.IsUnedited).ForEach(Restore);
        candidates.FindAll(candidate => !candidate.IsUnedited).ForEach(Restore);

        // Restoring starts the program anew, but the flags that C# has set are meant for the first scan.
        ProcessImage before = new();
        before.CopyFrom(program.Image);
        program.RestoreRetained(_state);
        program.Image.V.CopyTo(before.V);
        program.Image.CopyFrom(before);
        return remains;
    }

    private List<Candidate> Match(StoredState stored, StoredState remains, bool isLatest)
    {
        Dictionary<string, RetainedBlock> byPath = [];
        values.Blocks.ForEach(block => byPath[block.Identity.Path] = block);
        Dictionary<string, BlockIdentity> matches =
            BlockMatcher.Match(stored.Identities(), values.Blocks.ConvertAll(block => block.Identity), stored.IsOf(program.Info.Name));

        return stored.Blocks.ConvertAll(old =>
        {
            BlockIdentity? match = matches.GetValueOrDefault(old.Identity.Path);
            bool isUnedited = match is not null && BlockMatcher.HasSameLabelAndWiring(old.Identity, match);

            // Once a block has been away, its name alone proves nothing: it may have gone to a new one.
            RetainedBlock? block = match is not null && (isLatest || isUnedited) ? byPath[match.Path] : null;
            return new Candidate(old, block, remains, isLatest, isUnedited);
        });
    }

    private void Restore(Candidate candidate)
    {
        StoredBlock old = candidate.Old;
        List<StoredParameter> parameters = old.Parameters.FindAll(parameter => !SettleParameter(candidate, parameter));
        StoredBlock rest = new(old.Identity, SettleState(candidate) ? [] : old.State, parameters);
        if (candidate.IsLatest)
        {
            Outcome.Successors[old.Identity.Path] = candidate.Block?.Info;
            Outcome.Dropped.AddRange(rest.State.Length > 0 ? [old] : []);
        }

        if (rest.HasValues || candidate.Block is null)
        {
            candidate.Remains.Blocks.Add(rest);
        }
    }

    /// <returns>False if the state must be kept.</returns>
    private bool SettleState(Candidate candidate)
    {
        (StoredBlock old, RetainedBlock? block) = (candidate.Old, candidate.Block);
        if (old.State.Length == 0)
        {
            return true;
        }

        string what = $"the state of {old.Describe()}";
        if (block?.Length != old.State.Length)
        {
            return Keep(candidate, what, block is null ? NoBlock : "it is no longer retentive");
        }

        if (!Outcome.Restored.Add(block.Info))
        {
            return GiveWay(candidate, what);
        }

        old.State.CopyTo(_state, block.Offset);
        if (!candidate.IsLatest)
        {
            Outcome.Returned.Add(block.Info);
            log.Write(EventSeverity.Information, StateStore.Source, $"{block.Info.Path} is back, and gets {what}.");
        }
        else if (!block.Info.Path.Equals(old.Identity.Path, StringComparison.OrdinalIgnoreCase))
        {
            log.Write(EventSeverity.Information, StateStore.Source, $"{block.Info.Path} was {old.Identity.Path}, and keeps its state.");
        }

        return true;
    }

    /// <returns>False if the parameter must be kept.</returns>
    private bool SettleParameter(Candidate candidate, StoredParameter parameter)
    {
        SignalInfo? signal = candidate.Block?.Parameters.Find(signal => signal.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
        string path = $"{candidate.Old.Identity.Path}.{parameter.Name}";
        if (signal is null)
        {
            return Keep(candidate, $"the changed parameter {path}", candidate.Block is null ? $"{NoBlock}, or it is protected" : "it cannot be set now");
        }

        string what = $"{path} = {signal.Format(parameter.Value)}";
        bool isOwn = candidate.Remains.IsOf(program.Info.Name);
        long present = program.Read(signal);
        if (_restoredParameters.Contains(signal))
        {
            return isOwn ? GiveWay(candidate, what) : Keep(candidate, what, "it has another stored value");
        }

        // A new default in the same program is the newer value. That of another program says nothing about this one.
        if (present != parameter.Default && (present != parameter.Value || !isOwn))
        {
            string reason = $"the program now sets it to {signal.Format(present)}";
            return isOwn ? Discard(what, reason) : Keep(candidate, what, reason);
        }

        if (!program.TryWrite(signal, parameter.Value))
        {
            return Keep(candidate, what, "it is out of range now");
        }

        _restoredParameters.Add(signal);
        if (!candidate.IsLatest)
        {
            log.Write(EventSeverity.Information, StateStore.Source, $"The changed parameter {what} is back.");
        }

        return true;
    }

    private bool GiveWay(Candidate candidate, string what) => candidate.IsUnedited
        ? Discard(what, "there is a newer value")
        : Keep(candidate, what, "an earlier block is back in its place");

    private bool Keep(Candidate candidate, string what, string reason)
    {
        if (candidate.IsLatest)
        {
            Report($"Dropped {what}: {reason}. It comes back with its block.");
        }

        return false;
    }

    private bool Discard(string what, string reason)
    {
        Report($"Dropped {what}: {reason}.");
        return true;
    }

    private void Report(string message)
    {
        HasDropped = true;
        log.Write(EventSeverity.Warning, StateStore.Source, message);
    }

    /// <param name="Old">A stored block.</param>
    /// <param name="Block">The block of the program that it is, if any.</param>
    /// <param name="Remains">Takes what finds no place.</param>
    /// <param name="IsLatest">Whether it is from the program that ran last.</param>
    /// <param name="IsUnedited">Whether the two have the same label and wiring.</param>
    private sealed record Candidate(StoredBlock Old, RetainedBlock? Block, StoredState Remains, bool IsLatest, bool IsUnedited);
}
