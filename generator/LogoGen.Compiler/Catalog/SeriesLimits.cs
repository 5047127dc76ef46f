namespace LogoGen.Compiler.Catalog;

/// <summary>What one series can hold.</summary>
internal sealed record SeriesLimits(int Bytes, int Blocks, int RetentiveBytes)
{
    public const int MaxTerminalNumber = 64;

    /// <summary>Siemens gives 0BA7 both 8400 bytes at its own costs and this many at those of 0BA8.</summary>
    public const int CautiousBytesOf0BA7 = 8000;

    private static readonly SeriesLimits[] BySeries =
    [
        new(2000, 130, 60),
        new(2000, 130, 60),
        new(3800, 200, 250),
        new(8400, 400, 250),
        new(8500, 400, 250),
        new(int.MaxValue, int.MaxValue, int.MaxValue),
    ];

    public static SeriesLimits Of(Series series) => BySeries[(int)series];

    public static int TerminalCount(Series series, TerminalKind kind) => TerminalCounts.Of(series, kind);

    /// <summary>As <see cref="TerminalCount"/>, but where no source gives the figure of 0BA6 or 0BA7, it may be that of 0BA8.</summary>
    public static int PossibleTerminalCount(Series series, TerminalKind kind) => TerminalCount(
        series is Series.Logo0BA6 or Series.Logo0BA7 && kind is not (TerminalKind.AQ or TerminalKind.M or TerminalKind.AM)
            ? Series.Logo0BA8
            : series,
        kind);

    /// <summary>Whether an amplifier's output reaches -32768. The 0BA8 manual stops it at -32767.</summary>
    public static bool AmplifierFillsWord(Series series) => series <= Series.Logo0BA5;

    /// <summary>Whether an input can count pulses faster than the scan.</summary>
    public static bool IsFastInput(Series series, Address address) =>
        address is { Kind: TerminalKind.I, Number: <= 6 } && address.Number >= (series <= Series.Logo0BA5 ? 5 : 3);
}
