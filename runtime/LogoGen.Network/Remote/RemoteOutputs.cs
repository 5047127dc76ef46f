using LogoGen.CodeGeneration;

namespace LogoGen.Network;

/// <summary>The network outputs that a device may have on, as far as its replies tell. One thread writes, and any may ask.</summary>
internal sealed class RemoteOutputs(ProgramInfo program, RemoteDevice device)
{
    private readonly ulong _written = device.Writes
        .Where(write => write.Local.Area == MemoryArea.NQ)
        .Aggregate(0UL, (mask, write) => mask | (1UL << write.Local.Start));

    private ulong _on;

    public bool MayBeOn => Volatile.Read(ref _on) != 0;

    /// <summary>A write that gets no reply may have arrived all the same.</summary>
    public void Sending(ProcessImage image) => Volatile.Write(ref _on, _on | (image.NQ & _written));

    public void Confirmed(ProcessImage image) => Volatile.Write(ref _on, image.NQ & _written);

    /// <summary>The outputs that may be on, such as "NQ1 Light, NQ4".</summary>
    public override string ToString()
    {
        ulong on = Volatile.Read(ref _on);
        IEnumerable<int> indexes = Enumerable.Range(0, 64).Where(index => ((on >> index) & 1) != 0);
        return string.Join(", ", indexes.Select(index => Describe(program, new(TerminalKind.NQ, index + 1))));
    }

    /// <summary>An output as messages name it: "NQ1 Light".</summary>
    public static string Describe(ProgramInfo program, Terminal output) =>
        program.Find($"{output}")!.Name is var name && name != $"{output}" ? $"{output} {name}" : $"{output}";
}
