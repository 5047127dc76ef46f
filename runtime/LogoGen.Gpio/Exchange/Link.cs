namespace LogoGen.Gpio;

/// <summary>The terminals that are bound to one device, and the latest values between the two.</summary>
/// <remarks>It has a side for the device, which may block, and a side for the image, which never does. Each may be on its own thread.</remarks>
internal abstract class Link(IODevice device)
{
    public IODevice Device => device;

    public virtual IEnumerable<BoundOutput> BoundOutputs => [];

    /// <summary>The outputs on the device, as messages name them.</summary>
    public IEnumerable<string> Outputs => BoundOutputs.Select(output => output.Owner);

    /// <summary>The terminals that the device's own inputs feed.</summary>
    public virtual IEnumerable<Terminal> Inputs => [];

    public virtual IEnumerable<DebouncedInput> DebouncedInputs => [];

    /// <summary>Whether the device's thread debounces, and not the scan.</summary>
    public virtual bool DebouncesWhenPolling => false;

    /// <summary>Whether the first scan of a process that takes over can do without it.</summary>
    public virtual bool CanOpenLate => false;

    public virtual bool HasOutputs => false;

    /// <summary>The inputs that say whether the device answers.</summary>
    public List<Terminal> LinkInputs { get; } = [];

    /// <summary>Whether the interval runs from start to start, and outputs that switch are delivered between two polls.</summary>
    public virtual bool KeepsPace => false;

    /// <summary>Whether a device that is there may miss an exchange, as on a long cable. One error at the start then does not make it missing.</summary>
    public virtual bool MayMissAnExchange => false;

    /// <summary>Whether <see cref="DeliverChanges"/> has something to do.</summary>
    public virtual bool HasSwitched => false;

    /// <summary>Where a pin is, in the same words in every program.</summary>
    public string PlaceOf(string pin) => $"{pin} of {device}";

    /// <inheritdoc cref="DigitalDevice.SwapObstacle"/>
    public virtual string? SwapObstacle(IReadOnlyList<string> heldFiles) => null;

    /// <summary>Notes what it knows of its inputs, for the process that takes over.</summary>
    public virtual void NoteInputs(Baton baton)
    {
        foreach (DebouncedInput input in DebouncedInputs)
        {
            input.Debouncer.Note(baton, PlaceOf(input.Pin));
        }
    }

    /// <summary>Goes on from the notes of the process before.</summary>
    public virtual void RecallInputs(Baton baton)
    {
        foreach (DebouncedInput input in DebouncedInputs)
        {
            input.Debouncer.Recall(baton, PlaceOf(input.Pin));
        }
    }

    /// <summary>A link to just those outputs that have a safe value of their own, or null if there are none.</summary>
    public virtual Link? SafeOutputs() => null;

    /// <summary>Meets the controller before the start, and learns which terminals are bound.</summary>
    public virtual void Join(Controller controller, IReadOnlyCollection<Terminal> bound)
    {
    }

    /// <summary>Takes the values that the outputs are claimed at, before <see cref="Open"/>.</summary>
    public virtual void StartFrom(ProcessImage safe) => EnterSafeState(safe);

    /// <summary>Takes the device. If that fails, nothing is left to close.</summary>
    public abstract void Open();

    /// <summary>What the user should know about the device that has just been opened.</summary>
    public virtual IEnumerable<string> Doubts() => [];

    /// <summary>Waits until the device's thread may use a line that is shared.</summary>
    public virtual void BeginExchange()
    {
    }

    /// <summary>Gets the inputs from the device.</summary>
    public virtual void Fetch()
    {
    }

    /// <summary>Sends the outputs to the device. Until they are first written, these are the safe values.</summary>
    public virtual void Deliver()
    {
    }

    /// <summary>Sends the outputs that have changed.</summary>
    public virtual void DeliverChanges() => Deliver();

    /// <summary>Sends the outputs, and throws if the device does not have them afterwards, as far as it can be asked.</summary>
    public virtual void DeliverAndVerify() => Deliver();

    public virtual void EndExchange()
    {
    }

    public abstract void Close();

    /// <summary>Copies the inputs that were fetched last, or zeros, into the image.</summary>
    public virtual void ReadInputs(ProcessImage image, bool zero)
    {
    }

    /// <summary>Takes the outputs from the image, and returns whether they have changed.</summary>
    public virtual bool WriteOutputs(ProcessImage image) => false;

    /// <summary>Takes the safe values, on any thread.</summary>
    public virtual void EnterSafeState(ProcessImage safe) => WriteOutputs(safe);
}
