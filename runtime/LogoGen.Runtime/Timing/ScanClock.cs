namespace LogoGen;

/// <summary>Measures the time from one cycle to the next, so that the parts add up to the whole without drift.</summary>
internal sealed class ScanClock(TimeProvider provider, TimeSpan period)
{
    private long? _origin;
    private long _ticks;

    /// <returns>False while a <see cref="VirtualClock"/> is paused.</returns>
    public bool TryAdvance(out TimeSpan elapsed)
    {
        bool moves = provider is not VirtualClock clock || clock.TryAdvance(period);
        long now = provider.GetTimestamp();
        _origin ??= now;
        long ticks = Math.Max((long)((Int128)(now - _origin.Value) * TimeSpan.TicksPerSecond / provider.TimestampFrequency), _ticks);
        (elapsed, _ticks) = (new TimeSpan(ticks - _ticks), ticks);
        return moves;
    }

    /// <summary>The instant of the latest cycle on the machine's monotonic clock, which all processes share; null before the first.</summary>
    public long? LatestInstant() => _origin is long origin
        ? MonotonicClock.Now - ((provider.GetElapsedTime(origin).Ticks - _ticks) * TimeSpan.NanosecondsPerTick)
        : null;

    /// <summary>Measures the next cycle from the last one of another process.</summary>
    public void ContinueFrom(long instant)
    {
        const long Second = TimeSpan.TicksPerSecond * TimeSpan.NanosecondsPerTick;
        _origin = provider.GetTimestamp() - (long)((Int128)(MonotonicClock.Now - instant) * provider.TimestampFrequency / Second);
    }
}
