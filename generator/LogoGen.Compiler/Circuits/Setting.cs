using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Circuits;

/// <summary>The value that one block gives one parameter.</summary>
internal sealed class Setting(Parameter parameter)
{
    public Parameter Parameter { get; } = parameter;

    public long Value { get; set; } = parameter.Default ?? parameter.Range.Minimum;

    /// <summary>Set if the value follows another block.</summary>
    public Reference? Reference { get; set; }

    /// <summary>For a time, the ticks in one step of its time base, or in one count of the block that it follows.</summary>
    public long Step { get; set; } = TimeBases.Hundredth;

    /// <summary>The step in which a time is shown, mapped and followed. The device has none finer than 10 ms, even for a time that counts 1 ms.</summary>
    public long TimeBase => Math.Max(Step, TimeBases.Hundredth);

    /// <summary>Where the value is given; null if it is left out.</summary>
    public Location? Location { get; set; }

    /// <summary>Whether the device lets it change in RUN, protection aside.</summary>
    public bool IsAdjustable => Reference is null && !Parameter.IsFixed && !IsLacking;

    /// <summary>Whether the program's series has no such parameter, or a formula no such operand, so that it stays at its default.</summary>
    public bool IsLacking { get; set; }

    /// <summary>Whether a mapping writes it, which some fixed parameters allow too.</summary>
    public bool IsMappedForWriting { get; set; }

    /// <summary>What one count of the block that it follows stands for.</summary>
    public long FollowedStep => Parameter.Quantity == ValueKind.Time ? Step : 1;

    /// <summary>The counts of that block that it takes as they are. Any other is moved to the nearest of these.</summary>
    public ValueRange FollowedCounts(Series series)
    {
        ValueRange range = Parameter.RangeOn(series);
        return Parameter.Quantity == ValueKind.Time
            ? new ValueRange((range.Minimum + Step - 1) / Step, Math.Min(TimeBases.MaxSteps(Step), range.Maximum / Step))
            : range;
    }
}

/// <summary>The actual value of another block, as a parameter follows it.</summary>
internal sealed class Reference(Block source, ActualValue value)
{
    public Block Source { get; } = source;

    public ActualValue Value { get; } = value;

    /// <summary>Whether source and reader lie on a common loop, so that it reads the previous scan's value.</summary>
    public bool IsDelayed { get; set; }
}
