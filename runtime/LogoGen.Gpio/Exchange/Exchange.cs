using System.Diagnostics;

namespace LogoGen.Gpio;

/// <summary>Keeps one <see cref="Link"/> going, from its start to a confirmed safe state.</summary>
/// <remarks>Its waits run on real time, whatever clock judges the device in the cycle.</remarks>
internal abstract class Exchange : IDeviceListener
{
    // A timeout of a few milliseconds must not make a failure of a thread that was merely not scheduled.
    private static readonly TimeSpan ShortestPatience = TimeSpan.FromMilliseconds(250);

    // A first exchange may be slow, as with a sensor that warms up. The plant waits long only for inputs that it needs.
    private static readonly TimeSpan LongestFirstWrite = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestFirstRead = TimeSpan.FromSeconds(30);

    private readonly ControllerLog? _log;
    private long _waitingSince;

    /// <param name="link">The terminals and their device.</param>
    /// <param name="log">Null where there is no controller.</param>
    protected Exchange(Link link, ControllerLog? log)
    {
        (Link, _log) = (link, log);
        Thread = new DeviceThread(link, this);
    }

    public Link Link { get; }

    public DeviceThread Thread { get; }

    protected IODevice Device => Link.Device;

    public TimeSpan Patience => Longer(Device.Timeout, ShortestPatience);

    /// <summary>Whether another process may have the device. Nothing is then held against it.</summary>
    protected bool IsPaused => Thread.Access != DeviceAccess.Full;

    private TimeSpan Waited => Stopwatch.GetElapsedTime(Volatile.Read(ref _waitingSince));

    public virtual void BeginStart(DeviceAccess access)
    {
        Volatile.Write(ref _waitingSince, Stopwatch.GetTimestamp());
        Thread.Access = access;
        Thread.Start();
    }

    /// <summary>Gives the device back to its thread after a pause, and starts its timeouts anew.</summary>
    public virtual void Resume()
    {
        Volatile.Write(ref _waitingSince, Stopwatch.GetTimestamp());
        Thread.Access = DeviceAccess.Full;
    }

    /// <summary>Called before the first scan of a process that has taken over.</summary>
    public virtual void Thaw()
    {
    }

    /// <summary>Waits for the first exchange, which claims the outputs at their safe values and gives the first scan true inputs.</summary>
    /// <param name="isNeeded">Whether an error is tried again until the timeout. One that only the user can mend never is.</param>
    /// <returns>Null, or what is wrong.</returns>
    public string? AwaitStart(bool isNeeded)
    {
        TimeSpan longestHang = Longer(Patience, isNeeded && !Link.HasOutputs ? LongestFirstRead : LongestFirstWrite);
        SpinWait.SpinUntil(() => Thread.HasAnswered || Thread.Error switch
        {
            null => Waited > longestHang + Device.Grace,
            ControllerException { InnerException: not IOException } => true,
            _ => !(isNeeded || Link.MayMissAnExchange) || Waited > Patience + Device.Grace,
        });
        return Thread.HasAnswered ? null : Faults.Located(Device, Faults.Unreachable(Link, Thread.Error));
    }

    public abstract void ReadInputs(ProcessImage image);

    public abstract void WriteOutputs(ProcessImage image);

    /// <summary>Replaces the values that wait to be written. It never blocks.</summary>
    public virtual void TakeSafeValues(ProcessImage safe)
    {
        Link.EnterSafeState(safe);
        RequestConfirmation();
    }

    public void RequestConfirmation()
    {
        Volatile.Write(ref _waitingSince, Stopwatch.GetTimestamp());
        Thread.Request();
    }

    /// <summary>Sends what was requested on its way. It waits a moment at most.</summary>
    public abstract void Dispatch();

    /// <returns>Null once the device has confirmed its outputs, or after its timeout which they are.</returns>
    public string? AwaitConfirmation()
    {
        if (!Link.HasOutputs)
        {
            return null;
        }

        SpinWait.SpinUntil(() => Thread.IsConfirmed || Waited > Patience);
        return Thread.IsConfirmed ? null : Faults.Located(Device, Faults.Unreachable(Link, Thread.Error));
    }

    public virtual void Answered()
    {
    }

    public virtual void WentWrong(Exception error)
    {
    }

    public void Warn(string message) => Log(EventSeverity.Warning, message);

    /// <summary>Waits like <see cref="AwaitConfirmation"/>, and logs what is wrong.</summary>
    public void LogIfUnconfirmed()
    {
        if (AwaitConfirmation() is { } problem)
        {
            _log?.Write(EventSeverity.Error, Faults.Source, problem);
        }
    }

    protected void Log(EventSeverity severity, string message) => _log?.Write(severity, Faults.Source, Faults.Located(Device, message));

    /// <summary>Copies the inputs that were fetched last, or zeros, into the image, and with them whether the device answers.</summary>
    protected void CopyInputs(ProcessImage image, bool zero)
    {
        Link.ReadInputs(image, zero);
        CopyLinkInputs(image);
    }

    protected void CopyLinkInputs(ProcessImage image)
    {
        foreach (Terminal input in Link.LinkInputs)
        {
            image[input] = Device.HasFailed ? 0 : 1;
        }
    }

    private static TimeSpan Longer(TimeSpan first, TimeSpan second) => first > second ? first : second;
}
