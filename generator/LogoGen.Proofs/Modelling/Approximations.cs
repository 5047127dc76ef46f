namespace LogoGen.Proofs;

/// <summary>The blocks whose code the model does not follow. Each is given more behaviour than it has, so that a proof still covers it.</summary>
internal sealed class Approximations(World world)
{
    public static readonly ValueRange AnalogWord = new(short.MinValue, short.MaxValue);

    private static readonly ValueRange NotNegative = new(0, short.MaxValue);
    private static readonly Function[] Free =
    [
        Counters.FrequencyTrigger, Timers.Stopwatch, AnalogFunctions.Ramp, AnalogFunctions.AnalogFilter, AnalogFunctions.Average, Arithmetic.FloatToInt,
        .. Clocks.All,
    ];

    private static readonly Function[] PartlyFree = [Counters.HoursCounter, AnalogFunctions.PIController, Timers.RandomGenerator];

    /// <summary>Whether the model may let a block do what it cannot.</summary>
    public static bool IsRough(Block block) =>
        (Free.Contains(block.Function) && !IsTimeSwitch(block))
        || PartlyFree.Contains(block.Function)
        || block.References.Any(reference => reference.Value.Quantity == Compiler.ValueKind.Time);

    /// <summary>With a free gain and offset, scaling can give anything, and its multiplier would only slow the proof.</summary>
    public static bool IsFree(BlockInputs inputs) =>
        Free.Contains(inputs.Block.Function)
        || (inputs.IsOverwritten && inputs.Block.Function != Counters.Counter)
        || (inputs.HasFreeSettings && inputs.Block.Function is { Needs: Needs.None } function && function.IndexOfParameter(Common.Gain.Name) >= 0);

    /// <summary>A block whose values are anything in their ranges.</summary>
    /// <param name="inputs">What reaches it.</param>
    /// <param name="output">Its output, if that is known after all.</param>
    public BlockModel Model(BlockInputs inputs, Word? output = null)
    {
        Function function = inputs.Block.Function;
        Dictionary<string, Value> values = function.Values.ToDictionary(value => value.Name, value => FreeValue(inputs, value));
        if (output is null)
        {
            // A filter comes to rest at its input. Anything else is best left off.
            world.Surprises.Add(!world.Words.Equal((Word)values[function.Output.Name], IsFilter(function) ? inputs["Ax"] : Word.Zero));
        }
        else
        {
            values[function.Output.Name] = output;
        }

        foreach (Setting setting in inputs.Block.Settings)
        {
            values.TryAdd(setting.Parameter.Name, inputs.Parameters.GetValueOrDefault(setting.Parameter.Name) ?? Word.Of(setting.Value, isLong: true));
        }

        Value AfterCut(string name) => inputs.Block.IsRetentive || name != function.Output.Name
            ? FreeValue(inputs, function.Values.First(value => value.Name == name))
            : Word.Zero;

        return new BlockModel(name => values[name], name => world.Algebra.Select(world.Cut, AfterCut(name), values[name]));
    }

    private static bool IsFilter(Function function) => function == AnalogFunctions.AnalogFilter || function == AnalogFunctions.Average;

    private static bool IsTimeSwitch(Block block) => block.Function.IndexOfParameter("Pulse") >= 0 && block["Pulse"].Value == 0;

    private static ValueRange OutputRangeOf(BlockInputs inputs)
    {
        Function function = inputs.Block.Function;
        if (IsFilter(function))
        {
            return new ValueRange(Math.Min(inputs["Ax"].Minimum, 0), Math.Max(inputs["Ax"].Maximum, 0));
        }

        return function == Timers.Stopwatch || function == AnalogFunctions.Ramp ? NotNegative : AnalogWord;
    }

    private Value FreeValue(BlockInputs inputs, ActualValue value)
    {
        if (value.Quantity == Compiler.ValueKind.Time)
        {
            return Duration.Unknown;
        }

        ValueRange range = value.Quantity == Compiler.ValueKind.Bit ? new(0, 1)
            : value == inputs.Block.Function.Output ? OutputRangeOf(inputs)
            : new(int.MinValue, int.MaxValue);
        return world.Words.Free(range.Minimum, range.Maximum);
    }
}
