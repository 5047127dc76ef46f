namespace LogoGen.Gpio;

/// <summary>The claimed pins of one device. Bit n is the electrical level of the nth <see cref="Line"/> that was claimed.</summary>
internal interface IPort : IDisposable
{
    /// <summary>The levels of the inputs. The bits of outputs mean nothing.</summary>
    ulong Read();

    /// <summary>Sets all outputs. The bits of inputs are ignored.</summary>
    void Write(ulong levels);

    /// <summary>Throws if the outputs are not driven as they were last written, as far as the device can be asked.</summary>
    void Verify()
    {
    }

    /// <summary>The edges on a line since it was claimed. The total wraps around.</summary>
    uint CountEdges(int line) => 0;

    /// <summary>Notes what the process that takes the lines over must know to count on.</summary>
    void Note(Baton baton)
    {
    }

    /// <summary>Counts on from the notes of the process before.</summary>
    void Recall(Baton baton)
    {
    }
}
