using Microsoft.Win32.SafeHandles;

namespace LogoGen.Deployment;

/// <summary>The right to begin an update. A board takes one at a time, so that two never plan against the same state.</summary>
internal sealed class UpdateLock : IDisposable
{
    private readonly SafeFileHandle _file;
    private readonly Service _service;

    /// <exception cref="DeploymentException">Another update is under way.</exception>
    public UpdateLock(Service service)
    {
        _service = service;
        DurableFile.CreateFolder(service.Layout.Progress);
        _file = new SafeFileHandle(Libc.Open(service.Layout.Progress, Libc.CloseOnExec), ownsHandle: true);
        if (Libc.FileLock(_file, Libc.LockExclusiveNow) != 0
            || service.UpdateUnit.IsActive()
            || !new Service(service.Name, service.Layout).History.SequenceEqual(service.History))
        {
            _file.Dispose();
            throw new DeploymentException("Another update is under way on this board. Try again when it has ended.");
        }
    }

    /// <summary>Has systemd carry an update out, and shows how that goes. Ending this process does not end the update.</summary>
    /// <param name="executable">What carries it out.</param>
    /// <param name="request">The release and the way.</param>
    /// <param name="output">Takes what it says.</param>
    /// <returns>Whether the unit file now names the release.</returns>
    public bool CarryOut(string executable, Request request, TextWriter output)
    {
        Progress progress = new(_service);
        progress.Clear();
        Request update = new(Verb.Update) { Name = _service.Name, Release = request.Release, Restarts = request.Restarts, TrialTime = request.TrialTime };
        _service.UpdateUnit.RunOnce($"Update of the LOGO! program {_service.Name}", [executable, .. update.ToWords()]);
        Dispose();
        progress.Follow(_service.UpdateUnit.Show().MainProcess, output);
        return new Service(_service.Name, _service.Layout).History is [int current, ..] && current == request.Release;
    }

    public void Dispose() => _file.Dispose();
}
