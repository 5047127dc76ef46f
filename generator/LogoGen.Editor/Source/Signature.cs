using LogoGen.Compiler.Binding.Naming;

namespace LogoGen.Editor.Source;

/// <summary>The arguments that a function takes.</summary>
/// <param name="Names">The pins, then everything else, in the order in which they are usually written.</param>
/// <param name="Pins">How many are pins.</param>
/// <param name="PlainPins">How many of the first pins are clear without their names.</param>
internal sealed record Signature(List<string> Names, int Pins, int PlainPins)
{
    public static Signature Of(Function function) => new(
        function.ArgumentNames(),
        function.Pins.Count,
        Gates.All.Contains(function) ? function.Pins.Count : function.Pins is [{ Need: PinNeed.Required }, ..] ? 1 : 0);

    public static Signature Of(Definition definition) =>
        new([.. definition.Inputs.Concat(definition.Parameters).Select(port => port.Name.Value)], definition.Inputs.Count(), PlainPins: 0);

    public int IndexOf(string name) => Names.FindIndex(name.Is);
}
