namespace LogoGen.Deployment;

/// <summary>Makes this executable the release of a service: it shows what will happen, asks, stores it, and has the update carried out.</summary>
/// <param name="service">The service.</param>
/// <param name="request">With a release, this executable is that one, and the service goes back to it.</param>
/// <param name="dialog">The user.</param>
internal sealed class Installer(Service service, Request request, Dialog dialog)
{
    /// <returns>Whether the release is confirmed, or would be tried after a dry run.</returns>
    public bool Install(Func<Controller> createController)
    {
        using UpdateLock update = new(service);
        UnitState state = service.Unit.Show();
        RequireOwnUnit(state);
        byte[] executable = ReadOwnExecutable();
        string? running = state.IsRunning ? SystemdUnit.ExecutableOf(state.MainProcess) : null;
        if (!request.Restarts && !service.IsByHand && running is not null && running == service.Current?.Executable && IsFile(running, executable))
        {
            dialog.Output.WriteLine($"The service {service.Name} runs this very executable already, as {service.Current.Title}. Nothing has changed.");
            return true;
        }

        using Candidate candidate = new(service, request.Release ?? service.NextNumber, createController);
        Change change = candidate.Plan(state, request.Restarts);
        ChangeText text = new(change, service, candidate.Release.Program);
        foreach (string line in text.Describe(isComplete: request.IsDryRun))
        {
            dialog.Output.WriteLine(line);
        }

        if (!dialog.Confirm([.. text.Concerns()], request))
        {
            return true;
        }

        if (request.Release is null)
        {
            Store(candidate, executable, running);
        }

        Request order = request with { Release = candidate.Release.Number, Restarts = change.Kind != ChangeKind.Swap };
        return update.CarryOut(candidate.Release.Executable, order, dialog.Output);
    }

    private static bool IsFile(string path, byte[] content) => File.ReadAllBytes(path).AsSpan().SequenceEqual(content);

    private static byte[] ReadOwnExecutable()
    {
        byte[] content = File.ReadAllBytes("/proc/self/exe");
        return content.AsSpan().IndexOf(Release.Signature) >= 0
            ? content
            : throw new DeploymentException(
                "Only an application that is one file can install itself. Build it with 'logogen build', or publish it with PublishAot.");
    }

    private void RequireOwnUnit(UnitState state)
    {
        bool isForeign = state.File.Length > 0 && state.File != service.TrialPath && !(service.IsInstalled && state.File == service.UnitPath);
        if (isForeign || (!service.IsInstalled && Path.Exists(service.UnitPath)))
        {
            throw new DeploymentException($"This board has a service {service.Name} that is not LogoGen's. Give the program another name with --name.");
        }
    }

    private void Store(Candidate candidate, byte[] executable, string? running)
    {
        try
        {
            service.RemoveUnused(running);
            DeviceRights.Grant(candidate.DeviceClasses, service.Layout.UdevRules);
            service.Store(candidate.Release, executable);
        }
        catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
        {
            service.RemoveUnused(running);
            throw new DeploymentException($"The release could not be stored, and nothing has changed: {exception.Message}");
        }
    }
}
