using System.Globalization;
using static LogoGen.Gpio.Uapi;

namespace LogoGen.Gpio;

/// <summary>How the kernel has set up one line of a chip.</summary>
internal readonly record struct LineSetup(int Offset, LineFlags Flags)
{
    public static LineSetup Of(Line line, int offset) => new(offset, line.IsOutput ? LineFlags.Output : LineFlags.Input | PullOf(line) | EdgeOf(line));

    private static LineFlags PullOf(Line line) => line.Pull switch
    {
        Pull.Up => LineFlags.PullUp,
        Pull.Down => LineFlags.PullDown,
        Pull.None => LineFlags.NoPull,
        _ => 0,
    };

    private static LineFlags EdgeOf(Line line) => line switch
    {
        { CountsEdges: false } => 0,
        { ActiveLow: true } => LineFlags.FallingEdge,
        _ => LineFlags.RisingEdge,
    };
}

/// <summary>The lines behind one open file. The kernel frees them only all together, so they go from process to process as a whole.</summary>
internal sealed record LineSet(string ChipPath, List<LineSetup> Lines)
{
    private const string Kind = "gpio";

    /// <summary>The name of the shared file, which says all that the next process must know: "gpio /dev/gpiochip0 5:260 17:8".</summary>
    public string Name => $"{Kind} {ChipPath} {string.Join(' ', Lines.Select(line => $"{line.Offset}:{(ulong)line.Flags}"))}";

    /// <summary>The sets among some shared files.</summary>
    public static List<LineSet> Among(IEnumerable<string> files) =>
    [
        .. files.Select(name => name.Split(' ')).Where(words => words[0] == Kind).Select(words => new LineSet(words[1], [.. words.Skip(2).Select(Parse)])),
    ];

    /// <summary>How a line is set up here; null if it is not in this set.</summary>
    public LineSetup? Find(ChipPlace place) =>
        place.Chip.Path == ChipPath && Lines.FindIndex(line => line.Offset == place.Offset) is >= 0 and int index ? Lines[index] : null;

    private static LineSetup Parse(string word)
    {
        string[] parts = word.Split(':');
        return new(int.Parse(parts[0], CultureInfo.InvariantCulture), (LineFlags)ulong.Parse(parts[1], CultureInfo.InvariantCulture));
    }
}
