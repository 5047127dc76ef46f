using LogoGen.Compiler;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;

namespace LogoGen.Diagrams.Symbols;

/// <summary>Writes what stands below a symbol: its function, its parameters and, while the program runs, its actual values.</summary>
internal static class Captions
{
    private const int LineWidth = 130;
    private const int LinesQuoted = 2;

    // Hidden text that keeps room for the value that the panel puts in its place.
    private const string RoomForNumber = "-00000";
    private const string RoomForTime = "00m00.0s";

    public static IEnumerable<TextLine> Of(TerminalNode terminal) => terminal.Address.Type == SignalType.Analog
        ? [.. Place(terminal), new([new(RoomForNumber, Signal: terminal.Address.ToString())], IsLive: true)]
        : Place(terminal);

    public static IEnumerable<TextLine> Of(InstanceInput input, Port port) =>
        input.Wire.Source is Constant constant ? [new([new((input.Wire.Inverted ? "!" : "") + constant.Name, TextStyle.Muted)])] : ValueOf(port);

    /// <summary>The live value of an analog output.</summary>
    public static IEnumerable<TextLine> ValueOf(Port output) =>
        output.IsAnalog ? [new([new(RoomForNumber, Signal: output.Signal)], IsLive: true)] : [];

    public static IEnumerable<TextLine> Of(Block block) =>
    [
        Heading(block.Function.Name, block.IsRetentive && block.Function.Retentivity == Retentivity.Optional, block.IsProtected),
        .. block.Formula is null ? Array.Empty<TextLine>() : [new TextLine(FormulaOf(block))],
        .. block.Texts.Take(1).SelectMany(text => text.Lines).Select(Quote).Where(text => text.Length > 0).Take(LinesQuoted)
            .Select(text => new TextLine([new(text)])),
        .. Wrap(block.Settings.Skip(block.Function.Operands).Where(setting => setting.Location is not null)
            .Select(setting => Parameter(setting.Parameter.Name, Value(block, setting)))),
        .. block.Function.Values.Where(value => value.Quantity != ValueKind.Bit && value != Arithmetic.Error).Select(value => new TextLine(
            [new($"{value.Name} ", TextStyle.Muted),
                new(value.Quantity == ValueKind.Time ? RoomForTime : RoomForNumber, Signal: $"{block.Path}.{value.Name}")],
            IsLive: true)),
    ];

    public static IEnumerable<TextLine> Of(Instance instance) =>
    [
        Heading(instance.Function, retentive: false, instance.IsProtected),
        .. Wrap(instance.VisibleParameters.Select(parameter => Parameter(parameter.Name, Value(instance, parameter)))),
    ];

    public static Run Value(Block block, Setting setting) => Value(block, setting, $"{block.Path}.{setting.Parameter.Name}");

    public static Run Value(Instance instance, InstanceParameter parameter) =>
        Value(parameter.Targets[0].Block, parameter.Targets[0].Setting, $"{instance.Path}.{parameter.Name}");

    public static List<Run> FormulaOf(Block block) => block.Formula is { } formula ? [.. Formula(block, formula, nested: false)] : [];

    private static IEnumerable<TextLine> Place(TerminalNode terminal) =>
        (terminal.Memory?.ToString() ?? terminal.DiagnosticBit?.ToString()) is { } address ? [new([new(address, TextStyle.Muted)])] : [];

    private static TextLine Heading(string function, bool retentive, bool isProtected) =>
        new([new(TextWidth.Shorten(function, Symbol.LongestName) + (retentive ? " · rem" : "") + (isProtected ? " · prot" : ""), TextStyle.Muted)]);

    private static Run[] Parameter(string name, Run value) => [new($"{TextWidth.Shorten(name, Symbol.LongestName)} ", TextStyle.Muted), value];

    private static Run Value(Block block, Setting setting, string signal)
    {
        if (setting.Reference is not { } reference)
        {
            return new(ShownValue.Of(block, setting), Signal: signal);
        }

        string step = setting.Parameter.Quantity == ValueKind.Time ? $" × {TimeText.Format(setting.Step)}" : "";
        return new(TextWidth.Shorten(reference.Source.Label(), Symbol.LongestName / 2) + step);
    }

    private static IEnumerable<Run> Formula(Block block, Formula formula, bool nested)
    {
        if (formula is FormulaOperand { Index: var index })
        {
            return [Value(block, block.Settings[index])];
        }

        (Formula left, char sign, Formula right) = (FormulaOperation)formula;
        IEnumerable<Run> runs = [.. Formula(block, left, nested: true), new($" {sign} "), .. Formula(block, right, nested: true)];
        return nested ? [new("("), .. runs, new(")")] : runs;
    }

    /// <summary>The fixed words of a message line, with a gap for each live value; empty if it has no words.</summary>
    private static string Quote(MessageLine line)
    {
        string text = string.Concat(line.Parts.Select(part => part is TextPart words ? words.Cells.Replace("\0", "") : "_"));
        text = string.Join(" ", text.Split([' '], StringSplitOptions.RemoveEmptyEntries));
        return text.Any(char.IsLetterOrDigit) ? $"“{TextWidth.Shorten(text, Symbol.LongestName)}”" : "";
    }

    private static IEnumerable<TextLine> Wrap(IEnumerable<Run[]> items)
    {
        List<Run> line = [];
        foreach (Run[] item in items)
        {
            if (line.Count > 0 && line.Concat(item).Sum(run => run.Width) > LineWidth)
            {
                yield return new(line);
                line = [];
            }

            line.AddRange(line.Count == 0 ? item : [new(", ", TextStyle.Muted), .. item]);
        }

        if (line.Count > 0)
        {
            yield return new(line);
        }
    }
}
