using System.Runtime.InteropServices;

namespace LogoGen;

/// <summary>The state of a program between two scans, in a form that another program can take from. Both sides make room beforehand.</summary>
/// <remarks>Blocks travel as the bytes of their structs, so a change to the fields of any block needs a new version of the hand-over.</remarks>
internal sealed class LiveState
{
    private Scalars _scalars;

    /// <param name="outline">The program that the state is of.</param>
    /// <param name="retainedLength">Its <see cref="LogoProgram.RetainedLength"/>.</param>
    public LiveState(ProgramOutline outline, int retainedLength)
    {
        Blocks = [.. outline.Blocks.ConvertAll(block => new byte[block.Length])];
        Parameters = [.. outline.Blocks.ConvertAll(block => new long[block.Parameters.Count])];
        Retained = new long[retainedLength];
    }

    public bool IsStarting => _scalars.IsStarting;

    public long RunningTime => _scalars.RunningTime;

    public ulong RandomState => _scalars.RandomState;

    public ProcessImage Image { get; } = new();

    /// <summary>For each block of the outline.</summary>
    public byte[][] Blocks { get; }

    /// <summary>For each block of the outline.</summary>
    public long[][] Parameters { get; }

    /// <summary>What <see cref="LogoProgram.SaveRetained"/> writes, for the blocks that the other program drops.</summary>
    public long[] Retained { get; }

    /// <param name="program">The program of the outline.</param>
    /// <param name="blocks">Its <see cref="ProgramOutline.BlocksOf"/>.</param>
    public void Take(LogoProgram program, List<BlockInfo> blocks)
    {
        // A network output may just have written a mapped parameter.
        program.ExchangeMemory();
        _scalars = new Scalars(program.IsStarting, program.State.Context.RunningTime, program.State.Context.RandomState);
        Image.CopyFrom(program.Image);
        program.SaveRetained(Retained);
        for (int index = 0; index < blocks.Count; index++)
        {
            StateCarrier carrier = StateCarrier.SavingTo(Blocks[index]);
            program.Carry(blocks[index], ref carrier);
            int next = 0;
            foreach (SignalInfo signal in blocks[index].SignalArray)
            {
                if (signal.Role == SignalRole.Parameter)
                {
                    Parameters[index][next++] = program.Read(signal);
                }
            }
        }
    }

    public void Write(Stream stream) => ForEachPart(part => stream.Write(part));

    public void Read(Stream stream) => ForEachPart(stream.ReadExactly);

    private void ForEachPart(Action<Span<byte>> carry)
    {
        carry(MemoryMarshal.AsBytes(new Span<Scalars>(ref _scalars)));
        carry(Image.Bytes);
        carry(MemoryMarshal.AsBytes(Retained.AsSpan()));
        for (int index = 0; index < Blocks.Length; index++)
        {
            carry(Blocks[index]);
            carry(MemoryMarshal.AsBytes(Parameters[index].AsSpan()));
        }
    }

    private readonly record struct Scalars(bool IsStarting, long RunningTime, ulong RandomState);
}
