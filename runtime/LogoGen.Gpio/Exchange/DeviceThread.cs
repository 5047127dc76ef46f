using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace LogoGen.Gpio;

/// <summary>The thread that opens one device, takes the safe values to it and closes it, so that one that hangs holds up no other.</summary>
/// <remarks>It also polls a device that has an interval. Whatever goes wrong is tried again until the thread is closed.</remarks>
[SuppressMessage("Design", "CA1001", Justification = "A thread that hangs in the device may come back to its event at any time.")]
internal sealed class DeviceThread
{
    private static readonly TimeSpan LongestRetryPause = TimeSpan.FromMilliseconds(100);

    private readonly Link _link;
    private readonly IDeviceListener _listener;
    private readonly Thread _thread;

    // A write that is under way could land after the safe values, so only one thread writes at a time.
    private readonly Lock _writing = new();
    private readonly AutoResetEvent _wake = new(false);
    private volatile Exception? _error;
    private volatile bool _hasAnswered;
    private volatile bool _closing;
    private volatile bool _isOpen;
    private volatile bool _mayHurry;
    private volatile DeviceAccess _access;
    private volatile bool _isAtRest;
    private volatile int _errors;
    private long _polledAt;

    // Requests for a confirmed write are numbered. The first is for the safe values at the start.
    private volatile int _requested = 1;
    private volatile int _confirmed;

    public DeviceThread(Link link, IDeviceListener listener)
    {
        (_link, _listener) = (link, listener);
        _thread = new Thread(Run) { Name = "LogoGen I/O", IsBackground = true };
    }

    /// <summary>Why the latest exchange went wrong, or null if it did not.</summary>
    public Exception? Error => _error;

    /// <summary>Whether an exchange has ever succeeded.</summary>
    public bool HasAnswered => _hasAnswered;

    /// <summary>Whether the device has confirmed a write that began after the latest <see cref="Request"/>.</summary>
    public bool IsConfirmed => _confirmed == _requested;

    /// <summary>How many exchanges have gone wrong.</summary>
    public int Errors => _errors;

    public DeviceAccess Access
    {
        get => _access;
        set
        {
            _isAtRest = false;
            _access = value;
            _wake.Set();
        }
    }

    /// <summary>Whether the device is closed, and stays so until it gets another <see cref="Access"/>.</summary>
    public bool IsAtRest => _isAtRest;

    private IODevice Device => _link.Device;

    private bool IsPolled => Device.Interval > TimeSpan.Zero;

    private TimeSpan UntilNextPoll => Device.Interval - Stopwatch.GetElapsedTime(_polledAt);

    /// <summary>Whether the device is well and its next poll is not due, so that whatever woke the thread needs only a write.</summary>
    private bool IsBetweenPolls => _link.KeepsPace && _hasAnswered && _error is null && UntilNextPoll > TimeSpan.Zero;

    private bool IsDue => !IsConfirmed || (IsPolled && (!IsBetweenPolls || _link.HasSwitched));

    public void Start() => _thread.Start();

    /// <summary>Asks for a confirmed write of the values that the link has now. <see cref="Wake"/> or <see cref="TryDeliver"/> makes it.</summary>
    public void Request() => Interlocked.Increment(ref _requested);

    public void Wake() => _wake.Set();

    /// <summary>Has outputs that have switched written ahead of the next poll. It works once a poll, so that they cannot crowd out the inputs.</summary>
    public void Hurry()
    {
        if (_mayHurry)
        {
            _mayHurry = false;
            _wake.Set();
        }
    }

    /// <summary>Reads on the calling thread, unless the device is closed or another thread is at it.</summary>
    public void TryFetch()
    {
        if (!_writing.TryEnter())
        {
            return;
        }

        try
        {
            if (_isOpen)
            {
                _link.Fetch();
            }
        }
        finally
        {
            _writing.Exit();
        }
    }

    /// <summary>Writes on the calling thread, unless another is writing.</summary>
    public bool TryDeliver()
    {
        if (!_writing.TryEnter())
        {
            return false;
        }

        try
        {
            Deliver(changesOnly: false);
            return true;
        }
        finally
        {
            _writing.Exit();
        }
    }

