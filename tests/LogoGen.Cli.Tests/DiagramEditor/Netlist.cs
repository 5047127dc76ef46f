using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor.Gestures;

namespace LogoGen.Cli.Tests.DiagramEditor;

/// <summary>A diagram without its text, on which a gesture does what the user expects of it.</summary>
internal sealed class Netlist
{
    public Netlist(List<Symbol> symbols)
    {
        Parts = symbols.ToDictionary(symbol => symbol.Path, symbol => new Part(symbol));
        symbols.ForEach(Wire);
    }

    public Dictionary<string, Part> Parts { get; }

    public void Apply(Gesture gesture)
    {
        switch (gesture)
        {
            case Connect wire:
                Parts[wire.To].Pins[wire.Input].Source = Parts[wire.From];
                Parts[wire.To].Pins[wire.Input].Word = wire.Output.ToString(System.Globalization.CultureInfo.InvariantCulture);
                break;
            case Tie tie:
                Parts[tie.Path].Pins[tie.Input].Source = null;
                Parts[tie.Path].Pins[tie.Input].Word = tie.High ? "hi" : "lo";
                break;
            case Disconnect open:
                Parts[open.Path].Pins[open.Input] = new Lead();
                break;
            case Negate negate:
                Parts[negate.Path].Pins[negate.Input].IsNegated ^= true;
                break;
            case Delete delete:
                delete.Paths.Distinct().ToList().ForEach(Remove);
                break;
            case Move move:
                move.Paths.Distinct().ToList().ForEach(path => Parts[path].Position = Parts[path].Position.Moved(move.By.X, move.By.Y));
                break;
            case Rename rename:
                Parts[rename.Path].Facts["name"] = rename.Name;
                break;
            case Comment comment:
                Parts[comment.Path].Facts["comment"] = comment.Text;
                break;
            case Modify modify:
                Parts[modify.Path].Facts[modify.Word] = modify.IsSet.ToString();
                break;
            case SetParameter parameter:
                Parts[parameter.Path].Facts[parameter.Name] = parameter.Text;
                break;
        }
    }

    /// <summary>A line for each part, which goes by the path that <paramref name="pathOf"/> gives it.</summary>
    public List<string> Describe(Func<string, string?> pathOf, bool withPositions = true) =>
    [
        .. Parts.Values.Where(part => pathOf(part.Path) is not null)
            .Select(part => $"{pathOf(part.Path)} {(withPositions ? part.Position : null)} {part.Describe(pathOf)}").Order(),
    ];

    private void Remove(string path)
    {
        Parts.Remove(path, out Part? gone);
        foreach (Lead[] pins in Parts.Values.Select(part => part.Pins))
        {
            for (int pin = 0; pin < pins.Length; pin++)
            {
                pins[pin] = pins[pin].Source == gone ? new Lead() : pins[pin];
            }
        }
    }

    private void Wire(Symbol symbol) => Parts[symbol.Path].Pins = [.. symbol.Inputs.Select(pin => new Lead
    {
        Source = pin.Links is [var link] ? Parts[link.From.Symbol.Path] : null,
        Word = pin.Links is [{ From: var from }] ? $"{from.Symbol.Outputs.IndexOf(from)}" : pin.Constant ?? "",
        IsNegated = pin.IsInverted,
    })];

    internal sealed class Lead
    {
        public Part? Source { get; set; }

        /// <summary>The number of the source's output, a level, or nothing for an open pin.</summary>
        public string Word { get; set; } = "";

        public bool IsNegated { get; set; }
    }

    internal sealed class Part
    {
        private readonly bool _isGate;

        public Part(Symbol symbol)
        {
            Path = symbol.Path;
            Position = symbol.Position;
            _isGate = symbol.Shape == Shape.Gate;
            Facts["name"] = symbol.Element.Name ?? "";
            Facts["comment"] = symbol.Element.Summary ?? "";
            if (symbol.Element is Block block)
            {
                Facts["function"] = block.Function.IsWire ? "" : block.Function.Name;
                Facts["retentive"] = (block.IsRetentive && block.Function.Retentivity == Retentivity.Optional).ToString();
                Facts["protected"] = block.IsProtected.ToString();
                Array.ForEach(block.Settings, setting => Facts[setting.Parameter.Name] = ShownValue.Of(block, setting));
            }
        }

        public string Path { get; }

        public Point Position { get; set; }

        public Lead[] Pins { get; set; } = [];

        public SortedDictionary<string, string> Facts { get; } = [];

        // The pins of a gate are all alike, and its open ones mean nothing.
        public string Describe(Func<string, string?> pathOf)
        {
            IEnumerable<string> pins = Pins.Select(pin => (pin.IsNegated ? "!" : "") + (pin.Source is null ? "" : $"{pathOf(pin.Source.Path)}:") + pin.Word);
            return $"({string.Join(", ", _isGate ? pins.Where(pin => pin.Length > 0).Order() : pins)}) {string.Join(' ', Facts)}";
        }
    }
}
