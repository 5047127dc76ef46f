namespace LogoGen.Gpio;

/// <summary>Talks to a device on the scan thread. An exception goes to the controller, which ends in the safe state.</summary>
internal sealed class DirectExchange(Link link, ControllerLog? log, TimeProvider time) : Exchange(link, log)
{
    // Devices without an interval may share a bus that takes one thread at a time. So they take turns, as long as each is prompt.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(100);

    private long _safeSince;
    private volatile bool _isBehind;

    public override void BeginStart(DeviceAccess access)
    {
        base.BeginStart(access);
        AwaitTurn(() => Thread.HasAnswered || access == DeviceAccess.None);
    }

    public override void Resume()
    {
        Volatile.Write(ref _safeSince, time.GetTimestamp());
        base.Resume();
        _isBehind = true;
        AwaitTurn(() => Thread.IsConfirmed);
    }

    /// <summary>What the other process wrote last is not known here.</summary>
    public override void Thaw() => _isBehind = true;

    public override void ReadInputs(ProcessImage image)
    {
        // Until the safe values are confirmed, the device belongs to its thread.
        if (Thread.IsConfirmed)
        {
            Fetch();
        }
        else if (!IsPaused && time.GetElapsedTime(Volatile.Read(ref _safeSince)) > Patience)
        {
            throw Faults.Failure(Device, Thread.Error);
        }

        CopyInputs(image, zero: false);
    }

    public override void WriteOutputs(ProcessImage image)
    {
        if (Link.WriteOutputs(image) || _isBehind)
        {
            Deliver();
        }
    }

    public override void TakeSafeValues(ProcessImage safe)
    {
        Volatile.Write(ref _safeSince, time.GetTimestamp());
        base.TakeSafeValues(safe);
    }

    public override void Dispatch()
    {
        if (!Device.AnswersAtOnce || !TryDeliverHere())
        {
            Thread.Wake();
            AwaitTurn(() => Thread.IsConfirmed || IsPaused);
        }
    }

    private void AwaitTurn(Func<bool> isOver) => SpinWait.SpinUntil(() => isOver() || Thread.Error is not null, Turn);

    private void Fetch()
    {
        try
        {
            Thread.TryFetch();
        }
        catch (Exception exception) when (Device.Origin is not null)
        {
            throw Faults.Failure(Device, exception);
        }
    }

    private void Deliver()
    {
        try
        {
            _isBehind = !Thread.TryDeliver();
        }
        catch (Exception exception) when (Device.Origin is not null)
        {
            throw Faults.Failure(Device, exception);
        }
    }

    /// <summary>The board's own pins go safe without waiting for another thread to be scheduled.</summary>
    private bool TryDeliverHere()
    {
        try
        {
            return Thread.TryDeliver();
        }
        catch (IOException)
        {
            // The device's thread tries again, and keeps the error.
            return false;
        }
    }
}
