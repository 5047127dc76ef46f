using System.Text;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Emit;

/// <summary>Gives each block that has a state two hashes of what feeds it, by which an edited program knows it again.</summary>
/// <remarks>
/// One follows the wires back to the nearest names and the other to the nearest numbers, so that renumbering leaves the first as it is
/// and renaming the second. Users store these hashes: the way they are worked out must never change.
/// </remarks>
internal sealed class WiringEmitter
{
    private readonly Dictionary<Block, ulong> _hashes = [];
    private readonly bool _byName;

    private WiringEmitter(bool byName) => _byName = byName;

    public static IEnumerable<string> Describe(Circuit circuit)
    {
        WiringEmitter byName = new(byName: true), byNumber = new(byName: false);
        HashSet<Block> fedBack = [.. circuit.Wires().Select(wire => wire.Source).OfType<Feedback>().Select(feedback => feedback.Block)];
        foreach (Block block in circuit.Blocks.Where(block => block.Function.Logic is null || fedBack.Contains(block)))
        {
            yield return Call(block.Index, byName.HashOf(block), byNumber.HashOf(block));
            long following = block.Settings.Select((setting, index) => setting.Reference is null ? 0 : 1L << index).Sum();
            if (following != 0)
            {
                yield return $"SetFollowing({block.Index.Text()}, {CSharp.Hex((ulong)following)})";
            }
        }

        for (int i = 0; i < circuit.Instances.Count; i++)
        {
            Instance instance = circuit.Instances[i];
            if (instance.VisibleParameters.Any(instance.CanChangeByPath))
            {
                yield return Call(circuit.Blocks.Count + i, byName.HashOf(instance), byNumber.HashOf(instance));
            }
        }

        static string Call(int index, ulong names, ulong numbers) => $"SetWiring({index.Text()}, {CSharp.Hex(names)}, {CSharp.Hex(numbers)})";
    }

    // FNV-1a.
    private static ulong Hash(string text) =>
        Encoding.UTF8.GetBytes(text.ToUpperInvariant()).Aggregate(0xCBF29CE484222325UL, (hash, next) => unchecked((hash ^ next) * 0x100000001B3UL));

    private ulong HashOf(Instance instance)
    {
        List<Wire> wires = [.. instance.Inputs.Select(input => input.Wire)];
        foreach (Block source in UnlabelledSources(wires))
        {
            HashOf(source);
        }

        return Hash(instance.Function + Spell(wires));
    }

    // A chain of blocks may be deeper than the call stack.
    private ulong HashOf(Block first)
    {
        Stack<(Block Block, bool SourcesDone)> pending = new([(first, false)]);
        while (pending.Count > 0)
        {
            (Block block, bool sourcesDone) = pending.Pop();
            if (sourcesDone)
            {
                // Nothing but their settings tells two time switches apart.
                bool unwired = _byName && block.Inputs.All(wire => wire.Source is Constant);
                string settings = unwired ? CSharp.List(block.Settings.Select(setting => setting.Value)) : "";
                _hashes[block] = Hash(block.Function.Name + Spell(block.Inputs) + settings);
            }
            else if (!_hashes.ContainsKey(block))
            {
                _hashes[block] = 0;
                pending.Push((block, true));
                foreach (Block source in UnlabelledSources(block.Inputs))
                {
                    pending.Push((source, false));
                }
            }
        }

        return _hashes[first];
    }

    private IEnumerable<Block> UnlabelledSources(IEnumerable<Wire> wires) =>
        wires.Select(wire => wire.Source).OfType<Block>().Where(source => LabelOf(source) is null);

    private string Spell(IEnumerable<Wire> wires) =>
        string.Concat(wires.Select((wire, pin) => wire.Source == Constant.Open ? "" : $" {pin.Text()}{(wire.Inverted ? '!' : '=')}{Spell(wire.Source)}"));

    private string Spell(Node source) => source switch
    {
        TerminalNode terminal => _byName ? terminal.Label : terminal.Address.ToString(),
        Block block => LabelOf(block) ?? CSharp.Hex(_hashes[block]),
        Feedback feedback => "@" + feedback.Block.Name,
        _ => source.Name ?? "",
    };

    private string? LabelOf(IPart part)
    {
        string? own = !_byName && part.Number is int number ? "B" + number.Text() : part.Name;
        return own is null || part.Parent is null ? own : LabelOf(part.Parent) is { } parent ? $"{parent}.{own}" : null;
    }
}
