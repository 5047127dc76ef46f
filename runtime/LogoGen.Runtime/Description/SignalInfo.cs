using LogoGen.CodeGeneration;

namespace LogoGen;

/// <summary>Describes one value of a program: a terminal, or an output, actual value or parameter of a block.</summary>
/// <remarks>Every value travels as a <see cref="long"/>, which <see cref="Kind"/> explains.</remarks>
public sealed class SignalInfo
{
    private readonly Slot _slot;

    internal SignalInfo(int index, Terminal terminal, string? name, string? summary, bool driven)
    {
        _slot = terminal.IsAnalog
            ? new(name ?? terminal.ToString(), ValueKind.Number, SignalRole.Terminal, short.MinValue, short.MaxValue)
            : new(name ?? terminal.ToString(), ValueKind.Bit, SignalRole.Terminal, 0, 1);
        Index = index;
        Terminal = terminal;
        Summary = summary;
        Role = driven ? SignalRole.DrivenTerminal : SignalRole.Terminal;
        IsWritable = !driven && terminal.Kind != TerminalKind.S;
    }

    internal SignalInfo(int index, BlockInfo block, Slot slot, Cell[] cells, long initialValue, bool writable)
    {
        _slot = slot;
        Index = index;
        Block = block;
        Cells = cells;
        Role = slot.Role;
        InitialValue = initialValue;
        IsWritable = writable;
    }

    /// <summary>The position in <see cref="ProgramInfo.Signals"/>, or -1 for a terminal that the program does not use.</summary>
    public int Index { get; }

    /// <summary>The terminal's name or address, or the value's name within its block, such as <c>T</c>.</summary>
    public string Name => _slot.Name;

    /// <summary>The name that <see cref="ProgramInfo.Find"/> takes, such as <c>Lamp</c> or <c>Warning.T</c>.</summary>
    public string Path => Block is null ? Name : $"{Block.Path}.{Name}";

    /// <summary>The documentation comment of a terminal.</summary>
    public string? Summary { get; }

    /// <summary>The address, if the signal is a terminal.</summary>
    public Terminal? Terminal { get; }

    /// <summary>The block that holds the signal, unless it is a terminal.</summary>
    public BlockInfo? Block { get; }

    /// <summary>The part that the signal plays.</summary>
    public SignalRole Role { get; }

    /// <summary>What the value stands for.</summary>
    public ValueKind Kind => _slot.Kind;

    /// <summary>For a plain or decimal number, the value that stands for 1, such as 100 for a gain; null for any other kind.</summary>
    public int? Scale => NumberText.ScaleOf(Kind);

    /// <summary>The decimals that its block shows a whole number with: with 1, the value 215 stands for 21.5.</summary>
    internal int Decimals { get; set; }

    /// <summary>The lowest value that a write may have.</summary>
    public long Minimum => _slot.Minimum;

    /// <summary>The highest value that a write may have.</summary>
    public long Maximum => _slot.Maximum;

    /// <summary>The only values that a write may have; empty if all from <see cref="Minimum"/> to <see cref="Maximum"/> will do.</summary>
    public IReadOnlyList<long> Values => _slot.Values;

    /// <summary>The names of the values of a <see cref="ValueKind.Choice"/>.</summary>
    public IReadOnlyList<string> Choices => _slot.Choices;

    /// <summary>The value that the program file gives a parameter.</summary>
    public long InitialValue { get; }

    /// <summary>
    /// Whether the signal can be set from outside: a terminal that the program does not drive, or a parameter that is
    /// neither protected nor taken from another block.
    /// </summary>
    public bool IsWritable { get; }

    /// <summary>Where the value lives. A parameter of a user-defined function may set several inner blocks.</summary>
    internal Cell[] Cells { get; } = [];

    /// <summary>Whether it is a parameter that each scan takes from another block.</summary>
    internal bool IsFollowing { get; set; }

    /// <summary>The rules that tie it, or a parameter that it sets, to another parameter.</summary>
    internal ParameterLimit[] Limits { get; set; } = [];

    /// <summary>Whether <paramref name="value"/> lies in the signal's range, and is one of its <see cref="Values"/> if it has any.</summary>
    public bool Accepts(long value) => value >= Minimum && value <= Maximum && IsOffered(value) && (Kind != ValueKind.Date || IsDate(value));

    /// <summary>The <see cref="Path"/>.</summary>
    public override string ToString() => Path;

    /// <summary>The exception that says why <paramref name="value"/> cannot be written.</summary>
    internal Exception Refusal(long value) => IsWritable
        ? new ArgumentOutOfRangeException(nameof(value), $"{Path} must be {this.FormatRange()}, not {this.Format(value)}.")
        : new InvalidOperationException($"{Path} cannot be set: the program drives or protects it.");

    /// <summary>Whether a write to this signal sets a parameter: it is that one, or a port that stands for it.</summary>
    internal bool Sets(SignalInfo parameter) => Cells.AsSpan().Contains(parameter.Cells[0]);

    private static bool IsDate(long digits)
    {
        int year = (int)(digits / 10000), month = (int)(digits / 100 % 100), day = (int)(digits % 100);
        return year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
    }

    // An enumerator would be allocated on the scan thread.
    private bool IsOffered(long value)
    {
        for (int i = 0; i < Values.Count; i++)
        {
            if (Values[i] == value)
            {
                return true;
            }
        }

        return Values.Count == 0;
    }
}
