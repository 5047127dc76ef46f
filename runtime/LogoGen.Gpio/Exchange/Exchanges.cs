namespace LogoGen.Gpio;

/// <summary>The open devices of a wiring. Whatever is asked of them is asked of all before any is waited for.</summary>
internal sealed class Exchanges : IDisposable
{
    private static readonly TimeSpan LongestClose = TimeSpan.FromSeconds(1);

    private readonly Exchange[] _all;
    private readonly Exchange[] _promptestFirst;
    private volatile int _safeStates;
    private volatile bool _owesConfirmation;

    private Exchanges(IEnumerable<Link> links, ControllerLog? log, TimeProvider time, Func<Link, DeviceAccess> access)
    {
        _all = [.. links.Select(link => Create(link, log, time))];
        _promptestFirst = [.. _all.OrderBy(exchange => exchange is DirectExchange).ThenBy(exchange => !exchange.Link.Device.AnswersAtOnce)];
        Array.ForEach(_promptestFirst, exchange => exchange.BeginStart(access(exchange.Link)));
    }

    public IReadOnlyList<Exchange> All => _all;

    /// <summary>Whether the outputs are this process's, so that it must see to their safe state before it closes the devices.</summary>
    public bool OwesConfirmation { set => _owesConfirmation = value; }

    /// <summary>Opens every device that is needed, or none, and then reports all that are in trouble.</summary>
    /// <param name="links">The devices.</param>
    /// <param name="log">Hears of their troubles from then on.</param>
    /// <param name="time">Judges their timeouts.</param>
    /// <param name="access">What may be done with each so far. One that may not be opened yet is not waited for.</param>
    public static Exchanges Open(IEnumerable<Link> links, ControllerLog log, TimeProvider time, Func<Link, DeviceAccess> access)
    {
        Exchanges exchanges = new(links, log, time, access);
        List<string> problems = [];
        foreach (Exchange exchange in exchanges._all.Where(exchange => exchange.Thread.Access != DeviceAccess.None))
        {
            bool isNeeded = exchange.Link.Device.OnFailure == DeviceFailure.Shutdown;
            if (exchange.AwaitStart(isNeeded) is not { } problem)
            {
                continue;
            }

            if (!isNeeded && exchange is PolledExchange polled)
            {
                polled.Fail();
            }
            else
            {
                problems.Add(problem);
            }
        }

        if (problems.Count > 0)
        {
            exchanges.Dispose();
        }

        Faults.ThrowIfAny(problems);
        return exchanges;
    }

    /// <summary>Opens each device at its safe values and closes it again.</summary>
    /// <returns>What is wrong with those that did not confirm them.</returns>
    public static List<string> MakeSafe(IEnumerable<Link> links)
    {
        using Exchanges exchanges = new(links, log: null, TimeProvider.System, _ => DeviceAccess.Full);
        return [.. exchanges._all.Select(exchange => exchange.AwaitStart(isNeeded: true)).OfType<string>()];
    }

    public void ReadInputs(ProcessImage image)
    {
        foreach (Exchange exchange in _all)
        {
            exchange.ReadInputs(image);
        }
    }

    public void WriteOutputs(ProcessImage image)
    {
        int safeStates = _safeStates;
        foreach (Exchange exchange in _all)
        {
            // A scan that hung in one device must not go on to switch the others on again.
            if (_safeStates == safeStates)
            {
                exchange.WriteOutputs(image);
            }
        }
    }

    public void EnterSafeState(ProcessImage safe)
    {
        Interlocked.Increment(ref _safeStates);
        foreach (Exchange exchange in _promptestFirst)
        {
            exchange.TakeSafeValues(safe);
        }

        Dispatch();
    }

    public void ConfirmSafeState(ProcessImage safe)
    {
        _owesConfirmation = false;
        EnterSafeState(safe);

        // The first scan of a process that has taken over may fail before the devices are resumed.
        foreach (Exchange exchange in _all.Where(exchange => exchange.Thread.Access != DeviceAccess.Full))
        {
            exchange.Resume();
        }

        Faults.ThrowIfAny([.. _all.Select(exchange => exchange.AwaitConfirmation()).OfType<string>()]);
    }

    public void Dispose()
    {
        if (_owesConfirmation)
        {
            LogUnconfirmed();
        }

        foreach (Exchange exchange in _promptestFirst)
        {
            exchange.Thread.BeginClose();
            if (!exchange.Thread.AwaitClose(LongestClose))
            {
                exchange.Warn($"{Faults.Sentence(exchange.Link.Device)} hangs, and was left open.");
            }
        }
    }

    private static Exchange Create(Link link, ControllerLog? log, TimeProvider time) =>
        link.Device.Interval == TimeSpan.Zero ? new DirectExchange(link, log, time) : new PolledExchange(link, log, time);

    private void Dispatch()
    {
        foreach (Exchange exchange in _promptestFirst)
        {
            exchange.Dispatch();
        }
    }

    /// <summary>A driver that wraps the wiring may not pass the request for confirmation on. Then the log is all that can tell.</summary>
    private void LogUnconfirmed()
    {
        Array.ForEach(_all, exchange => exchange.RequestConfirmation());
        Dispatch();
        Array.ForEach(_all, exchange => exchange.LogIfUnconfirmed());
    }
}
