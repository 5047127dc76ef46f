using System.Diagnostics;

namespace LogoGen.Deployment;

/// <summary>Brings a stored release to run, and confirms it or goes back. It runs as a service of its own.</summary>
/// <remarks>
/// Until the release is confirmed, only a unit file in memory knows of it, and that one starts the old release too. So after a crash, a
/// power cut or the death of this very process, the old release is what systemd brings back.
/// </remarks>
/// <param name="service">The service, as it is before.</param>
/// <param name="next">The release.</param>
/// <param name="isSwap">Whether it takes over in RUN.</param>
internal sealed class Update(Service service, Release next, bool isSwap)
{
    private const int MostJournalLines = 12;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestSwap = TimeSpan.FromSeconds(90);

    private readonly SystemdUnit _unit = service.Unit;
    private readonly Release? _previous = service.Current;
    private readonly Progress _progress = new(service);
    private bool _hasRun;

    private string Title => Capitalized(next.Title);

    /// <returns>Whether the release is confirmed.</returns>
    public bool Run(TimeSpan trialTime)
    {
        bool wasOn = !_unit.Show().IsStopped;
        string mark = SystemdUnit.MarkJournal();
        string? failure;
        try
        {
            failure = Try(trialTime);
        }
        catch (Exception exception) when (DeploymentException.IsExpected(exception))
        {
            failure = $"could not be put in place: {exception.Message.TrimEnd('.')}";
        }

        // An error may come after the unit file has been replaced.
        if (new Service(service.Name, service.Layout).History is [int confirmed, ..] && confirmed == next.Number)
        {
            Tidy();
            _progress.Say($"{Title} is confirmed, and is what starts from now on.");
            return true;
        }

        string[] journal = _unit.ReadJournal(mark);
        _progress.Say($"{Title} {failure}.");
        string outcome = GoBack(wasOn);
        Array.ForEach(journal[^Math.Min(journal.Length, MostJournalLines)..], line => _progress.Say($"    {line}"));
        _progress.Say($"{Title} was NOT kept. {outcome}");
        return false;
    }

    private static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <returns>Null, or what went wrong.</returns>
    private string? Try(TimeSpan trialTime)
    {
        ControllerStatus? before = _previous is null ? null : Trial.Ask(service.StateFolderOf(_previous));
        if ((isSwap ? SwapTo(next) : RestartWithNext()) is not int process)
        {
            return isSwap ? "could not take over" : "did not start";
        }

        _hasRun = true;
        if (next.Number != Release.ByHand && Watch(new Trial(service.StateFolderOf(next), process, before), trialTime) is { } failure)
        {
            return failure;
        }

        service.Confirm(next);
        return null;
    }

    private string? Watch(Trial trial, TimeSpan trialTime)
    {
        string watch = trialTime > TimeSpan.Zero ? $" The board watches it for {TimeText.Format(trialTime.Ticks)}, also if this connection ends." : "";
        _progress.Say($"{Title} {(isSwap ? "has taken over" : "has started")}.{watch}");
        if (trial.Watch(trialTime) is { } failure)
        {
            return failure;
        }

        foreach (string link in Trial.LinksDownIn(trial.Status!))
        {
            _progress.Say($"WARNING: {Capitalized(link)} does not answer.");
        }

        if (trial.Status!.Mode == ControllerMode.Stop)
        {
            _progress.Say("WARNING: The controller is in STOP, as it was left.");
        }

        return null;
    }

    /// <returns>The process that has taken over; null if none has.</returns>
    private int? SwapTo(Release release)
    {
        int old = _unit.Show().MainProcess;
        UseForNow(new UnitFile(service.Name, _previous ?? next, service.Layout) { Reloads = release, Other = next });
        if (!_unit.TryReload())
        {
            return null;
        }

        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < LongestSwap; Thread.Sleep(Pause))
        {
            if (!SystemdUnit.Exists(old))
            {
                int main = _unit.Show().MainProcess;
                return SystemdUnit.ExecutableOf(main) == release.Executable ? main : null;
            }

            if (!_unit.HasProcessBesides(old))
            {
                break;
            }
        }

        return null;
    }

    private int? RestartWithNext()
    {
        _unit.Stop();
        if (next.Number == Release.ByHand)
        {
            UseForNow(service.UnitByHand);
        }
        else
        {
            UseForNow(new UnitFile(service.Name, next, service.Layout));
        }

        if (!_unit.TryStart())
        {
            return null;
        }

        int process = _unit.Show().MainProcess;
        if (_previous is not null && next.Number != Release.ByHand)
        {
            UseForNow(new UnitFile(service.Name, _previous, service.Layout) { Reloads = next });
        }

        return process;
    }

    /// <returns>What runs now, as a sentence.</returns>
    private string GoBack(bool wasOn)
    {
        UnitState state = _unit.AwaitSettled();
        bool wasStoppedByHand = _hasRun && state.Activity == "inactive";
        bool isBack = state.IsRunning && SystemdUnit.ExecutableOf(state.MainProcess) != next.Executable;
        if (!isBack && state.IsRunning && isSwap && _previous is not null)
        {
            isBack = SwapTo(_previous) is not null;
        }

        if (!isBack || !wasOn)
        {
            _unit.Stop();
        }

        Tidy();
        if (_previous is null)
        {
            return "Nothing is installed.";
        }

        if (!wasOn || wasStoppedByHand)
        {
            return $"The service is stopped, and starts with {_previous.Title}.";
        }

        return _unit.TryStart()
            ? $"{Capitalized(_previous.Title)} runs."
            : $"{Capitalized(_previous.Title)} does NOT start either. systemd keeps trying, and the logs say why.";
    }

    private void UseForNow(UnitFile unit) => UseForNow(unit.ToString());

    private void UseForNow(string unit)
    {
        DurableFile.Write(service.TrialPath, unit);
        SystemdUnit.ReloadUnitFiles();
    }

    private void Tidy()
    {
        if (File.Exists(service.TrialPath))
        {
            File.Delete(service.TrialPath);
        }

        SystemdUnit.ReloadUnitFiles();
        try
        {
            new Service(service.Name, service.Layout).RemoveUnused(SystemdUnit.ExecutableOf(_unit.Show().MainProcess));
        }
        catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
        {
            _progress.Say($"WARNING: Releases that are no longer needed could not be removed: {exception.Message}");
        }
    }
}
