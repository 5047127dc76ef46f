#if COMPILER
namespace LogoGen.Compiler;
#else
namespace LogoGen;
#endif

/// <summary>How many terminals of each kind a series has.</summary>
internal static class TerminalCounts
{
    // One row for each TerminalKind, one column for each series.
    private static readonly int[][] Counts =
    [
        /* I   */ [24, 24, 24, 24, 24, 64],
        /* AI  */ [8, 8, 8, 8, 8, 64],
        /* Q   */ [16, 16, 16, 16, 20, 64],
        /* AQ  */ [2, 2, 2, 2, 8, 64],
        /* M   */ [24, 24, 27, 27, 64, 64],
        /* AM  */ [6, 6, 6, 16, 64, 64],
        /* X   */ [16, 16, 16, 64, 64, 64],
        /* NI  */ [0, 0, 0, 64, 64, 64],
        /* NAI */ [0, 0, 0, 32, 32, 64],
        /* NQ  */ [0, 0, 0, 64, 64, 64],
        /* NAQ */ [0, 0, 0, 16, 16, 64],
        /* S   */ [8, 8, 8, 32, 32, 64],
        /* C   */ [4, 4, 4, 4, 4, 64],
        /* F   */ [0, 0, 4, 4, 4, 64],
    ];

    public static int Of(Series series, TerminalKind kind) => Counts[(int)kind][(int)series];
}
