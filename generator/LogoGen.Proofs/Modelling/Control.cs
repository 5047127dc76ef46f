namespace LogoGen.Proofs;

/// <summary>Something outside the program that the model leaves free, and that a simulation can be told to do.</summary>
internal abstract record Control
{
    /// <summary>True in a scan for which nobody has to do anything.</summary>
    public abstract Literal IsLeftAlone(WordMath words);

    /// <param name="time">That of the cue.</param>
    /// <param name="step">The scan to bring about.</param>
    /// <param name="before">The scan before it; null if the program starts with this one.</param>
    public abstract Cue? CueFor(long time, Valuation step, Valuation? before);

    public abstract Cue AtRandom(long time, Random random);

    protected static Literal Stays(Word value, WordMath words) => words.Graph.All(value.Bits.Select(bit => !words.Graph.Xor(bit, words.Graph.Delay(bit))));
}

/// <summary>An input, a key, an undriven flag or a softkey.</summary>
/// <param name="Signal">Its address or path.</param>
/// <param name="Label">What the user calls it.</param>
/// <param name="Value">What it is in a scan.</param>
/// <param name="SpringsBack">Whether it has to be set for each scan in which it is on.</param>
internal sealed record SignalControl(string Signal, string Label, Word Value, bool SpringsBack) : Control
{
    private const int UsualAnalogEnd = 1000;

    public bool IsDigital => Value.Maximum == 1;

    public override Literal IsLeftAlone(WordMath words) => SpringsBack ? !Value[0] : Stays(Value, words);

    public override Cue? CueFor(long time, Valuation step, Valuation? before)
    {
        long value = Value.ValueIn(step);
        return before is null || value != Value.ValueIn(before) || (SpringsBack && value != 0) ? new SetCue(time, Signal, value) : null;
    }

    public override Cue AtRandom(long time, Random random)
    {
        long usualEnd = Math.Min(Value.Maximum, UsualAnalogEnd);
        return new SetCue(time, Signal, random.GetItems([0, usualEnd, random.NextInt64(usualEnd + 1), Value.Minimum, Value.Maximum], 1)[0]);
    }
}

internal sealed record AcknowledgeControl(Literal IsPressed) : Control
{
    public override Literal IsLeftAlone(WordMath words) => !IsPressed;

    public override Cue? CueFor(long time, Valuation step, Valuation? before) => step[IsPressed] ? new AcknowledgeCue(time) : null;

    public override Cue AtRandom(long time, Random random) => new AcknowledgeCue(time);
}

/// <param name="Cut">Whether the program starts anew after a scan.</param>
/// <param name="WasCut">Whether it has before this one.</param>
internal sealed record PowerControl(Literal Cut, Literal WasCut) : Control
{
    public override Literal IsLeftAlone(WordMath words) => !Cut;

    public override Cue? CueFor(long time, Valuation step, Valuation? before) => step[WasCut] ? new PowerCutCue(time) : null;

    public override Cue AtRandom(long time, Random random) => new PowerCutCue(time);
}

/// <param name="Choice">The position of the situation that a scan is in.</param>
/// <param name="Situations">A time for each combination of the time switches' outputs. The first is the start of a simulation.</param>
/// <param name="Moments">All the times at which a calendar block may switch.</param>
internal sealed record ClockControl(Word Choice, IReadOnlyList<DateTime?> Situations, IReadOnlyList<DateTime> Moments) : Control
{
    public override Literal IsLeftAlone(WordMath words) => Stays(Choice, words);

    public override Cue? CueFor(long time, Valuation step, Valuation? before)
    {
        long choice = Choice.ValueIn(step);
        bool isAsItWas = before is null ? choice == 0 && time == 0 : choice == Choice.ValueIn(before);
        return isAsItWas ? null : new ClockCue(time, Situations[(int)choice]);
    }

    public override Cue AtRandom(long time, Random random) => new ClockCue(time, Moments[random.Next(Moments.Count)]);
}
