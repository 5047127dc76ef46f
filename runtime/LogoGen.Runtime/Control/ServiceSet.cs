namespace LogoGen;

/// <summary>The services of a controller. They run on the thread pool, so the caller's synchronization context cannot block them.</summary>
internal sealed class ServiceSet(ControllerLog log)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly List<IControllerService> _services = [];
    private readonly List<Started> _started = [];

    public bool IsEmpty => _services.Count == 0;

    public IReadOnlyList<IControllerService> All => _services;

    public void Add(IControllerService service) => _services.Add(service);

    /// <summary>Starts the services that have not been started, or some of them.</summary>
    public void Start(Controller controller, CancellationToken cancellationToken, Predicate<IControllerService>? which = null)
    {
        foreach (IControllerService service in _services.FindAll(service => !_started.Exists(started => started.Service == service)))
        {
            if (which?.Invoke(service) != false)
            {
                Task start = Task.Run(() => service.StartAsync(controller, cancellationToken), cancellationToken);
                _started.Add(new Started(service, start));
                start.WaitAsync(cancellationToken).GetAwaiter().GetResult();
            }
        }
    }

    public void Stop()
    {
        for (int i = _started.Count - 1; i >= 0; i--)
        {
            (IControllerService service, Task start) = _started[i];
            using CancellationTokenSource patience = new(Patience);
            CancellationToken token = patience.Token;
            try
            {
                Task.Run(() => StopAsync(service, start, token), token).WaitAsync(token).GetAwaiter().GetResult();
            }
            catch (Exception exception)
            {
                string reason = token.IsCancellationRequested ? "it took too long." : exception.Message;
                log.Write(EventSeverity.Warning, ControllerLog.Controller, $"A service did not stop cleanly: {reason}");
            }
        }
    }

    // A start that was given up may still succeed.
    private static async Task StopAsync(IControllerService service, Task start, CancellationToken cancellationToken)
    {
        await start.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (start.IsCompletedSuccessfully)
        {
            await service.StopAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    private sealed record Started(IControllerService Service, Task Start);
}
