using LogoGen.Blocks;

namespace LogoGen;

/// <summary>A block that has a state.</summary>
/// <param name="Identity">How another program knows it again.</param>
/// <param name="Length">The bytes of its whole state.</param>
/// <param name="Parameters">Its parameters.</param>
internal sealed record BlockOutline(BlockIdentity Identity, int Length, List<ParameterOutline> Parameters);

/// <summary>What a program says about a parameter. Where two programs say the same, its present value goes from one to the other.</summary>
internal sealed record ParameterOutline(string Name, long Default, bool IsWritable, bool IsFollowing);

/// <param name="Terminal">The address.</param>
/// <param name="Name">The program's name for it; empty if it has none.</param>
/// <param name="IsSupplied">Whether each scan sets it.</param>
internal sealed record TerminalOutline(Terminal Terminal, string Name, bool IsSupplied);

/// <summary>All that another program must know of one to read its <see cref="LiveState"/>.</summary>
/// <param name="Name">The program's name.</param>
/// <param name="Blocks">The blocks that <see cref="BlocksOf"/> lists.</param>
/// <param name="Terminals">The terminals in use.</param>
/// <param name="OutputBits">The bits of variable memory that show network outputs, counted from V0.0.</param>
internal sealed record ProgramOutline(string Name, List<BlockOutline> Blocks, List<TerminalOutline> Terminals, List<int> OutputBits)
{
    /// <summary>Takes the parameters as they are now for the program's own, so call it before any state is restored.</summary>
    public static ProgramOutline Of(LogoProgram program)
    {
        ProgramInfo info = program.Info;
        Dictionary<string, BlockInfo> instances = BlockIdentity.InstancesOf(info);

        // A parameter inside a user-defined function is set through a port.
        HashSet<CodeGeneration.Cell> writable = [];
        info.SignalList.FindAll(signal => signal.IsWritable).ForEach(signal => writable.UnionWith(signal.Cells));

        List<SignalInfo> terminals = info.SignalList.FindAll(signal => signal.Terminal is not null);
        List<TerminalLink> outputs = info.TerminalLinks.FindAll(link => link.Terminal.Kind == TerminalKind.NQ);
        return new(info.Name, BlocksOf(info).ConvertAll(OfBlock), terminals.ConvertAll(OfTerminal), outputs.ConvertAll(link => (8 * link.Address) + link.Bit));

        BlockOutline OfBlock(BlockInfo block)
        {
            StateCarrier carrier = StateCarrier.Measuring();
            program.Carry(block, ref carrier);
            return new BlockOutline(BlockIdentity.Of(block, instances), carrier.Length, ParametersOf(block).ConvertAll(OfParameter));
        }

        ParameterOutline OfParameter(SignalInfo signal) => new(signal.Name, program.Read(signal), writable.Contains(signal.Cells[0]), signal.IsFollowing);

        TerminalOutline OfTerminal(SignalInfo signal)
        {
            Terminal terminal = signal.Terminal!.Value;
            bool isLoaded = info.TerminalLinks.Exists(link => link.IsInput && link.Terminal == terminal)
                || info.DiagnosticInputs.Exists(input => input.Input == terminal);
            return new TerminalOutline(terminal, signal.Name == terminal.ToString() ? "" : signal.Name, signal.Role == SignalRole.DrivenTerminal || isLoaded);
        }
    }

    public static List<BlockInfo> BlocksOf(ProgramInfo info) => info.BlockList.FindAll(block => block is { Bank: >= 0, HasState: true });

    public static List<SignalInfo> ParametersOf(BlockInfo block) => [.. Array.FindAll(block.SignalArray, signal => signal.Role == SignalRole.Parameter)];

    /// <summary>The number of the S bits that a block shifts; 0 if it has none.</summary>
    public static int RegisterOf(BlockOutline block) => block.Identity.IsOfFunction(nameof(ShiftRegister))
        ? (int)block.Parameters.Find(parameter => parameter.Name == nameof(ShiftRegister.Register))!.Default
        : 0;

    public static ProgramOutline Read(BinaryReader reader)
    {
        return new(reader.ReadString(), reader.ReadList(ReadBlock), reader.ReadList(ReadTerminal), reader.ReadList(reader.ReadInt32));

        BlockOutline ReadBlock() => new(StateFormat.ReadIdentity(reader), reader.ReadInt32(), reader.ReadList(ReadParameter));

        ParameterOutline ReadParameter() => new(reader.ReadString(), reader.ReadInt64(), reader.ReadBoolean(), reader.ReadBoolean());

        TerminalOutline ReadTerminal() => new(reader.ReadTerminal(), reader.ReadString(), reader.ReadBoolean());
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Name);
        writer.WriteList(Blocks, WriteBlock);
        writer.WriteList(Terminals, WriteTerminal);
        writer.WriteList(OutputBits, writer.Write);

        void WriteBlock(BlockOutline block)
        {
            StateFormat.WriteIdentity(writer, block.Identity);
            writer.Write(block.Length);
            writer.WriteList(block.Parameters, WriteParameter);
        }

        void WriteParameter(ParameterOutline parameter)
        {
            writer.Write(parameter.Name);
            writer.Write(parameter.Default);
            writer.Write(parameter.IsWritable);
            writer.Write(parameter.IsFollowing);
        }

        void WriteTerminal(TerminalOutline terminal)
        {
            writer.Write(terminal.Terminal);
            writer.Write(terminal.Name);
            writer.Write(terminal.IsSupplied);
        }
    }
}
