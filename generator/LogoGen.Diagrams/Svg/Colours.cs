using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Svg;

internal static class Colours
{
    public const string Ink = "#1f2933";
    public const string Muted = "#5b6773";
    public const string Analog = "#1565c0";
    public const string Comment = "#7a5c00";
    public const string Paper = "#ffffff";
    public const string Faint = "#d5dbe1";

    public static string OfWire(Port source) => source.IsAnalog ? Analog : Ink;

    public static string OfBody(Shape shape) => shape switch
    {
        Shape.Input => "#e3f2e6",
        Shape.Output => "#fdeeda",
        Shape.Flag or Shape.Alias => "#ece7f6",
        _ => "#f4f6f8",
    };
}
