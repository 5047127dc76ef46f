namespace LogoGen;

/// <summary>Watches the scan thread from another: it feeds the watchdogs while that makes progress, and fails it when it stalls.</summary>
internal sealed class Supervisor(ScanThread scan, ControllerOptions options, List<IWatchdog> watchdogs)
{
    private static readonly TimeSpan LongestCheck = TimeSpan.FromMilliseconds(50);

    private readonly TaskCompletionSource _isWatching = new();
    private Thread? _thread;
    private volatile bool _stopping;

    /// <summary>Returns once the thread has its priority. Call it before the scan starts, which could keep it from ever getting that far.</summary>
    public void Start()
    {
        if (options.StallTimeout > TimeSpan.Zero || watchdogs.Count > 0)
        {
            _thread = new Thread(Run) { Name = "LogoGen watchdog", IsBackground = true };
            _thread.Start();
            _isWatching.Task.Wait();
        }
    }

    public void Stop()
    {
        _stopping = true;
        _thread?.Join();
    }

    private void Run()
    {
        int realTimeThread = RealTime.EnterAboveScan(options);
        _isWatching.SetResult();
        TimeSpan feedPeriod = TimeSpan.FromSeconds(1);
        watchdogs.ForEach(watchdog => feedPeriod = Shorter(feedPeriod, watchdog.FeedPeriod));
        TimeSpan check = Shorter(Shorter(LongestCheck, feedPeriod / 2), options.StallTimeout > TimeSpan.Zero ? options.StallTimeout / 10 : LongestCheck);
        check = TimeSpan.FromMilliseconds(Math.Max((int)check.TotalMilliseconds, 1));

        // Checks are counted instead of time, so a pause of the whole process, as in a debugger, is an overrun and no stall.
        TimeSpan quiet = TimeSpan.Zero, unfed = feedPeriod;
        long heartbeat = scan.Heartbeat;
        while (!_stopping)
        {
            Thread.Sleep(check);
            bool isStill = scan.Heartbeat == heartbeat && heartbeat > 0;
            (quiet, unfed) = (isStill ? quiet + check : TimeSpan.Zero, unfed + check);
            heartbeat = scan.Heartbeat;
            if (quiet == TimeSpan.Zero && heartbeat > 0 && unfed >= feedPeriod && scan.Fault is null)
            {
                watchdogs.ForEach(watchdog => watchdog.Feed());
                unfed = TimeSpan.Zero;
            }
            else if (options.StallTimeout > TimeSpan.Zero && quiet >= options.StallTimeout + scan.HeartbeatPeriod && !scan.IsOver)
            {
                // In this order, and before the threads that make the outputs safe are started.
                scan.TakePriorityAway();
                RealTime.Leave(realTimeThread);
                scan.Fail($"The scan stalled: a cycle took more than {options.StallTimeout.TotalMilliseconds:0} ms.", null);
            }
        }
    }

    private static TimeSpan Shorter(TimeSpan first, TimeSpan second) => first < second ? first : second;
}
