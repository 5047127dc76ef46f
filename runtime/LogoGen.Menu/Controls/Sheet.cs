namespace LogoGen.Menu.Controls;

/// <summary>One value of a block, as a line.</summary>
/// <param name="Key">What the command that changes it calls it.</param>
/// <param name="Name">What the display calls it.</param>
/// <param name="Notation">How it is written.</param>
/// <param name="Value">What it is now.</param>
internal sealed record Row(string Key, string Name, Notation Notation, long Value)
{
    private const int ShortestName = 3;

    public bool IsEditable { get; init; }

    /// <summary>On a sheet with the values of several blocks, the one that it belongs to. That is the title while the row is marked.</summary>
    public string? Block { get; init; }

    /// <summary>The label of the block that it takes its value from.</summary>
    public string? Follows { get; init; }

    /// <summary>What stands between the name and the value. A tilde says that the value has more digits than are shown.</summary>
    public string Sign { get; init; } = Notation.ShowsAll(Value) ? "=" : "~";

    /// <summary>The name gives way to the value, since a value that is cut off would read as another.</summary>
    public string LineIn(int width)
    {
        string value = Follows is null ? Sign + Notation.Show(Value) : $"→{Follows}";
        return NameIn(width - Cells.WidthOf(value)) + value;
    }

    public Field FieldAt(int line, string indent, int width)
    {
        IReadOnlyList<Wheel> wheels = Notation.WheelsOf(Value);
        int widest = wheels.Sum(wheel => wheel.Options.Max(Cells.WidthOf));
        return new Field(line, indent + NameIn(width - indent.Length - Sign.Length - widest) + Sign, [.. wheels]);
    }

    public bool IsExactly(string entered) => Notation.ShowsAll(Value) && entered == Wheel.TextOf(Notation.WheelsOf(Value));

    private string NameIn(int room) => Cells.Cut(Name.PadRight(ShortestName), room);
}

/// <summary>A row with the value that was entered for it, and the text of that.</summary>
internal sealed record Change(Row Row, long Value, string Text);

/// <summary>The values of a block, and how they are changed.</summary>
/// <param name="Title">The block's name or number; null where the first row has it.</param>
/// <param name="Rows">The values.</param>
/// <param name="Save">Makes the command for some changes.</param>
internal sealed record Sheet(string? Title, IReadOnlyList<Row> Rows, Func<IReadOnlyList<Change>, Command> Save)
{
    /// <summary>What OK leads to instead of an entry, for someone who may not make one.</summary>
    public Step? Obstacle { get; init; }

    /// <summary>Checks and saves an entry. A row that was not touched is not written, so it keeps what the display cannot show.</summary>
    /// <param name="rows">The rows that were entered, as they were when the entry began.</param>
    /// <param name="fields">One for each of them.</param>
    /// <param name="then">What follows unless a value is refused.</param>
    public Step Accept(IReadOnlyList<Row> rows, IReadOnlyList<Field> fields, Step then)
    {
        List<Change> changes = [];
        foreach ((Row row, Field field) in rows.Zip(fields))
        {
            if (!field.IsTouched || row.IsExactly(field.Text))
            {
                continue;
            }

            if (row.Notation.Read(field.Wheels) is not long value)
            {
                return Step.Open(TextPage.Notice(Sentences.OutOfRange, row.Notation.Range));
            }

            changes.Add(new Change(row, value, field.Text));
        }

        return changes.Count == 0 ? then : new Perform(Save(changes), then);
    }
}
