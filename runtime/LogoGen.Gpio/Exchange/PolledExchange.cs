namespace LogoGen.Gpio;

/// <summary>Leaves a slow device to its thread, so that the scan does not wait for it.</summary>
/// <remarks>The scan thread judges the device by the age of its last good exchange, which covers one that hangs as well as one that fails.</remarks>
internal sealed class PolledExchange(Link link, ControllerLog? log, TimeProvider time) : Exchange(link, log)
{
    private static readonly TimeSpan QuietAfterWarning = TimeSpan.FromMinutes(1);

    private long _lastGood;
    private long? _lastWarning;
    private long _safeSince;
    private volatile bool _watchesSafeState;
    private bool _hasInheritedInputs;

    public override void BeginStart(DeviceAccess access)
    {
        Device.HasFailed = false;
        _lastGood = time.GetTimestamp();
        base.BeginStart(access);
    }

    public override void Resume()
    {
        Volatile.Write(ref _lastGood, time.GetTimestamp());
        Volatile.Write(ref _safeSince, time.GetTimestamp());
        base.Resume();
    }

    public override void Thaw() => _hasInheritedInputs = true;

    /// <summary>Marks the device as failed, and does what its <see cref="IODevice.OnFailure"/> says.</summary>
    public void Fail()
    {
        Device.HasFailed = true;
        Exception? error = Thread.Error;
        string failure = Faults.HasFailed(Device, error);
        string inputs = Device.OnFailure switch
        {
            DeviceFailure.ZeroInputs => "its inputs read 0",
            DeviceFailure.HoldInputs => "any inputs on it keep their last values",
            _ => throw Faults.Failure(Device, error),
        };
        string outputs = Link.HasOutputs ? $" These outputs stay as they are: {string.Join(", ", Link.Outputs)}." : "";
        Log(EventSeverity.Error, $"{failure} Control goes on, and {inputs}.{outputs}");
    }

    public override void ReadInputs(ProcessImage image)
    {
        if (!IsPaused)
        {
            Judge();
            WatchSafeState();
        }

        // The values that the process before held are in the image.
        if (_hasInheritedInputs && !Thread.HasAnswered && Device.OnFailure == DeviceFailure.HoldInputs)
        {
            CopyLinkInputs(image);
        }
        else
        {
            CopyInputs(image, zero: Device.HasFailed && Device.OnFailure == DeviceFailure.ZeroInputs);
        }
    }

    public override void WriteOutputs(ProcessImage image)
    {
        _watchesSafeState = false;
        Link.WriteOutputs(image);
        if (Link.HasSwitched)
        {
            Thread.Hurry();
        }
    }

    public override void TakeSafeValues(ProcessImage safe)
    {
        Volatile.Write(ref _safeSince, time.GetTimestamp());
        base.TakeSafeValues(safe);
        _watchesSafeState = Link.HasOutputs;
    }

    public override void Dispatch() => Thread.Wake();

    public override void Answered() => Volatile.Write(ref _lastGood, time.GetTimestamp());

    public override void WentWrong(Exception error)
    {
        // Until the first answer, it is the start that reports.
        bool isNews = Thread.HasAnswered && !Device.HasFailed;
        if (isNews && (_lastWarning is not long last || time.GetElapsedTime(last) > QuietAfterWarning))
        {
            _lastWarning = time.GetTimestamp();
            Warn($"An exchange with {Device} went wrong and is repeated: {Faults.Reason(error)}");
        }
    }

    private void Judge()
    {
        bool overdue = time.GetElapsedTime(Volatile.Read(ref _lastGood)) > Device.Interval + Device.Timeout + Device.Grace;
        if (overdue && !Device.HasFailed)
        {
            Fail();
        }
        else if (!overdue && Device.HasFailed && Thread.HasAnswered && Thread.Error is null)
        {
            Device.HasFailed = false;
            Log(EventSeverity.Information, $"{Faults.Sentence(Device)} answers again.");
        }
    }

    /// <summary>STOP must not look safe for longer than the timeout, however long the interval is.</summary>
    private void WatchSafeState()
    {
        if (!_watchesSafeState || Thread.IsConfirmed || time.GetElapsedTime(Volatile.Read(ref _safeSince)) <= Patience)
        {
            return;
        }

        _watchesSafeState = false;
        if (Device.OnFailure == DeviceFailure.Shutdown)
        {
            Fail();
        }

        Log(EventSeverity.Error, Faults.Unreachable(Link, Thread.Error));
    }
}
