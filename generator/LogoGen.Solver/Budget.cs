namespace LogoGen.Solver;

/// <summary>How much work is left. It counts steps and not time, so that every machine comes to the same verdict.</summary>
internal sealed class Budget
{
    private readonly Budget? _whole;
    private readonly CancellationToken _cancellation;

    public Budget(long steps, CancellationToken cancellation = default)
    {
        Left = steps;
        _cancellation = cancellation;
    }

    private Budget(long steps, Budget whole)
        : this(steps, whole._cancellation) => _whole = whole;

    public long Left { get; private set; }

    /// <exception cref="OutOfStepsException">There were not so many left.</exception>
    public void Spend(long steps)
    {
        _cancellation.ThrowIfCancellationRequested();
        for (Budget? budget = this; budget is not null; budget = budget._whole)
        {
            budget.Left -= steps;
        }

        if (Left < 0)
        {
            throw new OutOfStepsException();
        }
    }

    /// <summary>Lets some work have a part of the steps that are left. Null if that was not enough.</summary>
    public T? Try<T>(long steps, Func<Budget, T?> work)
        where T : class
    {
        try
        {
            return steps > 0 && Left > 0 ? work(new Budget(Math.Min(steps, Left), this)) : null;
        }
        catch (OutOfStepsException)
        {
            return null;
        }
    }
}

/// <summary>Leaves a search, however deep it is, for the <see cref="Budget.Try"/> that started it.</summary>
internal sealed class OutOfStepsException : Exception;
