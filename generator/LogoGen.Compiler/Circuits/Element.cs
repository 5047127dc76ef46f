using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Circuits;

/// <summary>A part of a circuit.</summary>
internal abstract class Element
{
    public string? Name { get; set; }

    public string? Summary { get; set; }

    /// <summary>The head of its statement, else the expression that makes it.</summary>
    public Location Location { get; set; }
}

/// <summary>What a wire can start at.</summary>
internal abstract class Node : Element;

internal sealed class Constant : Node
{
    private Constant(string name) => Name = name;

    public static Constant High { get; } = new("hi");

    public static Constant Low { get; } = new("lo");

    public static Constant Open { get; } = new("x");

    /// <summary>The source of a wire that had an error. It fits every pin, so the error is reported once.</summary>
    public static Constant Error { get; } = new("?");
}

/// <summary>A block's output as it was after the previous scan: how a user-defined function reads its own output.</summary>
internal sealed class Feedback(Block block) : Node
{
    public Block Block { get; } = block;
}

internal readonly record struct Wire(Node Source, bool Inverted, Location Location)
{
    public static Wire Open { get; } = new(Constant.Open, false, default);

    public static Wire Error { get; } = new(Constant.Error, false, default);

    /// <summary>The input of a user-defined function that it comes in through. Only a drawing of the function's inside needs that.</summary>
    public InstanceInput? Through { get; init; }

    /// <summary>Whether it is open because the text says nothing of it, not even <c>x</c>.</summary>
    public bool IsLeftOut => Source == Constant.Open && Location.File is null;

    /// <summary>The level of a wire that starts at a constant, on a pin that reads <paramref name="openValue"/> while open.</summary>
    public bool? ConstantLevel(bool openValue) => Source is Constant ? (Source == Constant.High || (Source == Constant.Open && openValue)) ^ Inverted : null;
}
