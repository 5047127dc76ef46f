using System.Collections.Immutable;

namespace LogoGen.Menu.Controls;

/// <summary>One line of an entry.</summary>
/// <param name="Line">The line of the picture that it takes.</param>
/// <param name="Label">What stands before it.</param>
/// <param name="Wheels">Its places.</param>
internal sealed record Field(int Line, string Label, ImmutableArray<Wheel> Wheels)
{
    /// <summary>Whether a wheel has been turned, even if back again.</summary>
    public bool IsTouched { get; init; }

    public string Text => Wheel.TextOf(Wheels);
}

/// <summary>Values while they are being entered: LEFT and RIGHT move the cursor through all fields, and UP and DOWN turn what it is on.</summary>
internal sealed record Entry(ImmutableArray<Field> Fields)
{
    /// <summary>Which of the wheels that can turn the cursor is on.</summary>
    public int Cursor { get; init; }

    private List<Stop> Stops =>
    [
        .. from index in Enumerable.Range(0, Fields.Length)
           from wheel in Enumerable.Range(0, Fields[index].Wheels.Length)
           where Fields[index].Wheels[wheel].CanTurn
           select new Stop(index, wheel),
    ];

    /// <summary>The entry with the cursor on the first place of a field.</summary>
    public Entry At(int field) => this with { Cursor = Math.Max(Stops.FindIndex(stop => stop.Field == field), 0) };

    public Entry After(MenuKey arrow)
    {
        List<Stop> stops = Stops;
        if (stops.Count == 0 || arrow is MenuKey.Left or MenuKey.Right)
        {
            return this with { Cursor = arrow.Move(Cursor, stops.Count) };
        }

        Stop stop = stops[Cursor];
        Field field = Fields[stop.Field];
        Wheel turned = field.Wheels[stop.Wheel].Turned(arrow == MenuKey.Up ? 1 : -1);
        return this with { Fields = Fields.SetItem(stop.Field, field with { Wheels = field.Wheels.SetItem(stop.Wheel, turned), IsTouched = true }) };
    }

    public Picture DrawOn(Picture background)
    {
        List<string> lines = [.. background.Lines];
        foreach (Field field in Fields)
        {
            lines.AddRange(Enumerable.Repeat("", Math.Max(field.Line + 1 - lines.Count, 0)));
            lines[field.Line] = field.Label + field.Text;
        }

        return background with { Lines = lines, Cursor = Stops.ElementAtOrDefault(Cursor) is { } stop ? PlaceOf(stop) : null, IsEditing = true };
    }

    private Place PlaceOf(Stop stop)
    {
        Field field = Fields[stop.Field];
        return new Place(field.Line, Cells.WidthOf(field.Label + Wheel.TextOf(field.Wheels.Take(stop.Wheel))));
    }

    private sealed record Stop(int Field, int Wheel);
}
