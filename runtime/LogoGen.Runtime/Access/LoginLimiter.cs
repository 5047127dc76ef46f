namespace LogoGen;

/// <summary>Limits guessing, from one place and from all together. An attempt counts as failed until it is known to be right.</summary>
internal sealed class LoginLimiter(TimeProvider time)
{
    public const int FreeAttempts = 5;
    public const int AttemptsPerMinute = 30;

    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan Memory = TimeSpan.FromHours(1);

    private readonly Lock _lock = new();
    private readonly Queue<long> _recent = new();

    // For each password apart, so that logging in as the operator does not clear the guesses at the administrator's.
    private readonly Dictionary<(string, string), (int Count, long Last)> _failures = [];

    /// <summary>Counts an attempt, or says how long to wait before one.</summary>
    /// <param name="place">Where it comes from.</param>
    /// <param name="subject">Which password it is for.</param>
    public TimeSpan? Begin(string place, string subject)
    {
        lock (_lock)
        {
            Forget();
            (int count, long last) = _failures.GetValueOrDefault((place, subject));
            if (count >= FreeAttempts && WaitAfter(count) - time.GetElapsedTime(last) is { Ticks: > 0 } wait)
            {
                return wait;
            }

            if (_recent.Count >= AttemptsPerMinute)
            {
                return TimeSpan.FromMinutes(1) - time.GetElapsedTime(_recent.Peek());
            }

            _recent.Enqueue(time.GetTimestamp());
            _failures[(place, subject)] = (count + 1, time.GetTimestamp());
            return null;
        }
    }

    public void Succeed(string place, string subject)
    {
        lock (_lock)
        {
            _failures.Remove((place, subject));
        }
    }

    private static TimeSpan WaitAfter(int failures) =>
        TimeSpan.FromTicks(Math.Min(LongestWait.Ticks, FirstWait.Ticks << Math.Min(failures - FreeAttempts, 10)));

    private void Forget()
    {
        while (_recent.TryPeek(out long oldest) && time.GetElapsedTime(oldest) >= TimeSpan.FromMinutes(1))
        {
            _recent.Dequeue();
        }

        foreach (((string, string) key, (_, long last)) in _failures)
        {
            if (time.GetElapsedTime(last) >= Memory)
            {
                _failures.Remove(key);
            }
        }
    }
}
