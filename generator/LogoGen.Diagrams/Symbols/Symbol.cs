using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;

namespace LogoGen.Diagrams.Symbols;

internal enum Shape
{
    /// <summary>A terminal that the program only reads.</summary>
    Input,

    Output,

    /// <summary>A flag that the program drives.</summary>
    Flag,

    /// <summary>A name for a signal.</summary>
    Alias,

    Gate,

    Special,

    /// <summary>A use of a user-defined function.</summary>
    Instance,
}

/// <summary>A terminal, a block or a use of a user-defined function, as it is drawn.</summary>
internal sealed class Symbol(Element element, Shape shape, string path)
{
    public const int LongestName = 28;

    private const int ReadersListed = 3;
    private const int CommentWidth = 170;
    private const int CommentLines = 4;

    public Element Element { get; } = element;

    public Shape Shape { get; } = shape;

    /// <summary>The name that the runtime knows it by.</summary>
    public string Path { get; } = path;

    /// <summary>A terminal's address or a block's number.</summary>
    public string? Address { get; init; }

    public Glyph Glyph { get; init; }

    public string Tooltip { get; init; } = "";

    public List<Port> Inputs { get; } = [];

    public List<Port> Outputs { get; } = [];

    public List<TextLine> Caption { get; } = [];

    /// <summary>The <c>//</c> comments at its statement.</summary>
    public List<string> Comments { get; } = [];

    /// <summary>Whether a terminal's name stands beside it, so that terminals can be as close together as pins.</summary>
    public bool HasNameBeside { get; set; }

    public int X { get; set; }

    public int Y { get; set; }

    /// <summary>The middle of its left side, which is what <c>place</c> gives.</summary>
    public Point Position
    {
        get => new(X, Y + (Height / 2));
        set => (X, Y) = (value.X, value.Y - (Height / 2));
    }

    public bool IsTerminal => Shape <= Shape.Flag;

    /// <summary>Whether those who read it get the value of the previous scan.</summary>
    public bool IsDelayed => Shape is Shape.Output or Shape.Flag && Inputs.Count > 0;

    public int Height => Grid.PinPitch * (Shape <= Shape.Alias ? 1 : Math.Max(2, Math.Max(Inputs.Count, Outputs.Count)));

    public int Width => Shape switch
    {
        Shape.Alias => 2 * Grid.Step,
        Shape.Special or Shape.Instance => Grid.Ceiling(NamesWidth(Inputs) + NamesWidth(Outputs) + Glyph.Width + 12),
        _ => Math.Max(4 * Grid.Step, IsTerminal ? Grid.Ceiling(TextWidth.Of(Address!, bold: true) + 12) : 0),
    };

    /// <summary>The middle of the room that the pin names leave for the glyph.</summary>
    public int GlyphCentre => (Width + NamesWidth(Inputs) - NamesWidth(Outputs)) / 2;

    /// <summary>How a connector calls it.</summary>
    public string Reference =>
        Address is null ? ShortName : Element.Name is null ? Address : $"{Address} {TextWidth.Shorten(Element.Name, LongestName / 2)}";

    /// <summary>The links to its inputs.</summary>
    public IEnumerable<Link> Sources => Inputs.SelectMany(port => port.Links);

    /// <summary>The links from its outputs.</summary>
    public IEnumerable<Link> Readers => Outputs.SelectMany(port => port.Links);

    /// <summary>The name and the caption.</summary>
    public IEnumerable<Label> Labels
    {
        get
        {
            if (Title() is { Runs.Count: > 0 } title)
            {
                yield return (HasNameBeside, Shape) switch
                {
                    (true, Shape.Input) => new(title, new(-6, Height / 2), Anchor.End),
                    (true, Shape.Output or Shape.Flag) when !Outputs[0].IsWired => new(title, new(Width + 6, Height / 2), Anchor.Start),
                    _ => new(title, new(Width / 2, -8), Anchor.Middle),
                };
            }

            int y = Height + 9;
            foreach (TextLine line in Caption.Concat(CutReaders()).OrderBy(line => line.IsLive).Concat(CommentBelow()))
            {
                yield return new(line, new(Width / 2, y), Anchor.Middle);
                y += TextLine.Height;
            }
        }
    }

    /// <summary>All that nothing else may cover, relative to the symbol.</summary>
    public IEnumerable<Box> Boxes =>
        [new(0, 0, Width, Height), .. Labels.Select(label => label.Box), .. Inputs.Select(port => port.TagBox).OfType<Box>()];

    /// <summary>The grid lines around the <see cref="Boxes"/> and the stubs of the pins.</summary>
    public Box Extent
    {
        get
        {
            Box all = Box.Around([.. Boxes, new(-Port.Stub, 0, Width + Port.Stub, Height)]);
            return new(Grid.Floor(all.Left), Grid.Floor(all.Top), Grid.Ceiling(all.Right), Grid.Ceiling(all.Bottom));
        }
    }

    // Inside a function, the path of the use would be the same on every symbol.
    private string ShortName => TextWidth.Shorten(Element.Name ?? Path[(Path.LastIndexOf('.') + 1)..], LongestName);

    private static int NamesWidth(List<Port> ports)
    {
        int widest = 0;
        foreach (Port port in ports)
        {
            widest = Math.Max(widest, TextWidth.Of(port.Name));
        }

        return widest * 9 / 10;
    }

    private TextLine Title()
    {
        // A block with neither number nor name needs its path only if a connector refers to it.
        string? id = IsTerminal ? null : Address ?? (Element.Name is null && Sources.Concat(Readers).Any(link => link.IsCut) ? ShortName : null);
        Run? words = Element.Name is not null ? new(ShortName, TextStyle.Name)
            : Element.Summary is { } summary ? new(TextWidth.Shorten(summary.Replace('\n', ' '), LongestName))
            : null;
        List<Run> runs = id is null ? [] : [new(words is null ? id : id + " ", TextStyle.Muted)];
        if (words is not null)
        {
            runs.Add(words);
        }

        return new(runs);
    }

    private IEnumerable<TextLine> CommentBelow() => Comments.Count == 0
        ? []
        : TextWidth.Wrap(string.Join(" ", Comments), CommentWidth, CommentLines).Select(text => new TextLine([new(text, TextStyle.Comment)]));

    private IEnumerable<TextLine> CutReaders()
    {
        List<string> readers = [.. Readers.Where(link => link.IsCut).Select(link => link.To.Symbol).Distinct()
            .Select(reader => reader.Address ?? TextWidth.Shorten(reader.ShortName, LongestName / 2))];
        if (readers.Count > 0)
        {
            string more = readers.Count > ReadersListed ? $" +{(readers.Count - ReadersListed).Text()}" : "";
            yield return new([new($"→ {string.Join(" ", readers.Take(ReadersListed))}{more}", TextStyle.Muted)]);
        }
    }
}
