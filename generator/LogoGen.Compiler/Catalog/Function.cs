using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Catalog;

/// <summary>All that the compiler, the tools and the block reference know about one kind of block.</summary>
/// <param name="name">Its name in a program.</param>
/// <param name="title">Its name in the manuals.</param>
/// <param name="section">Its section in the 0BA8 manual.</param>
/// <param name="summary">What it does.</param>
internal sealed class Function(string name, string title, string section, string summary)
{
    public string Name { get; } = name;

    /// <summary>The name of its struct in the runtime.</summary>
    public string StructName { get; init; } = name;

    public string Title { get; } = title;

    public string Section { get; } = section;

    public string Summary { get; } = summary;

    public IReadOnlyList<Pin> Pins { get; init; } = [];

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>How many of the first parameters are set by a formula, and not by name.</summary>
    public int Operands { get; init; }

    public IReadOnlyList<Clause> Clauses { get; init; } = [];

    public ActualValue Output { get; init; } = ActualValue.Q;

    public IReadOnlyList<ActualValue> ActualValues { get; init; } = [];

    /// <summary>Set for a timer that has a remaining time.</summary>
    public TimerPhases? Phases { get; init; }

    /// <summary>One cost for each series from 0BA4 to 0BA8, null where the series lacks the function.</summary>
    public IReadOnlyList<Cost?> Costs { get; init; } = [];

    public Retentivity Retentivity { get; init; }

    /// <summary>Whether its retentive bytes are charged even while it is not retentive.</summary>
    public bool ReservesRetentiveMemory { get; init; }

    /// <summary>Set for a function without memory, which becomes a C# expression instead of a call.</summary>
    public Logic? Logic { get; init; }

    /// <summary>Set for a function that is a single primitive on its first pin. An optimized scan runs four of those at once.</summary>
    public Primitive? Primitive { get => TimerRule is null ? field : Catalog.Primitive.Timer; init; }

    /// <summary>Set for a timer that is one delay under this rule, as long as its other pins are low.</summary>
    public TimerRule? TimerRule { get; init; }

    /// <summary>Whether the struct has a second Scan method, on masks, that the first one calls. It takes R inverted.</summary>
    public bool TakesMasks { get; init; }

    /// <summary>Whether a block whose idle time has no end does not even count time, so that it needs no scan until an input changes.</summary>
    public bool Rests { get => field || Needs == Needs.None; init; }

    /// <summary>What the struct's Scan method takes after the pins.</summary>
    public Needs Needs { get; init; }

    /// <summary>Whether the block has an effect even if its output is not wired.</summary>
    public bool IsSink { get; init; }

    /// <summary>Whether it only names a signal. A wire is no block of the device and costs nothing.</summary>
    public bool IsWire => Logic == Catalog.Logic.Wire;

    public SignalType Type => Output.Quantity == ValueKind.Bit ? SignalType.Digital : SignalType.Analog;

    /// <summary>The output, then the other actual values.</summary>
    public IEnumerable<ActualValue> Values => ActualValues.Prepend(Output);

    /// <summary>The value that a parameter follows when it names just the block.</summary>
    public ActualValue? ReferenceValue
    {
        get => field ?? Values.FirstOrDefault(value => value.ReferenceSince is not null);
        init;
    }

    public Series Since => (Series)Costs.TakeWhile(cost => cost is null).Count();

    public Cost CostOn(Series series) => Costs.Count == 0 ? default : Costs[Math.Min((int)series, Costs.Count - 1)] ?? default;

    /// <summary>Whether Decimals applies to one of its whole numbers. It does to all that are in the unit of the scaled input.</summary>
    public bool HasDecimals(string value) => IndexOfParameter("Decimals") >= 0
        && (Name, value) is not ((_, "Offset" or "Decimals" or "Error") or ("PIController", "AQ" or "Mq") or ("Ramp", "AQ") or ("Pwm", "Min" or "Max"));

    /// <summary>What a call can give: the pins, the clauses, then the parameters that no formula sets.</summary>
    public List<string> ArgumentNames() =>
    [
        .. Pins.Select(pin => pin.Name),
        .. Clauses.Select(clause => clause.Name),
        .. Parameters.Skip(Operands).Select(parameter => parameter.Name),
    ];

    public int IndexOfPin(string name) => IndexOf(Pins, name, pin => pin.Name);

    public int IndexOfParameter(string name) => IndexOf(Parameters, name, parameter => parameter.Name);

    private static int IndexOf<T>(IReadOnlyList<T> items, string name, Func<T, string> nameOf)
    {
        int index = items.Count - 1;
        while (index >= 0 && !nameOf(items[index]).Is(name))
        {
            index--;
        }

        return index;
    }
}

internal enum Retentivity
{
    Never,
    Optional,
    Always,
}

internal enum Logic
{
    And,
    Nand,
    Or,
    Nor,
    Xor,
    Not,
    Wire,
}

/// <summary>A part that blocks are built from. The struct of a block that is nothing else has the runtime's interface for it.</summary>
internal enum Primitive
{
    Timer,
    Scale,
    Trigger,
}

[Flags]
internal enum Needs
{
    None = 0,

    /// <summary>The elapsed ticks.</summary>
    Elapsed = 1,

    /// <summary>The runtime's ScanContext.</summary>
    Context = 2,

    /// <summary>The context, with the local time in it.</summary>
    Clock = 4 | Context,
}

/// <summary>Program bytes, and the retentive bytes that are charged while the block is retentive.</summary>
internal readonly record struct Cost(int Bytes, int RetentiveBytes)
{
    public static implicit operator Cost(int bytes) => new(bytes, 0);

    public static implicit operator Cost((int Bytes, int RetentiveBytes) cost) => new(cost.Bytes, cost.RetentiveBytes);
}
