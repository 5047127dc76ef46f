namespace LogoGen;

/// <summary>Work that a program instance does after each scan, outside its blocks. It must not allocate or throw.</summary>
internal abstract class ScanStep
{
    public abstract void AfterScan();

    /// <summary>Called once the blocks have been reset or restored, before the first scan of a run.</summary>
    public virtual void Restart()
    {
    }

    /// <summary>Saves or restores what it keeps from one scan to the next.</summary>
    public virtual void Carry(ref StateCarrier carrier)
    {
    }

    /// <summary>The same for what it keeps of one block, which may come from another program.</summary>
    public virtual void Carry(BlockInfo block, ref StateCarrier carrier)
    {
    }

    /// <summary>Called once blocks, terminals and variable memory have been taken over from another program, before the next scan.</summary>
    public virtual void Continue()
    {
    }
}
