namespace LogoGen;

/// <summary>What a cycle knows besides its program, on the way to the next process.</summary>
internal readonly record struct CycleState
{
    public ControllerMode Mode { get; init; }

    public ControllerMode WantedMode { get; init; }

    public TimeSpan DelayLeft { get; init; }

    public bool MustRestart { get; init; }

    public bool HasScanned { get; init; }

    public long ScanCount { get; init; }

    /// <summary>When the latest cycle was, on the monotonic clock.</summary>
    public long? Instant { get; init; }

    public TimeSpan? ClockOffset { get; init; }

    public ClockTrust ClockBasis { get; init; }

    public bool WasClockSetInThisRun { get; init; }
}
