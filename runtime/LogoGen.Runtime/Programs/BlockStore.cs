using LogoGen.Blocks;
using LogoGen.CodeGeneration;

namespace LogoGen;

/// <summary>The blocks of one program instance, in their banks.</summary>
/// <param name="info">The program.</param>
/// <param name="observe">Works out the gates that an optimized scan does not store, from the other blocks.</param>
internal sealed class BlockStore(ProgramInfo info, Action observe)
{
    private const int LongestState = 16;

    private BlockBank[] _banks = [];
    private BlockInfo[] _blocks = [];
    private BlockInfo[] _retentive = [];
    private long _scan;
    private long _observedScan;

    /// <summary>How many numbers <see cref="Save"/> writes.</summary>
    public int RetainedLength { get; private set; }

    /// <summary>Takes the banks, in the order of their description.</summary>
    public void Fill(BlockBank[] banks)
    {
        _banks = banks;
        _blocks = [.. info.BlockList.FindAll(block => block.Bank >= 0)];
        _retentive = Array.FindAll(_blocks, block => block.IsRetentive);
        foreach (BlockInfo block in _retentive)
        {
            RetainedLength += RetainedLengthOf(block);
        }
    }

    /// <summary>Called for each scan. A block is brought up to date only when somebody looks at it.</summary>
    public void Invalidate() => _scan++;

    public long Read(Cell cell)
    {
        BlockBank bank = _banks[cell.Bank];
        if (bank.IsWorkedOut)
        {
            WorkOutGates();
        }

        bank.Update(cell.Index, _scan);
        return bank.Read(cell.Index, cell.Slot);
    }

    public void Write(Cell cell, long value)
    {
        // The gates are to show the last scan, and a parameter can change an output at once.
        WorkOutGates();
        _banks[cell.Bank].Update(cell.Index, _scan);
        _banks[cell.Bank].Write(cell.Index, cell.Slot, value);
    }

    /// <summary>Has a block scanned even if it rests, because something that it depends on besides its inputs has changed.</summary>
    public void Wake(BlockInfo block) => UpdatedBankOf(block).Pack(block.IndexInBank);

    /// <summary>The ticks for which no block will do anything but count time, if no input changes.</summary>
    public long IdleTime(ScanContext context)
    {
        long idle = long.MaxValue;
        foreach (BlockInfo block in _blocks)
        {
            idle = Math.Min(idle, UpdatedBankOf(block).IdleTime(block.IndexInBank, context));
        }

        return idle;
    }

    /// <summary>A block's share of the retained state. The shares follow each other in the order of the blocks.</summary>
    public int RetainedLengthOf(BlockInfo block) => block.IsRetentive ? _banks[block.Bank].RetainedLength : 0;

    public void Save(Span<long> state)
    {
        foreach (BlockInfo block in _retentive)
        {
            UpdatedBankOf(block).Save(block.IndexInBank, state);
            state = state[RetainedLengthOf(block)..];
        }
    }

    /// <summary>Takes back what <see cref="Save"/> wrote, after <see cref="Reset"/>.</summary>
    public void Restore(ReadOnlySpan<long> state)
    {
        foreach (BlockInfo block in _retentive)
        {
            UpdatedBankOf(block).Restore(block.IndexInBank, state);
            state = state[RetainedLengthOf(block)..];
        }
    }

    /// <summary>Returns the blocks to their state before the first scan. Their parameters stay.</summary>
    public void Reset(bool keepRetentive)
    {
        Span<long> state = stackalloc long[LongestState];
        WorkOutGates();
        foreach (BlockInfo block in _blocks)
        {
            BlockBank bank = UpdatedBankOf(block);
            if (keepRetentive && block.IsRetentive)
            {
                bank.Save(block.IndexInBank, state);
                bank.Reset(block.IndexInBank);
                bank.Restore(block.IndexInBank, state);
            }
            else
            {
                bank.Reset(block.IndexInBank);
            }
        }
    }

    /// <summary>Saves or restores every block whole. It goes by the order of the blocks, which no build changes.</summary>
    public void Carry(ref StateCarrier carrier)
    {
        WorkOutGates();
        foreach (BlockInfo block in _blocks)
        {
            UpdatedBankOf(block).Carry(block.IndexInBank, ref carrier);
        }

        for (int setting = 0; setting < info.AddedSettingCount; setting++)
        {
            _banks[^1].Carry(setting, ref carrier);
        }
    }

    /// <summary>Saves or restores one block whole.</summary>
    public void Carry(BlockInfo block, ref StateCarrier carrier)
    {
        WorkOutGates();
        UpdatedBankOf(block).Carry(block.IndexInBank, ref carrier);
    }

    private BlockBank UpdatedBankOf(BlockInfo block)
    {
        BlockBank bank = _banks[block.Bank];
        bank.Update(block.IndexInBank, _scan);
        return bank;
    }

    private void WorkOutGates()
    {
        if (_observedScan == _scan)
        {
            return;
        }

        _observedScan = _scan;
        foreach (BlockInfo block in _blocks)
        {
            UpdatedBankOf(block);
        }

        observe();
    }
}
