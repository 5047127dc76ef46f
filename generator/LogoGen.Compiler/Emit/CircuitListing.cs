using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Emit;

/// <summary>Lists what the menu shows of a circuit: what is wired to each pin, and the parameters that are not protected.</summary>
internal sealed class CircuitListing
{
    private readonly Circuit _circuit;
    private readonly List<string> _lines = [];
    private readonly Dictionary<IPart, string> _labels = [];
    private readonly Dictionary<Setting, AddedSetting> _timeBases;

    private CircuitListing(Circuit circuit)
    {
        _circuit = circuit;
        _timeBases = circuit.AddedSettings.Where(added => added is { Time: not null, IsWritable: true }).ToDictionary(added => added.Time!);

        // A display has room for a number, but not for a name.
        int unnumbered = 0;
        foreach (IPart part in Parts.Where(part => part.Parent is null))
        {
            _labels[part] = part.Number is int number ? "B" + number.Text() : "#" + (++unnumbered).Text();
        }
    }

    private IEnumerable<IPart> Parts => _circuit.Blocks.Where(block => !block.IsImplied).Concat<IPart>(_circuit.Instances);

    public static List<string> Of(Circuit circuit)
    {
        CircuitListing listing = new(circuit);
        circuit.Terminals.FindAll(terminal => terminal.Driver is not null).ForEach(listing.Add);
        foreach (IPart part in listing.Parts)
        {
            listing.Add(part);
        }

        return listing._lines;
    }

    private static bool IsShown(Block block, Setting setting)
    {
        if (block.Parent is not null)
        {
            return block.CanChangeByPath(setting);
        }

        return !block.IsProtected && !setting.IsLacking && (!setting.Parameter.IsFixed || setting.Parameter.IsChangedByBlock);
    }

    private void Add(TerminalNode output)
    {
        Head(ListingWords.Output, output.Address.ToString(), output.Name);
        AddPin("In", output.Driver!.Value);
    }

    private void Add(IPart part)
    {
        if (part is Block block)
        {
            AddBlock(block);
        }
        else
        {
            AddInstance((Instance)part);
        }
    }

    private void AddBlock(Block block)
    {
        List<Setting> settings = [.. block.Settings.Where(setting => IsShown(block, setting))];
        AddHead(block, block.Function.Name, hasValues: settings.Count > 0);
        for (int index = 0; block.Parent is null && index < block.Inputs.Length; index++)
        {
            Pin pin = block.Function.Pins[index];
            if (pin.Since <= _circuit.Series || block.Inputs[index].Source != Constant.Open)
            {
                AddPin(pin.Name, block.Inputs[index]);
            }
        }

        AddParameterPin(block, block.Function.Parameters.Count > 0);
        settings.ForEach(setting => AddValue(setting.Parameter.Name, setting, _timeBases.TryGetValue(setting, out AddedSetting? added) ? added : null));
    }

    private void AddInstance(Instance instance)
    {
        List<InstanceParameter> parameters = [.. instance.VisibleParameters.Where(instance.CanChangeByPath)];
        AddHead(instance, instance.Function, hasValues: parameters.Count > 0);
        foreach (InstanceInput input in instance.Parent is null ? instance.Inputs : [])
        {
            AddPin(input.Name!, input.Wire);
        }

        AddParameterPin(instance, instance.Parameters.Count > 0);
        parameters.ForEach(parameter => AddValue(parameter.Name, parameter.Targets[0].Setting, timeBase: null));
    }

    private void AddHead(IPart part, string function, bool hasValues)
    {
        if (part.Parent is null)
        {
            Head(ListingWords.Block, part.Path, _labels[part], function, part.Name);
        }
        else if (hasValues)
        {
            Head(ListingWords.Inner, part.Path);
        }
    }

    private void AddPin(string name, Wire wire)
    {
        string negation = wire.Inverted ? ListingWords.Negation.ToString() : "";
        if (wire.IsLeftOut)
        {
            Detail(ListingWords.Pin, name);
        }
        else
        {
            Detail(ListingWords.Pin, name, negation + LabelOf(wire.Source), wire.Source is IPart part ? part.Outermost().Path : null);
        }
    }

    private void AddParameterPin(IPart part, bool hasParameters)
    {
        if (part.Parent is null && hasParameters)
        {
            Detail(ListingWords.Parameters);
        }
    }

    private void AddValue(string name, Setting setting, AddedSetting? timeBase)
    {
        if (setting.Reference is { } reference)
        {
            Detail(ListingWords.Follows, name, LabelOf(reference.Source));
        }
        else if (setting.Parameter.Quantity == ValueKind.Time)
        {
            Detail(ListingWords.Value, name, setting.TimeBase.Text(), timeBase?.Parameter.Name);
        }
        else
        {
            Detail(ListingWords.Value, name);
        }
    }

    private string LabelOf(Node source) => source switch
    {
        TerminalNode terminal => terminal.Address.ToString(),
        Block { IsImplied: true } amplifier => LabelOf(amplifier.Inputs[0].Source),
        Block block => _labels.TryGetValue(block.Outermost(), out string? label) ? label : "?",
        _ => source.Name ?? "?",
    };

    private void Head(params string?[] words) => _lines.Add(string.Join(" ", words.OfType<string>()));

    private void Detail(params string?[] words) => _lines.Add("  " + string.Join(" ", words.OfType<string>()));
}
