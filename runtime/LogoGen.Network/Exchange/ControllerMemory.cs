using System.Diagnostics.CodeAnalysis;

namespace LogoGen.Network;

/// <summary>A running controller's memory, for one thread with one write at a time. Nothing here waits.</summary>
/// <param name="controller">The controller.</param>
/// <param name="isReadOnly">Whether clients are to be refused writes.</param>
/// <param name="committed">Told of each write that a client has queued.</param>
internal sealed class ControllerMemory(Controller controller, bool isReadOnly = false, Action<MemoryWrite>? committed = null) : IServedMemory
{
    private readonly ControllerSnapshot _state = new();
    private readonly LinkedTerminals _terminals = new(controller.Program.Info.TerminalLinks);
    private MemoryWrite? _write;
    private ValueTask<WriteResult>? _pending;

    public bool IsReadOnly { get; } = isReadOnly;

    /// <summary>What the log calls the client when it sets the clock; null if it may not.</summary>
    public string? ClockSetter { get; init; }

    public bool MaySetClock => ClockSetter is not null && !IsReadOnly;

    public ControllerFaults Faults => controller.Faults.Present;

    /// <summary>Whether the last write still waits for its cycle. No other may begin until it is through.</summary>
    public bool IsWriting
    {
        get
        {
            if (_pending is { IsCompleted: true } done)
            {
                (HasLostWrite, _pending) = (done.Result != WriteResult.Applied, null);
            }

            return _pending is not null;
        }
    }

    /// <summary>Whether the controller ended before it applied the last write.</summary>
    public bool HasLostWrite { get; private set; }

    public ControllerSnapshot Look()
    {
        controller.Read(_state);
        if (_state.Mode != ControllerMode.Run)
        {
            // The network outputs are off, and without a scan their bits in variable memory would not show it.
            _terminals.StoreDigitalOutputs(_state.Image);
        }

        return _state;
    }

    /// <summary>Clears network outputs in what the last <see cref="Look"/> gave. The controller does not notice.</summary>
    public void SwitchOffInView(ulong outputs)
    {
        if (outputs != 0)
        {
            _state.Image.NQ &= ~outputs;
            _terminals.StoreDigitalOutputs(_state.Image);
        }
    }

    public MemoryWrite BeginWrite()
    {
        _write ??= new MemoryWrite(controller.Program);
        _write.Begin(Look().Image);
        return _write;
    }

    public WriteOutcome Commit()
    {
        _write!.DropWhatTheProgramSets();
        if (_write.IsOutOfRange())
        {
            return WriteOutcome.OutOfRange;
        }

        WriteBatch batch = _write.ToBatch();
        if (!_write.Clock.IsEmpty && !TryAddClock(batch))
        {
            return WriteOutcome.OutOfRange;
        }

        if (!Submit(batch))
        {
            return WriteOutcome.Busy;
        }

        committed?.Invoke(_write);
        return WriteOutcome.Queued;
    }

    /// <summary>Queues the write unchecked, for data that there is nobody to refuse to. The scan undoes what is out of range.</summary>
    /// <returns>Whether the controller took it.</returns>
    public bool Submit() => Submit(_write!.ToBatch());

    [SuppressMessage("Reliability", "CA2012", Justification = "IsWriting consumes it once. Awaiting would cost a thread switch for every write.")]
    private bool Submit(WriteBatch batch)
    {
        _pending = controller.WriteAsync(batch);
        bool taken = IsWriting || !HasLostWrite;
        HasLostWrite &= taken;
        return taken;
    }

    private bool TryAddClock(WriteBatch batch)
    {
        if (_write!.Clock.ToTime(_state) is not DateTime time || !controller.Clock.Accepts(time))
        {
            return false;
        }

        batch.Applying = () => controller.Clock.Set(time, ClockSetter!);
        return true;
    }
}
