namespace LogoGen.Gpio;

/// <summary>Takes the open devices of a wiring through a swap in RUN, in the old process or the new one.</summary>
/// <remarks>
/// The board's own lines and the sensors are open in both processes. Any other device is paused: the old process closes it, and the new
/// one opens it at the levels that it has. So only one talks to a bus at a time, and no output changes before the new program has run.
/// </remarks>
internal sealed class DeviceSwap(Exchanges exchanges, Baton baton)
{
    // One exchange may be lost to noise. Trying for longer would keep the running plant from its devices.
    private const int MostErrors = 2;

    private readonly List<Exchange> _all = [.. exchanges.All];
    private readonly List<Exchange> _exclusive = [.. exchanges.All.Where(exchange => !exchange.Link.Device.IsSharedInSwap)];

    /// <summary>What the new process may do with a device while the old one has not paused.</summary>
    public static DeviceAccess AccessBeforePause(Link link) => link.Device switch
    {
        { IsSharedInSwap: false } => DeviceAccess.None,
        { AnswersAtOnce: true } => DeviceAccess.OpenOnly,
        _ => DeviceAccess.Full,
    };

    public void Pause()
    {
        exchanges.OwesConfirmation = false;

        // These take the longest to let go, and the others work on meanwhile.
        LetGo(_exclusive.FindAll(exchange => exchange.Link.Device.HasFailed || exchange.Link.CanOpenLate));
        LetGo(_exclusive);
        foreach (Exchange exchange in _exclusive)
        {
            Note(exchange.Link);
        }
    }

    public void MakeSafe(IReadOnlySet<string> leaving)
    {
        List<Exchange> affected = _all.FindAll(exchange => exchange.Link.BoundOutputs.Any(output => leaving.Contains(exchange.Link.PlaceOf(output.Pin))));
        foreach (Exchange exchange in affected.FindAll(exchange => exchange.Link.Device.HasFailed))
        {
            // Taking a dead device out of the program must be possible.
            exchange.Warn(Faults.Unreachable(exchange.Link, exchange.Thread.Error));
            affected.Remove(exchange);
        }

        foreach (Exchange exchange in affected)
        {
            exchange.RequestConfirmation();
            exchange.Resume();
        }

        List<string> problems = [.. affected.Select(exchange => exchange.AwaitConfirmation()).OfType<string>()];
        LetGo(_exclusive);
        Faults.ThrowIfAny(problems);
    }

    /// <param name="safe">The safe values, for the outputs that the old process does not have.</param>
    /// <param name="letGo">Whether the old process needs the devices once more.</param>
    public void Probe(ProcessImage safe, bool letGo)
    {
        List<Exchange> probed = [];
        foreach (Exchange exchange in _exclusive.FindAll(exchange => !exchange.Link.CanOpenLate))
        {
            IODevice device = exchange.Link.Device;
            if (device.OnFailure != DeviceFailure.Shutdown && baton.Recall<bool>(FailureOf(device)) == true)
            {
                device.HasFailed = true;
                continue;
            }

            Recall(exchange.Link, safe);
            exchange.Thread.Access = DeviceAccess.Once;
            probed.Add(exchange);

            // Devices without an interval may share a bus that takes one thread at a time.
            Await(exchange is DirectExchange ? [exchange] : []);
        }

        Await(probed);
        Judge(probed.FindAll(exchange => !exchange.Thread.HasAnswered));
        LetGo(letGo ? probed : []);
    }

    public void Freeze() => _all.FindAll(exchange => !exchange.Link.DebouncesWhenPolling).ForEach(exchange => exchange.Link.NoteInputs(baton));

    public void Thaw()
    {
        _all.FindAll(exchange => !exchange.Link.DebouncesWhenPolling).ForEach(exchange => exchange.Link.RecallInputs(baton));
        _all.ForEach(exchange => exchange.Thaw());
    }

    public void Resume()
    {
        exchanges.OwesConfirmation = true;
        _all.ForEach(exchange => exchange.Resume());
    }

    private static string FailureOf(IODevice device) => $"failure of {device}";

    private static void Await(List<Exchange> probed)
    {
        // The old process waits for no longer.
        TimeSpan longest = Protocol.LongestPause / 2;
        SpinWait.SpinUntil(() => probed.TrueForAll(exchange => exchange.Thread.HasAnswered || exchange.Thread.Errors >= MostErrors), longest);
    }

    private static void Judge(List<Exchange> silent)
    {
        Faults.ThrowIfAny(
        [
            .. silent.Where(exchange => exchange.Link.Device.OnFailure == DeviceFailure.Shutdown)
                .Select(exchange => Faults.Located(exchange.Link.Device, Faults.Trouble(exchange.Link.Device, exchange.Thread.Error))),
        ]);
        LetGo(silent);
        silent.ForEach(exchange => ((PolledExchange)exchange).Fail());
    }

    private static void LetGo(List<Exchange> open)
    {
        open.ForEach(exchange => exchange.Thread.Access = DeviceAccess.None);
        foreach (Exchange exchange in open)
        {
            TimeSpan patience = exchange.Patience < Protocol.LongestPause ? exchange.Patience : Protocol.LongestPause;
            if (!SpinWait.SpinUntil(() => exchange.Thread.IsAtRest, patience + Protocol.LongestGap))
            {
                throw new ControllerException(Faults.Located(exchange.Link.Device, $"{Faults.Sentence(exchange.Link.Device)} hangs in an exchange."));
            }
        }
    }

    private void Note(Link link)
    {
        baton.Note(FailureOf(link.Device), link.Device.HasFailed);
        if (link.DebouncesWhenPolling)
        {
            link.NoteInputs(baton);
        }

        foreach (BoundOutput output in link.Device.HasFailed ? [] : link.BoundOutputs)
        {
            baton.Note(link.PlaceOf(output.Pin), output.Delivered);
        }
    }

    private void Recall(Link link, ProcessImage safe)
    {
        if (link.DebouncesWhenPolling)
        {
            link.RecallInputs(baton);
        }

        ProcessImage held = new();
        held.CopyFrom(safe);
        foreach (BoundOutput output in link.BoundOutputs)
        {
            if (baton.Recall<double>(link.PlaceOf(output.Pin)) is double delivered)
            {
                held[output.Terminal] = output.ValueFor(delivered);
            }
        }

        link.WriteOutputs(held);
    }
}
