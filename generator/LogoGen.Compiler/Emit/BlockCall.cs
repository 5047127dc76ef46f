using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Emit;

/// <summary>The C# that scans one block through its struct, and that gives it the parameters it takes from others.</summary>
/// <param name="layout">Where the blocks are.</param>
/// <param name="block">The block.</param>
/// <param name="state">The C# for its struct.</param>
internal sealed class BlockCall(ClassLayout layout, Block block, string state)
{
    public BlockCall(ClassLayout layout, Block block)
        : this(layout, block, layout.StateOf(block))
    {
    }

    /// <summary>The call of the block's Scan method, with <paramref name="pins"/> as the C# of its inputs.</summary>
    public string Scan(IEnumerable<string> pins)
    {
        Function function = block.Function;
        List<string> arguments = [.. pins.Zip(function.Pins, (value, pin) => $"{CSharp.Identifier(CSharp.CamelCase(pin.Name))}: {value}")];
        if (function.Needs.HasFlag(Needs.Elapsed))
        {
            arguments.Add("elapsed");
        }

        if (function.Needs.HasFlag(Needs.Context))
        {
            arguments.Add("Context");
        }

        if (FixedArgument() is { } argument)
        {
            arguments.Add(argument);
        }

        if (block.FastInputOn(layout.Circuit.Series) is { } input)
        {
            arguments.Add($"image.GetEdges({input.Number.Text()})");
        }

        return $"{state}.Scan({string.Join(", ", arguments)})";
    }

    /// <summary>An actual value as a number: a time counts the steps of its block's time base.</summary>
    public static string ValueOf(ClassLayout layout, Block source, ActualValue value)
    {
        string read = $"{layout.StateOf(source)}.{value.Name}";
        return value.Quantity switch
        {
            ValueKind.Time => $"(int)({read} / {source.TimeBase.Text()})",
            ValueKind.Bit => $"{read} ? 1 : 0",
            _ => read,
        };
    }

    /// <summary>The statement that moves <paramref name="value"/> to the nearest valid one and sets the parameter.</summary>
    public string Follow(Setting setting, string value)
    {
        Parameter parameter = setting.Parameter;
        ValueRange counts = setting.FollowedCounts(layout.Circuit.Series);
        string clamped = $"global::System.Math.Clamp({value}, {counts.Minimum.Text()}, {counts.Maximum.Text()})";
        string limited = parameter.Quantity == ValueKind.Time ? $"{clamped} * {setting.FollowedStep.Text()}L" : clamped;
        return $"{state}.{parameter.Name} = {(parameter.EnumName is null ? limited : BankEmitter.FromLong(parameter, limited))};";
    }

    /// <summary>What a few functions are told about their place in the circuit.</summary>
    private string? FixedArgument() =>
        block.Formula is { } formula ? AdjustableFormula() ?? Calculate(formula)
        : block.Function == Arithmetic.IntToFloat ? $"isWired: {CSharp.Literal(block.Inputs[0].Source != Constant.Open)}"
        : block.Function == AnalogFunctions.Amplifier && SeriesLimits.AmplifierFillsWord(layout.Circuit.Series) ? "lowest: short.MinValue"
        : block.Function == Messages.Message || block.Function == Messages.DataLog ? $"index: {block.IndexInFunction.Text()}"
        : null;

    /// <summary>Null unless the operators of the block are mapped.</summary>
    private string? AdjustableFormula() =>
        layout.Circuit.AddedSettings.FindIndex(added => added.Block == block) is int first and >= 0
            ? $"{CSharp.Blocks}.AdjustableFormula.Calculate({state}, Context, first: {first.Text()})"
            : null;

    private string Calculate(Formula formula) => formula is FormulaOperation(var left, char sign, var right)
        ? $"({Calculate(left)} {sign} {Calculate(right)})"
        : $"new {CSharp.Blocks}.Fraction({state}.V{(((FormulaOperand)formula).Index + 1).Text()})";
}
