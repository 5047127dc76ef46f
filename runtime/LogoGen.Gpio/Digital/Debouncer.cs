namespace LogoGen.Gpio;

/// <summary>Passes a change on once it has lasted for a time. The first value passes at once.</summary>
internal sealed class Debouncer(TimeSpan duration, TimeProvider time)
{
    private bool? _accepted;
    private long? _differsSince;
    private long _sampledAt;

    /// <summary>Filters one of a series of samples. One that comes later than the duration after the last passes at once.</summary>
    /// <remarks>Two such samples cannot both fall into a bounce, so waiting for the next would only cost a poll.</remarks>
    public bool FilterSample(bool value)
    {
        long now = time.GetTimestamp();
        if (time.GetElapsedTime(_sampledAt, now) >= duration)
        {
            _accepted = value;
        }

        _sampledAt = now;
        return Filter(value);
    }

    public bool Filter(bool value)
    {
        if (value != (_accepted ??= value))
        {
            long now = time.GetTimestamp();
            if (time.GetElapsedTime(_differsSince ??= now, now) < duration)
            {
                return !value;
            }
        }

        (_accepted, _differsSince) = (value, null);
        return value;
    }

    public void Note(Baton baton, string name) => baton.Note(name, new Memory(_accepted, _differsSince, _sampledAt));

    /// <summary>Goes on from the process before, so that a contact that bounces through a swap counts once.</summary>
    public void Recall(Baton baton, string name)
    {
        if (baton.Recall<Memory>(name) is { } memory)
        {
            (_accepted, _differsSince, _sampledAt) = memory;
        }
    }

    private readonly record struct Memory(bool? Accepted, long? DiffersSince, long SampledAt);
}
