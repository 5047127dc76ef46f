namespace LogoGen;

/// <summary>The drivers of a controller, and the safe state of their outputs.</summary>
internal sealed class DriverSet(ControllerLog log)
{
    private readonly List<IIODriver> _drivers = [];
    private readonly ProcessImage _written = new();
    private volatile GuardedDriver[] _opened = [];
    private ulong _presets;
    private bool _sealed;
    private volatile bool _tripped;
    private volatile bool _isSilent;
    private volatile Terminal[] _withheld = [];

    /// <summary>The safe value of each output. An analog output without a preset follows the last value written.</summary>
    public ProcessImage Safe { get; } = new();

    public bool IsTripped => _tripped;

    public IReadOnlyList<IIODriver> All => _drivers;

    /// <summary>Whether the outputs are another process's.</summary>
    public bool IsSilent => _isSilent;

    /// <summary>Outputs that get their safe values in place of the program's.</summary>
    public Terminal[] Withheld { set => _withheld = value; }

    /// <summary>The drivers that may be asked for the safe state: none while the outputs are another process's.</summary>
    private GuardedDriver[] Driving => _isSilent ? [] : _opened;

    public void Add(IIODriver driver) => _drivers.Add(driver);

    public int GetSafeValue(Terminal output)
    {
        RequireOutput(output);
        return Safe[output];
    }

    public void SetSafeValue(Terminal output, int value)
    {
        RequireOutput(output);
        if (_sealed)
        {
            throw new InvalidOperationException("Safe values must be set before the controller starts.");
        }

        Safe[output] = value;
        _presets |= output.IsAnalog ? 1UL << output.Index : 0;
    }

    /// <summary>Leaves the outputs to another process. Nothing touches them from now on, not even the end.</summary>
    public void LeaveOutputs() => _isSilent = true;

    /// <param name="image">Has the values that the analog outputs hold.</param>
    public void TakeOutputs(ProcessImage image)
    {
        Hold(image.AQ);
        _isSilent = false;
    }

    public void Open(Action<IIODriver> open)
    {
        try
        {
            foreach (IIODriver driver in _drivers)
            {
                open(driver);
                _opened = [.. _opened, new GuardedDriver(driver, Safe)];
            }
        }
        finally
        {
            _sealed = true;
            EnterSafeState();
        }
    }

    public void ReadInputs(ProcessImage image)
    {
        foreach (IIODriver driver in _drivers)
        {
            if (!_tripped)
            {
                driver.ReadInputs(image);
            }
        }
    }

    public void WriteOutputs(ProcessImage image)
    {
        if (_tripped)
        {
            return;
        }

        Hold(image.AQ);
        image = _withheld is [] ? image : WithoutWithheld(image);
        foreach (IIODriver driver in _drivers)
        {
            driver.WriteOutputs(image);

            // The watchdog may have struck while the driver was at work, and this write may have undone its safe state.
            Interlocked.MemoryBarrier();
            if (_tripped)
            {
                EnterSafeState();
                return;
            }
        }
    }

    /// <summary>Makes the outputs safe and refuses every later write. The scan thread calls it, and is itself watched for a hang.</summary>
    public void Trip()
    {
        RefuseWrites();
        EnterSafeState();
    }

    /// <summary>The same from another thread, which must get past a driver that hangs.</summary>
    public void Rescue()
    {
        RefuseWrites();
        foreach (GuardedDriver driver in Driving)
        {
            driver.EnterSafeStateAside();
        }
    }

    public void EnterSafeState()
    {
        foreach (GuardedDriver driver in Driving)
        {
            driver.EnterSafeState();
        }
    }

    /// <summary>A controller must not show STOP after a driver has refused the safe state.</summary>
    public void ThrowIfUnsafe()
    {
        foreach (GuardedDriver driver in _opened)
        {
            if (driver.Failure is { } failure)
            {
                throw new ControllerException(failure.Message, failure);
            }
        }
    }

    public void ConfirmSafeState(Ending ending)
    {
        foreach (GuardedDriver driver in Driving)
        {
            ending.Unconfirmed(driver.Confirm());
        }
    }

    public void Close()
    {
        // A driver that hangs would hang again, and the failure would never be reported.
        IIODriver[] hanging = [.. _opened.Where(driver => driver.IsBusy).Select(driver => driver.Driver)];
        _opened = [];
        for (int i = _drivers.Count - 1; i >= 0; i--)
        {
            if (!hanging.Contains(_drivers[i]))
            {
                Close(_drivers[i]);
            }
        }
    }

    private static void RequireOutput(Terminal output)
    {
        if (output.Kind is not (TerminalKind.Q or TerminalKind.AQ))
        {
            throw new ArgumentException($"Only Q and AQ have a safe value, not {output}.", nameof(output));
        }
    }

    private ProcessImage WithoutWithheld(ProcessImage image)
    {
        _written.CopyFrom(image);
        foreach (Terminal output in _withheld)
        {
            _written[output] = Safe[output];
        }

        return _written;
    }

    private void RefuseWrites()
    {
        _tripped = true;
        Interlocked.MemoryBarrier();
    }

    private void Close(IIODriver driver)
    {
        try
        {
            driver.Dispose();
        }
        catch (Exception exception)
        {
            log.Write(EventSeverity.Warning, ControllerLog.Controller, $"A driver did not close cleanly: {exception.Message}");
        }
    }

    private void Hold(ReadOnlySpan<short> values)
    {
        Span<short> safe = Safe.AQ;
        for (int i = 0; i < safe.Length; i++)
        {
            if ((_presets >> i & 1) == 0)
            {
                safe[i] = values[i];
            }
        }
    }
}
