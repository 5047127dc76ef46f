using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Binding.Observers;

internal readonly record struct ScreenSize(int Rows, int Columns);

/// <summary>Tells whether a line of a message text can be seen whole.</summary>
internal static class MessageFit
{
    public static ScreenSize SizeOf(Destination destination, Series series) =>
        series < Series.Logo0BA8 ? new(4, 12) : new(Messages.MaxLines, destination == Destination.Tde ? 20 : 16);

    /// <summary>The cells that a part takes at least, filled with an example.</summary>
    public static string Example(MessagePart part) =>
        part is BarPart ? new string('\u2588', Math.Abs(part.Width))
        : part.Width < 0 ? Shortest(part).PadRight(-part.Width)
        : Shortest(part).PadLeft(part.Width);

    /// <summary>Why the line at <paramref name="row"/>, from 0, cannot; null if it can.</summary>
    public static string? Objection(MessageLine line, int row, Destination destination, Series series)
    {
        (int rows, int columns) = SizeOf(destination, series);
        int blanks = line.Parts is [.., TextPart last] ? last.Cells.Length - last.Cells.TrimEnd(' ').Length : 0;
        int length = line.Parts.Sum(part => Math.Max(Math.Abs(part.Width), Shortest(part).Length)) - blanks;
        int height = line.Parts.OfType<BarPart>().Select(bar => bar.Height).DefaultIfEmpty(1).Max();
        string screen = destination == Destination.Tde ? "text display" : "base module";
        return length > 0 && row + height > rows ? $"The display has {rows.Text()} lines, and this one goes past the last. Move it to another message."
            : line.Ticks && length > Messages.MaxLineLength ? $"A line holds {Messages.MaxLineLength.Text()} characters, not {length.Text()}. Shorten it."
            : line.Ticks || length <= columns ? null
            : $"The line takes {length.Text()} characters, but the {screen} shows {columns.Text()}. Shorten it"
                + (series < Series.Logo0BA6 ? "." : $", or let it scroll with 'Tick: [{(row + 1).Text()}]'.");
    }

    private static string Shortest(MessagePart part) => part switch
    {
        TextPart text => text.Cells,
        StatePart state => state.High.PadRight(state.Low.Length),
        ClockPart { IsDate: true } or ValuePart { Probe.Quantity: ValueKind.Date } => "2026-01-05",
        ClockPart => "06:30:00",
        ValuePart { Probe.Quantity: ValueKind.Time } => "05:00s",
        ValuePart { Probe.Quantity: ValueKind.TimeOfDay } => "06:30",
        ValuePart { Probe.Quantity: ValueKind.Weekdays } => "MTWTFSS",
        ValuePart { Probe.Decimals: > 0 and int decimals } => "0." + new string('0', decimals),
        _ => "0",
    };
}
