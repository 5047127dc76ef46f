using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;

namespace LogoGen.Diagrams.Symbols;

/// <summary>Gives symbols their input pins, and links each to the output that feeds it.</summary>
/// <param name="sheet">What is drawn.</param>
/// <param name="outputs">The pin at which each source on the sheet is read.</param>
internal sealed class SymbolLinker(Sheet sheet, Dictionary<Element, Port> outputs)
{
    public void Link(List<Symbol> symbols)
    {
        foreach (Symbol symbol in symbols)
        {
            switch (symbol.Element)
            {
                case TerminalNode terminal when terminal.Driver is not null || (sheet.ShowsOpenPins && terminal.Address.CanBeDriven):
                    AddInput(symbol, "", terminal.Driver ?? Wire.Open, new Pin("", "", terminal.Address.Type));
                    break;
                case Instance instance:
                    AddInputs(symbol, instance);
                    break;
                case Block block:
                    AddPins(symbol, block);
                    AddFollowedParameters(symbol, block);
                    break;
            }
        }
    }

    private static void Join(Port from, Port to)
    {
        Link link = new(from, to);
        from.Links.Add(link);
        to.Links.Add(link);
    }

    private void AddInputs(Symbol symbol, Instance instance)
    {
        foreach (InstanceInput input in instance.Inputs)
        {
            AddInput(symbol, TextWidth.Shorten(input.Name!, Symbol.LongestName / 2), input.Wire, new Pin(input.Name!, ""));
        }
    }

    private void AddPins(Symbol symbol, Block block)
    {
        for (int index = 0; index < block.Inputs.Length; index++)
        {
            Wire wire = block.Inputs[index];
            Pin pin = block.Function.Pins[index];

            // An open input changes nothing at a gate, so it is left out.
            bool isOpen = wire is { Inverted: false, Through: null } && wire.Source == Constant.Open;
            if (symbol.Shape != Shape.Gate || !isOpen || sheet.ShowsOpenPins)
            {
                AddInput(symbol, symbol.Shape == Shape.Special ? pin.Name : "", wire, pin);
            }
        }
    }

    private void AddFollowedParameters(Symbol symbol, Block block)
    {
        foreach (Setting setting in block.Settings)
        {
            if (setting.Reference is { } reference && OutputOf(reference) is { } source)
            {
                Port port = new(symbol, setting.Parameter.Name, isOutput: false) { IsAnalog = true, IsParameter = true };
                symbol.Inputs.Add(port);
                Join(source, port);
            }
        }
    }

    private void AddInput(Symbol symbol, string name, Wire wire, Pin pin)
    {
        Element origin = wire.Through ?? (Element)(wire.Source is Feedback feedback ? feedback.Block : wire.Source);
        outputs.TryGetValue(origin, out Port? source);
        Port port = new(symbol, name, isOutput: false)
        {
            // An inversion on the way into a function is drawn outside it.
            IsInverted = wire.Inverted != (wire.Through?.Wire.Inverted ?? false),
            IsAnalog = source?.IsAnalog ?? pin.Type == SignalType.Analog,
            Constant = origin == Constant.High || origin == Constant.Low ? origin.Name : null,
            Level = wire.ConstantLevel(pin.OpenValue),
        };
        symbol.Inputs.Add(port);
        if (source is not null)
        {
            Join(source, port);
        }
    }

    // An actual value gets a pin of its own once a parameter follows it. One on another sheet has no symbol to put it on.
    private Port? OutputOf(Reference reference)
    {
        if (!outputs.TryGetValue(reference.Source, out Port? output) || reference.Value == reference.Source.Function.Output)
        {
            return output;
        }

        List<Port> pins = output.Symbol.Outputs;
        string signal = $"{reference.Source.Path}.{reference.Value.Name}";
        if (!pins.Exists(port => port.Signal == signal))
        {
            output.Name = reference.Source.Function.Output.Name;
            pins.Add(new(output.Symbol, reference.Value.Name, isOutput: true) { Signal = signal, IsAnalog = true, Member = reference.Value.Name });
        }

        return pins.Find(port => port.Signal == signal);
    }
}
