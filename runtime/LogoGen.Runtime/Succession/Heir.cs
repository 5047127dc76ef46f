namespace LogoGen;

/// <summary>Gives a program the <see cref="LiveState"/> of another. All that takes thought is done when it is created, so the scan need not wait.</summary>
internal sealed class Heir
{
    private const int BitsInRegister = 8;

    private readonly LogoProgram _program;
    private readonly List<InheritingBlock> _blocks = [];
    private readonly List<TerminalMove> _terminals;
    private readonly List<int> _leavingBits;
    private readonly List<SignalInfo> _ports;

    /// <param name="program">The new program, with its retained state restored.</param>
    /// <param name="outline">Its outline.</param>
    /// <param name="old">The outline of the running program.</param>
    /// <param name="pairs">The blocks that are the same in both.</param>
    /// <param name="terminals">The terminals that are.</param>
    public Heir(LogoProgram program, ProgramOutline outline, ProgramOutline old, List<BlockPair> pairs, List<TerminalMove> terminals)
    {
        _program = program;
        _terminals = [.. terminals];
        _leavingBits = old.OutputBits.FindAll(bit => !outline.OutputBits.Contains(bit));
        _ports = program.Info.SignalList.FindAll(signal => signal is { Role: SignalRole.Parameter, Block.Bank: < 0 });
        List<BlockInfo> blocks = ProgramOutline.BlocksOf(program.Info);
        foreach ((int from, int to) in pairs)
        {
            _blocks.Add(new InheritingBlock(blocks[to], from, PlanParameters(blocks[to], outline.Blocks[to], old.Blocks[from])));
            AddShiftBits(ProgramOutline.RegisterOf(old.Blocks[from]), ProgramOutline.RegisterOf(outline.Blocks[to]));
        }
    }

    public void Inherit(LiveState state)
    {
        foreach (InheritingBlock block in _blocks)
        {
            StateCarrier carrier = StateCarrier.RestoringFrom(state.Blocks[block.Source]);
            _program.Carry(block.Info, ref carrier);
            foreach (InheritingParameter parameter in block.Parameters)
            {
                Settle(parameter, state.Parameters[block.Source]);
            }
        }

        _ports.ForEach(port => _program.State.NoteWritten(port, _program.Read(port)));
        InheritImage(state.Image);
        _program.State.Context.RunningTime = state.RunningTime;
        _program.State.Context.RandomState = state.RandomState;
        _program.Continue(state.IsStarting);
    }

    /// <summary>A parameter that follows a block in both programs is state like any other, and needs no care.</summary>
    private List<InheritingParameter> PlanParameters(BlockInfo block, BlockOutline outline, BlockOutline old)
    {
        List<InheritingParameter> plan = [];
        List<SignalInfo> signals = ProgramOutline.ParametersOf(block);
        for (int index = 0; index < signals.Count; index++)
        {
            if (!signals[index].IsFollowing)
            {
                plan.Add(new InheritingParameter(signals[index], old.Parameters.IndexOf(outline.Parameters[index]), _program.Read(signals[index])));
            }
        }

        return plan;
    }

    /// <summary>The block has come with the old program's parameters. One that the new program has edited gets the new value.</summary>
    private void Settle(InheritingParameter parameter, long[] oldValues)
    {
        SignalInfo signal = parameter.Signal;
        if (parameter.Source < 0 || (signal.IsWritable && !signal.Accepts(oldValues[parameter.Source])))
        {
            _program.State.Impose(signal, parameter.OwnValue);
        }
        else if (_program.Read(signal) == oldValues[parameter.Source])
        {
            _program.State.NoteWritten(signal, oldValues[parameter.Source]);
        }
        else
        {
            // A setting that a mapping adds is not in the block's struct.
            _program.State.Impose(signal, oldValues[parameter.Source]);
        }
    }

    private void AddShiftBits(int from, int to)
    {
        for (int bit = 1; bit <= BitsInRegister && from > 0 && to > 0; bit++)
        {
            _terminals.Add(new TerminalMove(BitOf(from, bit), BitOf(to, bit)));
        }

        static Terminal BitOf(int register, int bit) => new(TerminalKind.S, ((register - 1) * BitsInRegister) + bit);
    }

    private void InheritImage(ProcessImage old)
    {
        ProcessImage image = _program.Image;
        foreach ((Terminal from, Terminal to) in _terminals)
        {
            image[to] = old[from];
        }

        old.V.CopyTo(image.V);
        foreach (int bit in _leavingBits)
        {
            image.V[bit / 8] &= (byte)~(1 << (bit % 8));
        }
    }

    /// <param name="Info">The block.</param>
    /// <param name="Source">The place of the old block in its outline.</param>
    /// <param name="Parameters">Those that need care.</param>
    private sealed record InheritingBlock(BlockInfo Info, int Source, List<InheritingParameter> Parameters);

    /// <param name="Signal">The parameter.</param>
    /// <param name="Source">The place of the same among the old block's; negative if the programs say different things about it.</param>
    /// <param name="OwnValue">What the new program gives it.</param>
    private sealed record InheritingParameter(SignalInfo Signal, int Source, long OwnValue);
}
