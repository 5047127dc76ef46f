using System.Globalization;
using LogoGen.Compiler;
using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Circuits;

namespace LogoGen.Diagrams.Symbols;

/// <summary>A parameter's value as people see it. A whole number has its block's decimals, as on the display: 215 may be 21.5.</summary>
internal static class ShownValue
{
    public static int DecimalsOf(Block block, Setting setting) =>
        setting.Parameter.Quantity == ValueKind.Number && block.Function.HasDecimals(setting.Parameter.Name) ? (int)block["Decimals"].Value : 0;

    public static string Of(Block block, Setting setting) => Of(block, setting, setting.Value);

    public static string Of(Block block, Setting setting, long value) => DecimalsOf(block, setting) is > 0 and int decimals
        ? (value / (decimal)Math.Pow(10, decimals)).ToString($"F{decimals}", CultureInfo.InvariantCulture)
        : ValueText.Format(setting.Parameter, value);
}
