namespace LogoGen.Deployment;

/// <summary>Carries out a <see cref="Request"/> on this board.</summary>
/// <param name="program">The name of the executable's program.</param>
/// <param name="createController">Makes the controller that the executable would run.</param>
/// <param name="dialog">The user.</param>
internal sealed class Manager(string program, Func<Controller> createController, Dialog dialog)
{
    private readonly Layout _layout = new();

    /// <returns>Whether all went well. If not, the reason has been printed.</returns>
    /// <exception cref="ControllerException">It could not be done. The message says why.</exception>
    public bool Run(Request request)
    {
        try
        {
            RequireBoard();
            return request.Verb switch
            {
                Verb.Install => new Installer(ServiceChoice.ForProgram(program, request.Name, _layout), request, dialog).Install(createController),
                Verb.RollBack => new Rollback(ServiceChoice.One(request.Name, _layout), request, dialog).Run(),
                Verb.Status => ShowStatus(request),
                Verb.Logs => ShowLogs(request),
                _ => CarryOut(request),
            };
        }
        catch (Exception exception) when (DeploymentException.IsExpected(exception))
        {
            throw new ControllerException(exception.Message, exception);
        }
    }

    private static void RequireBoard()
    {
        if (!SystemdUnit.IsSystemdRunning)
        {
            throw new DeploymentException("This takes Linux with systemd, which does not run here. Elsewhere, start the executable with --state DIR.");
        }

        if (Libc.UserId() != 0)
        {
            throw new DeploymentException("This takes root. Put 'sudo' before the command.");
        }
    }

    private bool ShowStatus(Request request)
    {
        List<ServiceStatus> services = ServiceChoice.Installed(request.Name, _layout).ConvertAll(ServiceStatus.Of);
        foreach (string line in request.WantsJson ? [StatusJson.Of(services)] : services.SelectMany(StatusText.Of))
        {
            dialog.Output.WriteLine(line);
        }

        return services.TrueForAll(service => service.IsWell);
    }

    private bool ShowLogs(Request request)
    {
        IEnumerable<string> units = ServiceChoice.Installed(request.Name, _layout)
            .SelectMany(service => new[] { service.Unit, service.UpdateUnit })
            .Select(unit => $"--unit={unit.FileName}");
        string[] follow = request.Follows ? ["--follow"] : [];
        return SystemCommand.Attend("journalctl", ["--quiet", "--no-pager", "--no-hostname", $"--lines={request.Lines}", .. follow, .. units]) == 0;
    }

    private bool CarryOut(Request request)
    {
        if (request is not { Name: { } name, Release: int number })
        {
            throw new DeploymentException("That flag is for the installer alone. Use --install.");
        }

        Service service = new(name, _layout);
        try
        {
            return new Update(service, service.Read(number), isSwap: !request.Restarts).Run(request.TrialTime);
        }
        catch (Exception exception) when (DeploymentException.IsExpected(exception))
        {
            new Progress(service).Say($"The update has broken off, and the status tells what runs now: {exception.Message}");
            return false;
        }
    }
}
