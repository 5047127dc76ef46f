using LogoGen.Compiler.Binding.Naming;

namespace LogoGen.Editor.Forms;

/// <summary>Something that can be added to a program.</summary>
/// <param name="Item">What the gesture calls it.</param>
/// <param name="Group">Its heading.</param>
/// <param name="Title">Its name in the manuals.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Glyph">Its sign.</param>
internal sealed record PaletteItem(string Item, string Group, string Title, string Summary, Glyph Glyph);

/// <summary>The terminals and functions that a program's series has, and the functions that it defines or uses.</summary>
internal static class Palette
{
    private static readonly (TerminalKind Kind, string Title)[] Terminals =
    [
        (TerminalKind.I, "Input"), (TerminalKind.Q, "Output"), (TerminalKind.M, "Flag"),
        (TerminalKind.AI, "Analog input"), (TerminalKind.AQ, "Analog output"), (TerminalKind.AM, "Analog flag"),
        (TerminalKind.C, "Cursor key"), (TerminalKind.F, "Function key"), (TerminalKind.S, "Shift register bit"), (TerminalKind.X, "Open connector"),
        (TerminalKind.NI, "Network input"), (TerminalKind.NQ, "Network output"),
        (TerminalKind.NAI, "Network analog input"), (TerminalKind.NAQ, "Network analog output"),
    ];

    private static readonly (string Name, IReadOnlyList<Function> Functions)[] Groups =
    [
        ("Basic functions", Gates.All), ("Timers", Timers.All), ("Clocks", Clocks.All), ("Counters", Counters.All), ("Relays", Relays.All),
        ("Analog", AnalogFunctions.All), ("Arithmetic", Arithmetic.All),
    ];

    public static List<PaletteItem> Of(Compilation program)
    {
        Series series = program.Circuit.Series;
        return
        [
            .. Terminals.Where(terminal => SeriesLimits.TerminalCount(series, terminal.Kind) > 0).Select(terminal => Of(terminal.Kind, terminal.Title)),
            .. Functions.All.Where(function => function.Since <= series).Select(Of),
            .. program.Definitions.All.Select(Of),
        ];
    }

    private static PaletteItem Of(TerminalKind kind, string title)
    {
        string prefix = AddressText.PrefixOf(kind);
        return new PaletteItem(prefix, "Terminals", title, $"The next free {prefix}.", new Glyph(prefix));
    }

    private static PaletteItem Of(Function function)
    {
        string group = Array.Find(Groups, group => group.Functions.Contains(function)).Name ?? "Other functions";
        return new PaletteItem(function.Name, group, function.Title, function.Summary, Glyph.Of(function.Name));
    }

    private static PaletteItem Of(Definition definition) =>
        new(definition.Name, "User-defined functions", definition.Name, definition.Syntax.Summary ?? "", new Glyph("UDF"));
}
