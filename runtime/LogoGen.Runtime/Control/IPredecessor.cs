namespace LogoGen;

/// <summary>The process that a controller replaces. It is behind an interface so that only an application that can take over links the code.</summary>
internal interface IPredecessor
{
    /// <summary>The timeout of systemd's watchdog, which only the process before has been told.</summary>
    TimeSpan? SystemdTimeout { get; }

    /// <summary>Fills the pool of shared files, before the state folder is opened.</summary>
    void Meet(CancellationToken cancellationToken);

    /// <summary>Does all that the old process cannot notice, in place of restoring the state and opening the drivers.</summary>
    void Prepare();

    /// <summary>Starts the scan thread in place of the old one, and then the services.</summary>
    void Replace(CancellationToken cancellationToken);
}
