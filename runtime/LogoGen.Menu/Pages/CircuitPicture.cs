namespace LogoGen.Menu.Pages;

/// <summary>Draws one output or one block, with what is wired to its pins on the left.</summary>
internal static class CircuitPicture
{
    /// <summary>The cells for the label of a source, at whose right end its pin is.</summary>
    public const int SourceWidth = 5;

    private const string ParameterPin = "Par";

    public static Picture Of(Circuit circuit, Position position, Situation situation) =>
        Of(position.PartIn(circuit)!, position.ReaderLabelIn(circuit), position, situation);

    /// <param name="part">What is in view.</param>
    /// <param name="reader">The label of what it feeds.</param>
    /// <param name="position">Where the cursor is on it.</param>
    /// <param name="situation">Gives the size of the display.</param>
    public static Picture Of(Part part, string? reader, Position position, Situation situation) =>
        part.IsOutput ? OfOutput(part, position) : OfBlock(part, reader, position, situation);

    private static Picture OfOutput(Part output, Position position)
    {
        Pin pin = output.Pins[0];
        int column = position.Spot == Spot.Source ? StartOf(pin.Source ?? " ") : SourceWidth + 1;
        return new Picture(output.Name ?? "", [$"{pin.Source,SourceWidth}-{output.Label}"]) { Cursor = new Place(0, column) };
    }

    private static Picture OfBlock(Part block, string? reader, Position position, Situation situation)
    {
        List<string> pins = [.. block.Pins.Select(pin => $"{LabelOf(pin),SourceWidth}{(pin.IsNegated ? 'o' : '-')}")];
        pins.AddRange(block.HasParameters ? [$"{ParameterPin,SourceWidth}-"] : []);

        // The pins scroll, and the inside of the box stays.
        bool hasTitle = situation.Rows > 4;
        int rows = hasTitle ? situation.Room : situation.Rows;
        int pin = position.Spot == Spot.Parameters ? pins.Count - 1 : position.Pin;
        int first = position.Spot is Spot.Symbol or Spot.Name ? 0 : Math.Max(pin - rows + 1, 0);
        string[] inside = [block.Title, ShortNames.OfFunction(block.Function ?? ""), reader is null ? "" : $"→{reader}"];
        IEnumerable<string> lines = Enumerable.Range(0, Math.Min(Math.Max(pins.Count, inside.Length), rows))
            .Select(row => $"{pins.ElementAtOrDefault(first + row),-(SourceWidth + 1)}|{inside.ElementAtOrDefault(row)}");
        return new Picture(hasTitle ? block.Function : null, [.. lines])
        {
            Cursor = position.Spot switch
            {
                Spot.Name => new Place(0, SourceWidth + 2),
                Spot.Symbol => new Place(1, SourceWidth + 2),
                Spot.Pin => new Place(pin - first, SourceWidth),
                Spot.Source => new Place(pin - first, StartOf(LabelOf(block.Pins[pin]))),
                _ => new Place(pin - first, StartOf(ParameterPin)),
            },
        };
    }

    private static string LabelOf(Pin pin) => pin.Source ?? Cells.Cut(pin.Name, SourceWidth);

    private static int StartOf(string label) => Math.Max(SourceWidth - label.Length, 0);
}
