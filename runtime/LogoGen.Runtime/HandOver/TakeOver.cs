using System.Runtime.InteropServices;

namespace LogoGen;

/// <summary>The new process's side of a swap. It drives no output until it is told to go, and then does not give up.</summary>
/// <remarks>Dispose it after the controller has ended or started: the old process takes that for the sign that no device is in use here.</remarks>
/// <param name="controller">A controller with a state folder, which has not started.</param>
/// <param name="server">Its server, which gets the socket.</param>
/// <param name="isVirtual">Whether it leaves the plant alone.</param>
internal sealed class TakeOver(Controller controller, ControlServer server, bool isVirtual) : IPredecessor, IDisposable
{
    private readonly ProgramOutline _outline = ProgramOutline.Of(controller.Program);
    private readonly Baton _baton = controller.Baton;
    private MessageChannel _channel = null!;
    private Offer _offer = null!;
    private SwapPlan _plan = null!;
    private Heir _heir = null!;
    private LiveState _state = null!;
    private Exception? _failure;

    public TimeSpan? SystemdTimeout => _offer.SystemdTimeout;

    public void Meet(CancellationToken cancellationToken)
    {
        controller.Parts.Drivers.LeaveOutputs();
        _channel = ControlClient.Connect(controller.StateFolder!, _baton.Files, server.Observer) ?? throw new ControllerException(
            $"No process that can hand over runs on the state folder {controller.StateFolder}. "
            + "One of LogoGen 1.0 cannot, and neither can 'logogen run': end it, and start this one without --take-over.");
        _channel.WhileWaiting = cancellationToken.ThrowIfCancellationRequested;
        _channel.Send(MessageKind.Hello, Protocol.LongestAnswer, writer => writer.Write(Protocol.Version));
        _offer = Offer.Read(_channel.Receive(MessageKind.Offer, Protocol.LongestAnswer));
        if (_offer.IsVirtual != isVirtual)
        {
            throw new ControllerException("Only one of the two processes has --virtual.");
        }
    }

    public void Prepare()
    {
        ControllerParts parts = controller.Parts;
        LogoProgram program = controller.Program;
        _plan = new SwapPlan(_offer, _outline, parts.Describe(program.Info, _offer.Files), parts.Storage!.Retainer.Inherit(_offer.Stored));
        if (_plan.Obstacles.Count > 0)
        {
            throw new ControllerException($"This change takes a restart. {string.Join(' ', _plan.Obstacles)}");
        }

        _heir = new Heir(program, _outline, _offer.Outline, _plan.Pairs, _plan.Terminals);
        _state = new LiveState(_offer.Outline, KeptState.Unpack(_offer.Stored)[0].Blocks.Sum(block => block.State.Length));
        server.Inherit();
        parts.Drivers.Open(driver => ((ISwappableDriver)driver).Prepare(controller));
        parts.SwappableServices.ForEach(service => service.Prepare(controller));
    }

    public void Replace(CancellationToken cancellationToken)
    {
        ControllerParts parts = controller.Parts;
        ProbeDevices(parts);
        parts.ScanThread!.Start(released: true, prelude: () => AwaitTurn(parts));
        parts.ScanThread.Release();
        if (_failure is not null)
        {
            throw _failure;
        }

        cancellationToken.ThrowIfCancellationRequested();
        ReportRunning();
        parts.SwappableDrivers.ForEach(driver => driver.Resume());
        try
        {
            parts.Services.Start(controller, cancellationToken, service => service is ISwappableService { CanStartAtOnce: true });
        }
        finally
        {
            AwaitEnd(parts);
        }

        parts.Services.Start(controller, cancellationToken);
        _baton.Drop();
    }

    public void Dispose() => _channel?.Dispose();

    private void ProbeDevices(ControllerParts parts)
    {
        _channel.Send(MessageKind.Pause, Protocol.LongestAnswer, writer => writer.WriteList(_plan.Leaving, output => writer.Write(output.Place)));
        _baton.Files.EmptyPool();
        _baton.ReadNotes(_channel.Receive(MessageKind.Paused, Protocol.LongestAnswer));
        parts.SwappableDrivers.ForEach(driver => driver.Probe(letGo: _plan.Leaving.Count > 0));
    }

    /// <summary>On the scan thread, whose priority keeps the gap between the two processes' scans short.</summary>
    /// <returns>Whether this process is to scan.</returns>
    private bool AwaitTurn(ControllerParts parts)
    {
        try
        {
            _channel.Send(MessageKind.Ready, Protocol.LongestAnswer);
            Inherit(_channel.Receive(MessageKind.State, Protocol.LongestAnswer), parts);

            // The answer may be Go, which must not be missed.
            _channel.WhileWaiting = null;
            _channel.Send(MessageKind.Restored, Protocol.LongestAnswer);
            _channel.Receive(MessageKind.Go, Protocol.LongestAnswer);
        }
        catch (Exception exception)
        {
            _failure = exception;
            return false;
        }

        parts.Cycle.TakeOutputs();
        return true;
    }

    private void Inherit(BinaryReader message, ControllerParts parts)
    {
        CycleState cycle = default;
        message.BaseStream.ReadExactly(MemoryMarshal.AsBytes(new Span<CycleState>(ref cycle)));
        _state.Read(message.BaseStream);
        _baton.ReadNotes(message);
        _heir.Inherit(_state);
        parts.Cycle.Thaw(cycle);
        parts.SwappableDrivers.ForEach(driver => driver.Thaw());
        RefreshStoredState();
    }

    /// <summary>Retention keeps the very arrays of the blocks that it dropped, and they may have counted on since the offer.</summary>
    private void RefreshStoredState()
    {
        ReadOnlySpan<long> rest = _state.Retained;
        for (int index = 0; !rest.IsEmpty; index++)
        {
            long[] state = _offer.Stored.Blocks[index].State;
            rest[..state.Length].CopyTo(state);
            rest = rest[state.Length..];
        }
    }

    private void ReportRunning()
    {
        try
        {
            _channel.Send(MessageKind.Running, Protocol.LongestAnswer);
        }
        catch (ControllerException)
        {
            // The old process has died, and there is nobody left to tell.
        }

        string kept = $"{_plan.Pairs.Count} of {_outline.Blocks.Count} blocks keep their state";
        string left = _plan.Leaving.Count == 0 ? "" : $" These outputs have left: {string.Join(", ", _plan.Leaving.ConvertAll(output => output.Owner))}.";
        controller.Log.Write(EventSeverity.Information, Protocol.Source, $"Took over from process {_offer.Process}: {kept}.{left}");
    }

    /// <summary>The files of the state folder have one writer at a time.</summary>
    private void AwaitEnd(ControllerParts parts)
    {
        if (!_channel.EnsureEnd(_offer.Process, Protocol.LongestAnswer))
        {
            controller.Log.Write(EventSeverity.Warning, Protocol.Source, $"Process {_offer.Process} has handed over, but does not end.");
        }

        _baton.Files.EndSharing();
        parts.Storage!.TakeUpFiles();
    }
}
