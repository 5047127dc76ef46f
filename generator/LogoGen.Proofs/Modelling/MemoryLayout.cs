namespace LogoGen.Proofs;

/// <summary>The model has no variable memory. This tells when the blocks of two programs that read it get the same from it all the same.</summary>
internal static class MemoryLayout
{
    /// <summary>Two programs with the same text here have the same memory, as long as their outputs and their <see cref="FloatsOf"/> agree.</summary>
    public static string Of(Compilation program)
    {
        Circuit circuit = program.Circuit;
        bool readsMappings = circuit.Blocks
            .Where(block => block.Function == Arithmetic.FloatToInt)
            .Any(block => circuit.Mappings.Exists(mapping => mapping.Address.Range.Overlaps(Changeable.FloatOf(block).Range)));
        return string.Join(';', (string[])
        [
            readsMappings ? program.Tree.File.Text : "",
            .. circuit.Terminals.Where(terminal => terminal.Memory is not null).Select(terminal => $"{terminal.Address} {terminal.Memory}"),
            .. circuit.Mappings.Select(mapping => $"{mapping.Owner.Path}.{mapping.Value} {mapping.Address} {mapping.Step}"),
            .. FloatWritersOf(circuit).Select(block => $"{block["Type"].Value} {block["Address"].Value} {block["Resolution"].Value}"),
        ]);
    }

    /// <summary>The numbers that a program writes to variable memory as floats, if it may read them back.</summary>
    public static List<SignalTerm> FloatsOf(Circuit circuit) =>
        circuit.Blocks.Exists(block => block.Function == Arithmetic.FloatToInt) || Changeable.WrittenByProgram(circuit).Count > 0
            ? [.. FloatWritersOf(circuit).Select(block => new SignalTerm(block, "EAQ", $"{block.Label()}.EAQ", Compiler.ValueKind.Number))]
            : [];

    private static IEnumerable<Block> FloatWritersOf(Circuit circuit) => circuit.Blocks.Where(block => block.Function == Arithmetic.IntToFloat);
}
