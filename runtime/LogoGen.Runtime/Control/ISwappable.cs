namespace LogoGen;

/// <summary>A driver or a service whose work the next process can carry on. They talk through the controller's <see cref="Baton"/>.</summary>
/// <remarks>Each method throws a <see cref="ControllerException"/> if it cannot do its part, and the process before then runs on.</remarks>
internal interface ISwappable
{
    void Describe(Footprint footprint);

    /// <summary>In the new process, while the old one runs: does all that the old one cannot notice.</summary>
    void Prepare(Controller controller);

    /// <summary>In the old process, once the new one is ready: makes the outputs at these places safe, and pauses again.</summary>
    void MakeSafe(IReadOnlySet<string> leaving)
    {
    }

    /// <summary>In the old process, after a take-over that failed. It also follows a pause that threw, or never came.</summary>
    void Resume()
    {
    }
}

/// <summary>A driver that can be swapped. In the new process, <see cref="ISwappable.Prepare"/> stands for <see cref="IIODriver.Open"/>.</summary>
internal interface ISwappableDriver : ISwappable, IIODriver
{
    /// <summary>In the old process, which still scans: lets go of all that only one process can use at a time, and switches nothing.</summary>
    void Pause();

    /// <summary>In the new process, while the old one is paused: reads every input once, and leaves the outputs as they are.</summary>
    /// <param name="letGo">Whether the old process needs the devices once more.</param>
    void Probe(bool letGo);

    /// <summary>On the old scan thread, after its last cycle: notes what the cycle knows of the inputs.</summary>
    void Freeze();

    /// <summary>On the new scan thread, before its first cycle: takes that up. After this cycle, <see cref="ISwappable.Resume"/> follows.</summary>
    void Thaw();
}

/// <summary>A service that can be swapped. In the new process, its start follows <see cref="ISwappable.Prepare"/> and the first scan.</summary>
internal interface ISwappableService : ISwappable, IControllerService
{
    /// <summary>Whether, once prepared, it need not wait for the old process to end.</summary>
    bool CanStartAtOnce { get; }

    /// <inheritdoc cref="ISwappableDriver.Pause"/>
    /// <param name="leaving">The places of the outputs that the new process does not have.</param>
    Task PauseAsync(IReadOnlySet<string> leaving) => Task.CompletedTask;
}
