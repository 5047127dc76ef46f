using LogoGen.Editor.Source;

namespace LogoGen.Editor.Forms;

internal static class FormBuilder
{
    public static Form Of(Symbol symbol, ProgramIndex index, List<Symbol> all)
    {
        Element element = symbol.Element;
        Form form = new(symbol.Path, symbol.Address ?? "", "", element.Name ?? "", element.Summary ?? "")
        {
            Pins = [.. symbol.Inputs.Where(pin => !pin.IsParameter).Select(PinOf)],
            Sources = symbol.Inputs.Count == 0 ? [] : [.. all.SelectMany(other => other.Outputs).Where(CanBeRead).Select(OptionOf)],
        };
        WrittenCall? call = index.WrittenOf(element) as WrittenCall;
        return element switch
        {
            Block block => form with
            {
                Title = $"{symbol.Address} {block.Function.Title}".Trim(),
                Summary = block.Function.Summary,
                Retentive = block.Function.Retentivity == Retentivity.Optional ? block.IsRetentive : null,
                Protected = block.Function.Parameters.Count > 0 ? block.IsProtected : null,
                Parameters = call is null ? [] : ParameterFields.Of(block, call, index),
                Screens = call is null ? [] : ScreenFields.Of(block, call, index),
            },
            Instance instance => form with
            {
                Title = $"{symbol.Address} {instance.Function}".Trim(),
                Summary = index.Program.Definitions.Find(instance.Function)?.Syntax.Summary ?? "",
                Protected = instance.IsProtected,
                Parameters = call is null ? [] : ParameterFields.Of(instance, call, index),
            },
            _ => form with { Address = symbol.Address },
        };
    }

    // An actual value has a pin only for the parameters that follow it, and an open connector is no source.
    private static bool CanBeRead(Port output) =>
        (output.Member is null || output.Symbol.Shape == Shape.Instance) && output.Symbol.Element is not TerminalNode { Address.Kind: TerminalKind.X };

    private static SourceOption OptionOf(Port output) => new(output.Symbol.Path, output.Symbol.Outputs.IndexOf(output), output.Reference, output.IsAnalog);

    private static PinField PinOf(Port pin, int index)
    {
        Symbol symbol = pin.Symbol;
        Pin? known = symbol is { Shape: not Shape.Alias, Element: Block block } ? block.Function.Pins[index] : null;
        bool? isAnalog = symbol.Element is TerminalNode terminal ? terminal.Address.Type == SignalType.Analog
            : known is null ? null
            : known.Type == SignalType.Analog;
        return new PinField(
            known?.Name ?? (symbol.Element as Instance)?.Inputs[index].Name ?? "In",
            known?.Summary ?? "",
            pin.Links is [var link] ? OptionOf(link.From).Key : pin.Constant ?? "",
            isAnalog,
            symbol.Shape <= Shape.Alias || isAnalog == true ? null : pin.IsInverted);
    }
}
