using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;

namespace LogoGen.Diagrams.Symbols;

/// <summary>Makes the symbols of a sheet. A user-defined function on it is one symbol, whatever is inside it.</summary>
internal sealed class SymbolBuilder(Sheet sheet)
{
    private readonly List<Symbol> _symbols = [];
    private readonly Dictionary<Element, Port> _outputs = [];

    /// <summary>The terminals by address or the function's inputs, then the blocks in the order of the file.</summary>
    public static List<Symbol> Build(Sheet sheet)
    {
        SymbolBuilder builder = new(sheet);
        builder.AddAll();
        new SymbolLinker(sheet, builder._outputs).Link(builder._symbols);
        FreeComments.Attach(builder._symbols);
        return builder._symbols;
    }

    private static string? NumberOf(IPart part) => part.Number is int number ? "B" + number.Text() : null;

    private static string Tooltip(params string?[] parts) => string.Join(" · ", parts.OfType<string>());

    private static string SignalOf(Block block) => $"{block.Path}.{block.Function.Output.Name}";

    private void AddAll()
    {
        if (sheet.Inside is null)
        {
            sheet.Circuit.Terminals.ForEach(AddTerminal);
        }
        else
        {
            sheet.Inside.Inputs.ForEach(AddFunctionInput);
        }

        foreach (Block block in sheet.Blocks)
        {
            if (block.FlagType is not null || sheet.Inside?.Outputs.Contains(block) == true)
            {
                AddFunctionOutput(block);
            }
            else
            {
                AddBlock(block);
            }
        }

        foreach (Instance instance in sheet.Instances)
        {
            AddInstance(instance);
        }
    }

    private void AddTerminal(TerminalNode terminal)
    {
        Address address = terminal.Address;
        bool isDriven = terminal.Driver is not null || (sheet.ShowsOpenPins && address.CanBeDriven);
        Shape shape = address.IsOutput ? Shape.Output : isDriven ? Shape.Flag : Shape.Input;
        Symbol symbol = new(terminal, shape, address.ToString())
        {
            Address = address.ToString(),
            Tooltip = Tooltip(address.ToString(), terminal.Name, terminal.Summary),
        };
        symbol.Caption.AddRange(Captions.Of(terminal));
        AddOutput(terminal, new(symbol, "", isOutput: true) { Signal = symbol.Path, IsAnalog = address.Type == SignalType.Analog });
        _symbols.Add(symbol);
    }

    // An input has no value of its own, so it shows that of its source.
    private void AddFunctionInput(InstanceInput input)
    {
        Symbol symbol = new(input, Shape.Input, $"{sheet.Inside!.Path}.{input.Name}") { Address = "In", Tooltip = Tooltip(input.Name, "Input") };
        Node source = input.Wire.Source is Feedback feedback ? feedback.Block : input.Wire.Source;
        Port port = source switch
        {
            TerminalNode { Address: var address } => new(symbol, "", isOutput: true)
            {
                Signal = address.ToString(),
                IsAnalog = address.Type == SignalType.Analog,
            },
            Block block => new(symbol, "", isOutput: true) { Signal = SignalOf(block), IsAnalog = block.Function.Type == SignalType.Analog },
            _ => new(symbol, "", isOutput: true),
        };
        port.IsSignalInverted = input.Wire.Inverted;
        symbol.Caption.AddRange(Captions.Of(input, port));
        AddOutput(input, port);
        _symbols.Add(symbol);
    }

    private void AddFunctionOutput(Block wire)
    {
        bool isFlag = wire.FlagType is not null;
        Symbol symbol = new(wire, isFlag ? Shape.Flag : Shape.Output, wire.Path)
        {
            Address = isFlag ? "M" : "Out",
            Tooltip = Tooltip(wire.Name, isFlag ? "Flag" : "Output"),
        };
        Port port = new(symbol, "", isOutput: true) { Signal = SignalOf(wire), IsAnalog = wire.Function.Type == SignalType.Analog };
        symbol.Caption.AddRange(Captions.ValueOf(port));
        AddOutput(wire, port);
        _symbols.Add(symbol);
    }

    private void AddBlock(Block block)
    {
        Function function = block.Function;
        Shape shape = function.IsWire ? Shape.Alias : Gates.All.Contains(function) ? Shape.Gate : Shape.Special;
        Symbol symbol = new(block, shape, block.Path)
        {
            Address = NumberOf(block),
            Glyph = Glyph.Of(function.Name),
            Tooltip = Tooltip(NumberOf(block), block.Name, function.Title, block.Summary),
        };
        symbol.Caption.AddRange(shape == Shape.Special ? Captions.Of(block) : []);
        AddOutput(block, new(symbol, "", isOutput: true)
        {
            Signal = SignalOf(block),
            IsAnalog = function.Type == SignalType.Analog,
            IsInverted = function.Name is "Not" or "Nand" or "NandEdge" or "Nor",
        });
        _symbols.Add(symbol);
    }

    private void AddInstance(Instance instance)
    {
        Symbol symbol = new(instance, Shape.Instance, instance.Path)
        {
            Address = NumberOf(instance),
            Glyph = new("UDF"),
            Tooltip = Tooltip(NumberOf(instance), instance.Name, instance.Function, instance.Summary),
        };
        symbol.Caption.AddRange(Captions.Of(instance));
        foreach (Block output in instance.Outputs)
        {
            AddOutput(output, new(symbol, TextWidth.Shorten(output.Name!, Symbol.LongestName / 2), isOutput: true)
            {
                Signal = $"{instance.Path}.{output.Name}",
                IsAnalog = output.Function.Type == SignalType.Analog,
                Member = output.Name,
            });
        }

        // Only a function with errors has no output.
        _symbols.AddRange(symbol.Outputs.Count > 0 ? [symbol] : []);
    }

    private void AddOutput(Element element, Port port)
    {
        port.Symbol.Outputs.Add(port);
        _outputs.Add(element, port);
    }
}
