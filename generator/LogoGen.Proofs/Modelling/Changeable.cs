namespace LogoGen.Proofs;

/// <summary>Something that a proof takes to be as the file has it, although the panel, the network or a driver can change it.</summary>
/// <param name="Label">What the user calls it.</param>
/// <param name="Subject">A setting, a block whose count or formula is mapped, an output that nothing drives, or the address of a fast input.</param>
internal sealed record Changeable(string Label, object Subject)
{
    public static List<Changeable> In(Cone cone)
    {
        Circuit circuit = cone.Program.Circuit;
        IEnumerable<Changeable> outputs = cone.Terminals
            .Where(terminal => terminal is { Driver: null, Address.IsOutput: true })
            .Select(output => new Changeable(output.Label, output));
        IEnumerable<Changeable> fastInputs = cone.Blocks
            .Where(block => block.Function == Counters.Counter)
            .Select(counter => counter.FastInputOn(circuit.Series))
            .OfType<Address>()
            .Select(input => new Changeable(input.ToString(), input));
        return [.. OfParts(circuit, cone.Has).Select(found => found.Changeable).Concat(outputs).Concat(fastInputs).DistinctBy(each => each.Subject)];
    }

    /// <summary>The subjects that the program itself can write through variable memory. No proof may take those from the file.</summary>
    public static HashSet<object> WrittenByProgram(Circuit circuit)
    {
        List<MemoryAddress> written =
        [
            .. circuit.Terminals.Where(terminal => terminal.Address.IsOutput).Select(output => output.Memory).OfType<MemoryAddress>(),
            .. circuit.Blocks.Where(block => block.Function == Arithmetic.IntToFloat).Select(FloatOf),
        ];
        HashSet<IPart> owners = [.. circuit.Mappings
            .Where(mapping => mapping.IsWritable && written.Exists(place => place.Range.Overlaps(mapping.Address.Range)))
            .Select(mapping => mapping.Owner)];
        return owners.Count == 0 ? [] : [.. OfParts(circuit, _ => true).Where(found => owners.Contains(found.Owner)).Select(found => found.Changeable.Subject)];
    }

    /// <summary>The bytes of variable memory that a converter reads or writes, taken to be a double's.</summary>
    public static MemoryAddress FloatOf(Block converter) => new((int)converter["Address"].Value, Bit: 0, Size: sizeof(double));

    private static IEnumerable<Owned> OfParts(Circuit circuit, Func<Block, bool> counts)
    {
        IEnumerable<Owned> ofInstances =
            from instance in circuit.Instances
            from parameter in instance.Parameters
            from target in parameter.Targets
            where counts(target.Block) && (instance.CanChangeByPath(parameter) || target.Setting.IsMappedForWriting)
            select new Owned(instance, new Changeable($"{NameOf(instance, instance.Label)}.{parameter.Name}", target.Setting));
        IEnumerable<Owned> ofBlocks =
            from block in circuit.Blocks.Where(counts)
            from setting in block.Settings
            where !setting.Parameter.IsOperated && (block.CanChangeByPath(setting) || setting.IsMappedForWriting)
            select new Owned(block, new Changeable($"{NameOf(block, block.Label())}.{setting.Parameter.Name}", setting));
        IEnumerable<Owned> inMemory =
            from mapping in circuit.Mappings
            let block = mapping.Owner as Block
            where block is not null && counts(block) && IsMoreThanASetting(mapping)
            select new Owned(block, new Changeable($"{block.Name ?? block.Label()}.{mapping.Value}", block));
        return ofInstances.Concat(ofBlocks).Concat(inMemory);
    }

    private static string NameOf(IPart part, string label) => part.HasLabel() ? part.Path : label;

    private static bool IsMoreThanASetting(Compiler.Circuits.Mapping mapping) => mapping.IsWritable && (mapping.Parameter is null || mapping.Added is not null);

    private sealed record Owned(IPart Owner, Changeable Changeable);
}
