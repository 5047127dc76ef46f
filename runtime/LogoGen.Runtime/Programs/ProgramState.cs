using LogoGen.Blocks;
using LogoGen.CodeGeneration;

namespace LogoGen;

/// <summary>The values of one program instance, reached by their signals. The steps around a scan work on this.</summary>
internal sealed class ProgramState
{
    public ProgramState(ProgramInfo info, ProcessImage image, BlockStore blocks)
    {
        Info = info;
        Image = image;
        Blocks = blocks;
        WrittenValues = new WrittenValues(info);
        LimitedValues = new LimitedValues(info);
        Context = new ScanContext(image)
        {
            AddedSettings = new long[info.AddedSettingCount],
            DueDataLogs = new bool[info.DataLogCount],
        };
    }

    public ProgramInfo Info { get; }

    public ProcessImage Image { get; }

    public BlockStore Blocks { get; }

    public ScanContext Context { get; }

    public WrittenValues WrittenValues { get; }

    public LimitedValues LimitedValues { get; }

    /// <summary>Whether a value of a block was set since variable memory last showed them all.</summary>
    public bool HasNewParameters { get; set; }

    /// <summary>Takes the banks, and gives each parameter its first value.</summary>
    public void Initialize(BlockBank[] banks)
    {
        Blocks.Fill([.. banks, new AddedSettings(Context.AddedSettings)]);
        foreach (SignalInfo signal in Info.SignalList)
        {
            if (signal is { Role: SignalRole.Parameter, Block.Bank: >= 0 })
            {
                Impose(signal, signal.InitialValue);
            }
        }
    }

    public long Read(SignalInfo signal)
    {
        if (signal.Terminal is { } terminal)
        {
            return Image[terminal];
        }

        Info.RequireOwn(signal);
        return Blocks.Read(signal.Cells[0]);
    }

    /// <summary>Whether the timer with two times that holds a signal is in its TL.</summary>
    public bool RunsTL(SignalInfo signal) => Blocks.Read(signal.Cells[0] with { Slot = BlockBank.RunsTLSlot }) != 0;

    /// <returns>Whether the signal is writable and the value in range.</returns>
    public bool TryWrite(SignalInfo signal, long value)
    {
        if (!signal.IsWritable || !signal.Accepts(value))
        {
            return false;
        }

        if (signal.Terminal is { } terminal)
        {
            Image[terminal] = (int)value;
        }
        else
        {
            Impose(signal, value);
        }

        return true;
    }

    /// <summary>Sets a value of a block that the caller has checked.</summary>
    public void Impose(SignalInfo signal, long value)
    {
        Info.RequireOwn(signal);
        foreach (Cell cell in signal.Cells)
        {
            Blocks.Write(cell, value);
        }

        NoteWritten(signal, value);
    }

    /// <summary>Takes note of a value that a block has been given.</summary>
    public void NoteWritten(SignalInfo signal, long value)
    {
        WrittenValues[signal] = value;
        LimitedValues.Follow(signal, value);
        HasNewParameters = true;
    }

    public void Carry(ref StateCarrier carrier)
    {
        Context.Carry(ref carrier);
        Blocks.Carry(ref carrier);
        WrittenValues.Carry(ref carrier);
        LimitedValues.Carry(ref carrier);

        // The state may hold a parameter that variable memory does not show yet.
        HasNewParameters |= carrier.IsRestoring;
    }

    /// <summary>The first pair of parameters that a write would leave beyond its limit; null if there is none.</summary>
    public LimitedPair? FindConflict(SignalInfo signal, long value)
    {
        if (signal.Block is not null)
        {
            Info.RequireOwn(signal);
        }

        foreach (ParameterLimit limit in signal.Limits)
        {
            if (LimitedValues[limit].After(signal, value) is { IsAllowed: false } conflict)
            {
                return conflict;
            }
        }

        return null;
    }
}
