namespace LogoGen.Deployment;

/// <summary>Takes a service back to the release before.</summary>
internal sealed class Rollback(Service service, Request request, Dialog dialog)
{
    /// <returns>Whether that is confirmed, or would be tried after a dry run.</returns>
    public bool Run()
    {
        if (service.History is not [_, int number, ..])
        {
            throw new DeploymentException($"The service {service.Name} has no release before {service.Current!.Title}.");
        }

        // It has run here before, so it needs no trial, which could only bring back the release that the user is leaving.
        Release before = service.Read(number);
        Request order = request with { Verb = Verb.Install, Name = service.Name, Release = number, TrialTime = TimeSpan.Zero };
        dialog.Output.WriteLine($"Going back to {before.Title}, of {StatusText.Of(before.Installed)}.");
        dialog.Output.Flush();

        // Only the release itself knows its blocks.
        return number == Release.ByHand ? RestoreByHand(order) : SystemCommand.Attend(before.Executable, order.ToWords()) == 0;
    }

    private bool RestoreByHand(Request order)
    {
        using UpdateLock update = new(service);
        return !dialog.Confirm(["That takes a restart, in which all outputs go to their safe state for a moment."], request)
            || update.CarryOut(service.Current!.Executable, order with { Restarts = true }, dialog.Output);
    }
}
