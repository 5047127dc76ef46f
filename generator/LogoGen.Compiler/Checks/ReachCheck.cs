using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.Compiler.Checks;

/// <summary>Warns of blocks that have no effect. Of a dead chain it names only the end, since wiring that mends all of it.</summary>
internal static class ReachCheck
{
    public static void Run(Circuit circuit, IReadOnlyList<Block> schedule, DiagnosticBag diagnostics)
    {
        bool[] reached = new bool[circuit.Blocks.Count];
        Mark([
            .. circuit.Terminals.Select(terminal => terminal.Driver?.Source),
            .. circuit.Blocks.Where(block => block.Function.IsSink),
            .. circuit.Mappings.SelectMany(mapping => mapping.Owner is Instance instance ? instance.Outputs : [(Block)mapping.Owner]),
        ]);

        // One block in use is enough for a user-defined function, and what else lies inside it is its author's business.
        IEnumerable<IPart> used = circuit.Blocks.Where(block => reached[block.Index]).Select(block => block.Outermost());
        foreach (Instance instance in used.OfType<Instance>().Distinct().ToList())
        {
            Mark([.. instance.Outputs, .. instance.Inputs.Select(input => input.Wire.Source)]);
        }

        foreach (Block block in schedule.Reverse().Where(block => !reached[block.Index]))
        {
            if (block.IsNamed())
            {
                diagnostics.Report(Problems.ReachesNothing, block.Location, block.Label());
                Mark([block]);
            }
            else if (block.Parent is { } instance && instance.IsNamed() && instance.Outputs.Contains(block))
            {
                diagnostics.Report(Problems.ReachesNothing, instance.Location, instance.Label);
                Mark([.. instance.Outputs, .. instance.Inputs.Select(input => input.Wire.Source)]);
            }
        }

        void Mark(Node?[] roots)
        {
            for (Stack<Node?> pending = new(roots); pending.Count > 0;)
            {
                Node? node = pending.Pop();
                if ((node is Feedback feedback ? feedback.Block : node) is Block block && !reached[block.Index])
                {
                    reached[block.Index] = true;
                    Array.ForEach(block.Inputs, wire => pending.Push(wire.Source));
                    Array.ForEach(block.Settings, setting => pending.Push(setting.Reference?.Source));
                    block.Observed.ForEach(pending.Push);
                }
            }
        }
    }
}
