using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Circuits;

/// <summary>One use of a user-defined function. Its blocks are in the circuit, with this as their parent.</summary>
internal sealed class Instance(string function, string path, Instance? parent) : Element, IPart
{
    public string Function { get; } = function;

    public string Path { get; } = path;

    public Instance? Parent { get; } = parent;

    public int? Number { get; init; }

    public bool IsProtected { get; set; }

    /// <summary>What is wired to each input. The inner blocks are wired to the same sources directly.</summary>
    public List<InstanceInput> Inputs { get; } = [];

    /// <summary>One named wire for each output.</summary>
    public List<Block> Outputs { get; } = [];

    public List<InstanceParameter> Parameters { get; } = [];

    public Location Site => Parent?.Site ?? Location;

    public string Label => (Parent is null ? "" : $"{Parent.Label}.") + (Number is int number ? "B" + number.Text() : Name ?? Function);

    /// <summary>The parameters that stand for settings of one kind, and so have one value to show.</summary>
    public IEnumerable<InstanceParameter> VisibleParameters => Parameters.Where(parameter =>
        parameter.Targets.Select(target => (target.Setting.Parameter.Quantity, target.Setting.Parameter.EnumName)).Distinct().Count() == 1);

    public bool CanChange(InstanceParameter parameter) => Parent is null && CanChangeByPath(parameter);

    /// <summary>As <see cref="Block.CanChangeByPath"/>, for a parameter of this use.</summary>
    public bool CanChangeByPath(InstanceParameter parameter) =>
        !IsProtected && this.HasLabel() && parameter.Targets.TrueForAll(target =>
            !target.Block.IsProtected && target.Setting.IsAdjustable && (Parent?.Exposes(target.Setting) ?? true));

    /// <summary>
    /// Whether a path reaches a setting inside this use. One that a parameter of the function stands for is changed through that,
    /// so that the two cannot differ.
    /// </summary>
    public bool Exposes(Setting setting) =>
        !IsProtected && this.HasLabel() && (Parent?.Exposes(setting) ?? true)
        && !Parameters.Exists(parameter => parameter.Targets.Exists(target => target.Setting == setting));
}

/// <summary>An input of one use of a user-defined function, and what the caller wires to it.</summary>
internal sealed class InstanceInput(Wire wire) : Element
{
    public Wire Wire { get; } = wire;
}

/// <summary>A parameter of a user-defined function, and the settings inside that take its value.</summary>
internal sealed class InstanceParameter(string name)
{
    public string Name { get; } = name;

    public List<(Block Block, Setting Setting)> Targets { get; } = [];
}
