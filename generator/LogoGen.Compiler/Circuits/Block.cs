using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Circuits;

/// <summary>What blocks and uses of user-defined functions share.</summary>
internal interface IPart
{
    string? Name { get; }

    int? Number { get; }

    string? Summary { get; }

    /// <summary>Unique in the circuit: the name, else the number, after the path of its <see cref="Parent"/>.</summary>
    string Path { get; }

    /// <summary>The use of a user-defined function that it sits in.</summary>
    Instance? Parent { get; }

    Location Location { get; }
}

internal sealed class Block(Function function, string path, Instance? parent) : Node, IPart
{
    /// <summary>Set again once for a wire that turns out to be analog.</summary>
    public Function Function { get; set; } = function;

    public string Path { get; } = path;

    public Instance? Parent { get; } = parent;

    public int? Number { get; init; }

    /// <summary>The position in <see cref="Circuit.Blocks"/>.</summary>
    public int Index { get; set; }

    /// <summary>The position among the blocks of its function.</summary>
    public int IndexInFunction { get; set; }

    /// <summary>For the wire that is a flag of a user-defined function, the type that its address promises.</summary>
    public SignalType? FlagType { get; init; }

    /// <summary>The expression that it comes from.</summary>
    public Location Expression { get; set; }

    /// <summary>One wire for each pin of the function.</summary>
    public Wire[] Inputs { get; } = [.. Enumerable.Repeat(Wire.Open, function.Pins.Count)];

    /// <summary>One setting for each parameter of the function.</summary>
    public Setting[] Settings { get; } = [.. function.Parameters.Select(parameter => new Setting(parameter))];

    /// <summary>Other parts whose values it shows or records. They do not order the scan, but count as reaching it.</summary>
    public List<Node> Observed { get; } = [];

    /// <summary>How a Math block combines its operands.</summary>
    public Formula? Formula { get; set; }

    /// <summary>What a message shows, for each character set that it has a text in.</summary>
    public List<MessageText> Texts { get; } = [];

    /// <summary>What a data log records.</summary>
    public List<Probe> Columns { get; } = [];

    public bool IsRetentive { get; set; } = function.Retentivity == Retentivity.Always;

    public bool IsProtected { get; set; }

    /// <summary>Whether it is the amplifier that a parameter needs to follow an analog terminal, and so is not written anywhere.</summary>
    public bool IsImplied { get; init; }

    /// <summary>Whether an error left its function unknown.</summary>
    public bool IsBroken { get; init; }

    /// <summary>Where it counts in the program's own file.</summary>
    public Location Site => Parent?.Site ?? Location;

    public IEnumerable<Reference> References => Settings.Select(setting => setting.Reference).OfType<Reference>();

    /// <summary>The ticks that one count of its running time stands for: the step of the first time that it is given.</summary>
    public long TimeBase =>
        Array.Find(Settings, setting => setting is { Parameter.Quantity: ValueKind.Time, Location: not null })?.TimeBase ?? TimeBases.Hundredth;

    public Setting this[string parameter] => Settings[Function.IndexOfParameter(parameter)];

    /// <summary>Whether anything about it can be changed in RUN through the block itself.</summary>
    public bool IsAdjustable => this.IsNamed() && !IsProtected;

    /// <summary>Whether a setting can be changed in RUN through the block itself.</summary>
    public bool CanChange(Setting setting) => IsAdjustable && setting.IsAdjustable;

    /// <summary>The same by its path, as the panel does it. That also reaches a named block inside a named use of a function.</summary>
    public bool CanChangeByPath(Setting setting) => setting.IsAdjustable && !IsProtected && this.HasLabel() && (Parent?.Exposes(setting) ?? true);

    /// <summary>The fast input that is wired straight to its counting pin, if one is.</summary>
    public Address? FastInputOn(Series series) => Inputs
        .Where((wire, pin) => Function.Pins[pin].IsFast && !wire.Inverted)
        .Select(wire => (wire.Source as TerminalNode)?.Address)
        .FirstOrDefault(address => address is { } input && SeriesLimits.IsFastInput(series, input));
}

internal static class PartExtensions
{
    /// <summary>Whether C# and the tools reach it by a name or number of its own.</summary>
    public static bool IsNamed(this IPart part) => part.Parent is null && part.HasLabel();

    /// <summary>Whether its statement gives it a name or a number.</summary>
    public static bool HasLabel(this IPart part) => part.Name is not null || part.Number is not null;

    /// <summary>The part of the program itself that it is, or sits in.</summary>
    public static IPart Outermost(this IPart part) => part.Parent?.Outermost() ?? part;

    /// <summary>How a message calls it: <c>B2</c>, else its name, else its function.</summary>
    public static string Label(this Block block) =>
        (block.Parent is { } parent ? $"{parent.Label}." : "") + (block.Number is int number ? "B" + number.Text() : block.Name ?? block.Function.Name);
}
