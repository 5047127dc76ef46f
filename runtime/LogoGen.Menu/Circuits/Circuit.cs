using System.Globalization;
using System.Text;
using LogoGen.CodeGeneration;

namespace LogoGen.Menu.Circuits;

/// <summary>How a program is wired, read from the listing that the compiler has written. It never changes.</summary>
internal sealed class Circuit
{
    private readonly Dictionary<string, Part> _byPath = [];
    private readonly List<Part> _parts = [];

    public Circuit(IEnumerable<string> listing)
    {
        foreach (string line in listing)
        {
            Read(line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
        }

        HashSet<string?> wired = [.. _parts.SelectMany(part => part.Pins).Select(pin => pin.Block)];
        Ends = _parts.FindAll(part => part.IsOutput || (part.Function is not null && !wired.Contains(part.Path)));
        Adjustable = [.. _parts.Where(part => part.Parameters.Count > 0).OrderBy(part => AddressText.ParseBlockNumber(part.Label) ?? int.MaxValue)];
    }

    public IReadOnlyList<Part> Parts => _parts;

    /// <summary>Where one starts to read it: the outputs that are driven, then the blocks that feed no pin.</summary>
    public IReadOnlyList<Part> Ends { get; }

    /// <summary>The blocks of parameter mode, by their numbers.</summary>
    public IReadOnlyList<Part> Adjustable { get; }

    public static Circuit Of(LogoProgram program) => new(program is ICircuitListing listed ? Encoding.UTF8.GetString(listed.Listing).Split('\n') : []);

    /// <summary>An output that nothing drives is there too, with its pin open.</summary>
    public Part? Find(string path)
    {
        if (_byPath.TryGetValue(path, out Part? part))
        {
            return part;
        }

        return Terminal.TryParse(path, out _) ? new Part(path, path, null, null) { IsOutput = true, Pins = [new Pin("In")] } : null;
    }

    /// <summary>The path of the parameter that holds the base of a time, where variable memory counts in it.</summary>
    public string? TimeBaseOf(string time)
    {
        int dot = time.LastIndexOf('.');
        string? name = Find(time[..dot])?.Parameters.Find(parameter => parameter.Name == time[(dot + 1)..])?.TimeBase;
        return name is null ? null : $"{time[..dot]}.{name}";
    }

    private void Read(string[] words)
    {
        switch (words)
        {
            case [ListingWords.Output, string address, ..]:
                Add(new Part(address, address, null, words.ElementAtOrDefault(2)) { IsOutput = true });
                break;
            case [ListingWords.Block, string path, string label, string function, ..]:
                Add(new Part(path, label, function, words.ElementAtOrDefault(4)));
                break;
            case [ListingWords.Inner, string path]:
                Add(new Part(path, path, null, null));
                break;
            case [ListingWords.Pin, string name]:
                _parts[^1].Pins.Add(new Pin(name));
                break;
            case [ListingWords.Pin, string name, string source, ..]:
                _parts[^1].Pins.Add(new Pin(name, source.TrimStart(ListingWords.Negation), words.ElementAtOrDefault(3), source[0] == ListingWords.Negation));
                break;
            case [ListingWords.Parameters]:
                _parts[^1].HasParameters = true;
                break;
            case [ListingWords.Value, string name]:
                _parts[^1].Parameters.Add(new ShownParameter(name));
                break;
            case [ListingWords.Value, string name, string step, ..]:
                _parts[^1].Parameters.Add(
                    new ShownParameter(name) { Step = long.Parse(step, CultureInfo.InvariantCulture), TimeBase = words.ElementAtOrDefault(3) });
                break;
            case [ListingWords.Follows, string name, string source]:
                _parts[^1].Parameters.Add(new ShownParameter(name) { Follows = source });
                break;
        }
    }

    private void Add(Part part)
    {
        _parts.Add(part);
        _byPath.TryAdd(part.Path, part);
    }
}
