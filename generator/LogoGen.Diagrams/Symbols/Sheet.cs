using LogoGen.Compiler.Circuits;

namespace LogoGen.Diagrams.Symbols;

/// <summary>What one drawing shows: a program, or the inside of one use of a user-defined function.</summary>
internal sealed record Sheet(Circuit Circuit, Instance? Inside = null)
{
    /// <summary>Whether it has every pin that could be wired, for the editor.</summary>
    public bool ShowsOpenPins { get; init; }

    public string Title => Inside is null ? Circuit.Name : $"{Circuit.Name} · {Inside.Path}";

    public IEnumerable<Block> Blocks => Circuit.Blocks.Where(block => block.Parent == Inside);

    public IEnumerable<Instance> Instances => Circuit.Instances.Where(instance => instance.Parent == Inside);
}
