using LogoGen.Compiler.Boards.Model;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Ladder;
using LogoGen.Diagrams.Placement;
using LogoGen.Diagrams.Printing;
using LogoGen.Diagrams.Svg;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams;

internal enum Notation
{
    Blocks,
    Ladder,
}

/// <summary>Draws a program without errors.</summary>
internal static class Illustrator
{
    // Below this, the text on a page is under 6 pt.
    private const double SmallestPrintScale = 0.72;

    /// <summary>The notation that the program was made in.</summary>
    public static Notation NotationOf(Circuit circuit) => FreeComments.TellOfLadder(circuit.File) ? Notation.Ladder : Notation.Blocks;

    public static string Svg(Sheet sheet, Notation notation, CancellationToken cancellation = default) =>
        SvgDocument.Write(sheet, notation == Notation.Ladder ? Rungs(sheet) : NetworkWriter.Write(Diagram.Of(sheet, cancellation).Networks));

    /// <summary>The pages for the cabinet door: the program, the inside of each function, the terminals and the parameters.</summary>
    public static Printout Print(Circuit circuit, Board? board, Notation notation, CancellationToken cancellation = default)
    {
        IEnumerable<Sheet> insides = circuit.Instances.GroupBy(instance => instance.Function).Select(uses => new Sheet(circuit, uses.First()));
        return new Printout(circuit,
        [
            .. insides.Prepend(new Sheet(circuit)).SelectMany(sheet => Print(sheet, notation, cancellation)),
            .. TerminalList.Of(circuit, board).ToPages(),
            .. ParameterList.Of(circuit).ToPages(),
        ]);
    }

    public static List<Page> Print(Sheet sheet, Notation notation, CancellationToken cancellation = default)
    {
        string title = sheet.Inside is { } use ? $"Function {use.Function}, as used by {use.Path}" : "Circuit";
        List<Figure> comments = SvgDocument.TopComments(sheet, default) is { } top ? [top] : [];
        return notation == Notation.Ladder
            ? FigurePages.Of(title, [.. comments, .. Rungs(sheet)], gap: 0)
            : FigurePages.Of(title, [.. comments, .. NetworksForPaper(sheet, cancellation)], gap: Grid.Step);
    }

    private static List<Figure> Rungs(Sheet sheet) => RungWriter.Write(RungBuilder.Build(SymbolBuilder.Build(sheet)));

    // What is too large for a page is laid out anew, in parts that fit.
    private static List<Figure> NetworksForPaper(Sheet sheet, CancellationToken cancellation)
    {
        Diagram diagram = Diagram.Of(sheet, cancellation);
        if (!diagram.Networks.TrueForAll(network => FitsOnPage(network.Bounds)))
        {
            diagram = Diagram.LaidOut(SymbolBuilder.Build(sheet), Grain.Screen with { Fits = FitsOnPage }, cancellation);
        }

        return NetworkWriter.Write(diagram.Networks);

        static bool FitsOnPage(Box bounds) => FigurePages.ScaleOf(bounds.Grown(Grid.Step)) >= SmallestPrintScale;
    }
}
