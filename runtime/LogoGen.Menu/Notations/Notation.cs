namespace LogoGen.Menu.Notations;

/// <summary>How one kind of value is shown, and entered place by place.</summary>
internal abstract record Notation(long Minimum, long Maximum)
{
    /// <summary>Its limits, for someone who has entered a value beyond them.</summary>
    public virtual string Range => $"{Show(Minimum)}\n..{Show(Maximum)}";

    public abstract IReadOnlyList<Wheel> WheelsOf(long value);

    public virtual string Show(long value) => Wheel.TextOf(WheelsOf(value));

    /// <summary>Whether the value has nothing finer than its last place.</summary>
    public virtual bool ShowsAll(long value) => true;

    /// <summary>The value that was entered; null if it is none, or out of range.</summary>
    public long? Read(IReadOnlyList<Wheel> wheels) => Parse(wheels) is long value && value >= Minimum && value <= Maximum ? value : null;

    protected abstract long? Parse(IReadOnlyList<Wheel> wheels);
}
