namespace LogoGen;

/// <summary>What a program retains, as one row of numbers: the mode, the states of the retentive blocks, then the parameters.</summary>
internal sealed class RetainedValues
{
    private readonly LogoProgram _program;
    private readonly int _stateLength;
    private readonly List<SignalInfo> _parameters = [];
    private readonly StoredState _stored;

    /// <summary>Takes the program's parameters as they are now for its defaults, so a value set in C# counts like one in the file.</summary>
    public RetainedValues(LogoProgram program)
    {
        _program = program;
        _stateLength = program.RetainedLength;
        _stored = new StoredState(program.Info.Name, []);
        Dictionary<string, BlockInfo> instances = BlockIdentity.InstancesOf(program.Info);
        List<Pace> paces = [Pace.Switching];
        foreach (BlockInfo block in program.Info.BlockList)
        {
            List<SignalInfo> parameters = [.. Array.FindAll(block.SignalArray, IsRetainedParameter)];
            long[] state = new long[program.State.Blocks.RetainedLengthOf(block)];
            if (state.Length + parameters.Count > 0)
            {
                BlockIdentity identity = BlockIdentity.Of(block, instances);
                Blocks.Add(new RetainedBlock(block, identity, paces.Count - 1, state.Length, parameters));
                _stored.Blocks.Add(
                    new StoredBlock(identity, state, parameters.ConvertAll(signal => new StoredParameter(signal.Name, program.Read(signal)))));
                _parameters.AddRange(parameters);
            }

            for (int position = 0; position < state.Length; position++)
            {
                paces.Add(RunningTimes.PaceOf(block.Function, position));
            }
        }

        Paces = [.. paces, .. new Pace[_parameters.Count]];
    }

    public List<RetainedBlock> Blocks { get; } = [];

    /// <summary>One for each number of the row.</summary>
    public Pace[] Paces { get; }

    /// <summary>Has <see cref="Describe"/> carry the blocks of earlier programs along.</summary>
    public void Keep(List<StoredBlock> blocks) => _stored.Kept = blocks;

    /// <summary>Reads the row from the program, on the scan thread, without allocating.</summary>
    public void Capture(Span<long> row, ControllerMode mode)
    {
        row[0] = (long)mode;
        _program.SaveRetained(row.Slice(1, _stateLength));
        for (int i = 0; i < _parameters.Count; i++)
        {
            row[1 + _stateLength + i] = _program.Read(_parameters[i]);
        }
    }

    /// <summary>The row with the names that go into the file. The result is the same object each time.</summary>
    public StoredState Describe(ReadOnlySpan<long> row) => Fill(_stored, row);

    /// <summary>The program's present state in an object of its own, on the scan thread.</summary>
    public StoredState Copy(ControllerMode mode)
    {
        long[] row = new long[Paces.Length];
        Capture(row, mode);
        List<StoredBlock> blocks = _stored.Blocks.ConvertAll(block =>
            new StoredBlock(block.Identity, new long[block.State.Length], block.Parameters.ConvertAll(parameter => parameter with { })));
        return Fill(_stored with { Blocks = blocks }, row);
    }

    private StoredState Fill(StoredState stored, ReadOnlySpan<long> row)
    {
        stored.Mode = (ControllerMode)row[0];
        int nextState = 1, nextParameter = 1 + _stateLength;
        foreach (StoredBlock block in stored.Blocks)
        {
            row.Slice(nextState, block.State.Length).CopyTo(block.State);
            nextState += block.State.Length;
            foreach (StoredParameter parameter in block.Parameters)
            {
                parameter.Value = row[nextParameter++];
            }
        }

        return stored;
    }

    // A softkey's switch is set like a parameter but is state: only a retentive softkey keeps it, or a pushbutton would fire again.
    private bool IsRetainedParameter(SignalInfo signal) => signal is { Role: SignalRole.Parameter, IsWritable: true } && !IsSoftkeySwitch(signal);

    private bool IsSoftkeySwitch(SignalInfo signal) => signal.Block!.Bank >= 0
        ? signal is { Block.Function: "Softkey", Name: "Switch" }
        : _program.Info.SignalList.Exists(inner =>
            inner.Block is { Bank: >= 0 } && IsSoftkeySwitch(inner) && Array.IndexOf(signal.Cells, inner.Cells[0]) >= 0);
}

/// <param name="Info">The block.</param>
/// <param name="Identity">How a stored state names it.</param>
/// <param name="Offset">Where its share of <see cref="LogoProgram.SaveRetained"/> begins.</param>
/// <param name="Length">The length of that share.</param>
/// <param name="Parameters">Its parameters that are retained once they change.</param>
internal sealed record RetainedBlock(BlockInfo Info, BlockIdentity Identity, int Offset, int Length, List<SignalInfo> Parameters);
