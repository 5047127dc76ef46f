namespace LogoGen.Deployment;

/// <summary>What can be found out about one service.</summary>
/// <param name="Name">The service.</param>
/// <param name="Program">Its program's name; empty if that is not known.</param>
/// <param name="State">What systemd says.</param>
internal sealed record ServiceStatus(string Name, string Program, UnitState State)
{
    /// <summary>The release that runs, or else the one that would start. It is null for a service that was installed by hand.</summary>
    public Release? Release { get; init; }

    /// <summary>Whether that is what starts after a crash or a power cut.</summary>
    public bool IsConfirmed { get; init; } = true;

    /// <summary>What a rollback goes back to.</summary>
    public int? ReleaseBefore { get; init; }

    /// <summary>Null if no controller answers.</summary>
    public ControllerStatus? Controller { get; init; }

    /// <inheritdoc cref="Progress.Latest"/>
    public string? LatestUpdate { get; init; }

    /// <summary>Whether it runs, as far as can be told.</summary>
    public bool IsWell => Controller is not null || (Release is null && State.IsRunning);

    /// <summary>"run", "stop" or "starting"; null if no controller answers.</summary>
    public string? Mode => Controller?.Mode switch
    {
        null => null,
        ControllerMode.Run => "run",
        ControllerMode.Stop => "stop",
        _ => "starting",
    };

    public static ServiceStatus Of(Service service)
    {
        UnitState state = service.Unit.Show();
        string? latestUpdate = new Progress(service).Latest;
        if (service.IsByHand)
        {
            return new ServiceStatus(service.Name, "", state) { LatestUpdate = latestUpdate };
        }

        Release release = service.Read(service.NumberOf(SystemdUnit.ExecutableOf(state.MainProcess)) ?? service.History[0]);
        return new ServiceStatus(service.Name, release.Program, state)
        {
            Release = release,
            IsConfirmed = release.Number == service.History[0],
            ReleaseBefore = service.History is [_, int before, ..] ? before : null,
            Controller = Trial.Ask(service.StateFolderOf(release)),
            LatestUpdate = latestUpdate,
        };
    }
}