    public void BeginClose()
    {
        _closing = true;
        _wake.Set();
    }

    /// <returns>Whether the device was closed in time.</returns>
    public bool AwaitClose(TimeSpan patience) => !_thread.IsAlive || _thread.Join(patience);

    private void Run()
    {
        while (!_closing)
        {
            DeviceAccess access = _access;
            if (access == DeviceAccess.None)
            {
                Rest();
            }
            else if (!_hasAnswered || (access == DeviceAccess.Full && IsDue))
            {
                Exchange(access);
            }

            bool isIdle = access == DeviceAccess.None || (access != DeviceAccess.Full && _hasAnswered);
            _wake.WaitOne(isIdle ? Timeout.Infinite : Pause());
        }

        // After a hang, this is what takes back a write that landed late.
        if (_isOpen && !IsConfirmed && _access == DeviceAccess.Full)
        {
            Exchange(DeviceAccess.Full);
        }

        Close();
    }

    private int Pause()
    {
        if (_error is not null)
        {
            // Each failure costs an exception, so a broken device is tried less often, but still several times within its timeout.
            return (int)Math.Ceiling(Math.Min(LongestRetryPause.TotalMilliseconds, Device.Timeout.TotalMilliseconds / 4));
        }

        TimeSpan pause = _link.KeepsPace ? UntilNextPoll : Device.Interval;
        return IsPolled ? (int)Math.Ceiling(Math.Max(pause.TotalMilliseconds, 0)) : Timeout.Infinite;
    }

    private void Rest()
    {
        if (_isOpen)
        {
            Close();

            // Another process may change the device meanwhile.
            Request();
        }

        _isAtRest = _access == DeviceAccess.None;
    }

    private void Exchange(DeviceAccess access)
    {
        try
        {
            Open();
            if (access == DeviceAccess.OpenOnly)
            {
                _confirmed = _requested;
                _hasAnswered = true;
                return;
            }

            _link.BeginExchange();
            try
            {
                TakeTurn();
            }
            finally
            {
                _link.EndExchange();
            }
        }
        catch (Exception exception)
        {
            _mayHurry = false;
            _error = exception;
            _errors++;
            _listener.WentWrong(exception);
        }
    }

    private void TakeTurn()
    {
        if (!IsBetweenPolls)
        {
            Poll();
        }

        // Also right after a poll: on a shared line, the next turn is a whole round away.
        if (_link.KeepsPace && (_link.HasSwitched || !IsConfirmed))
        {
            lock (_writing)
            {
                Deliver(changesOnly: true);
            }
        }
    }

    private void Poll()
    {
        _polledAt = Stopwatch.GetTimestamp();
        lock (_writing)
        {
            Deliver(changesOnly: false);
        }

        if (IsPolled || !_hasAnswered)
        {
            _link.Fetch();
        }

        _listener.Answered();
        _error = null;
        _hasAnswered = true;
        _mayHurry = true;
    }

    private void Open()
    {
        if (!_isOpen)
        {
            _link.Open();
            _isOpen = true;
            foreach (string doubt in _link.Doubts())
            {
                _listener.Warn(doubt);
            }
        }
    }

    private void Deliver(bool changesOnly)
    {
        // A scan that comes back from a stall may get here after the end.
        if (!_isOpen)
        {
            return;
        }

        int requested = _requested;
        if (requested != _confirmed)
        {
            _link.DeliverAndVerify();
            _confirmed = requested;
        }
        else if (changesOnly)
        {
            _link.DeliverChanges();
        }
        else
        {
            _link.Deliver();
        }
    }

    private void Close()
    {
        lock (_writing)
        {
            try
            {
                if (_isOpen)
                {
                    _isOpen = false;
                    _link.Close();
                }
            }
            catch (Exception exception)
            {
                _listener.Warn($"{Faults.Sentence(Device)} did not close cleanly: {Faults.Reason(exception)}");
            }
        }
    }
}
