using System.Runtime.InteropServices;

namespace LogoGen;

/// <summary>The old process's side of one swap. It runs on whatever goes wrong, unless the new process may be driving the outputs.</summary>
internal sealed class HandOver(Controller controller, OfferMaker offers, MessageChannel channel)
{
    private readonly ControllerParts _parts = controller.Parts;
    private readonly Baton _baton = controller.Baton;
    private readonly int _successor = channel.Peer.Process;
    private readonly List<BlockInfo> _blocks = ProgramOutline.BlocksOf(controller.Program.Info);
    private readonly LiveState _state = new(offers.Outline, controller.Program.RetainedLength);
    private readonly List<ISwappable> _paused = [];
    private ControllerException? _failure;

    /// <returns>Whether the new process has taken over. The controller is then ending.</returns>
    public bool Run()
    {
        try
        {
            HashSet<string> leaving = MakeOffer();
            Pause(leaving);
            MakeSafe(leaving);
            _parts.ScanThread!.RunBetweenCycles(PassOn);
        }
        catch (Exception exception)
        {
            _failure = exception as ControllerException ?? new ControllerException(exception.Message, exception);
        }

        if (!_parts.Drivers.IsSilent)
        {
            RunOn(_failure?.Message ?? "The running process is ending.");
            return false;
        }

        _parts.Systemd?.NameSuccessor(_successor);
        controller.Log.Write(EventSeverity.Information, Protocol.Source, $"Process {_successor} has taken over.");
        return true;
    }

    private static string? ControlGroupOf(string process)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/cgroup");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <returns>The places of the outputs that the new process does not have.</returns>
    private HashSet<string> MakeOffer()
    {
        // systemd would take the end of this process for that of the service, and make the outputs safe under the new one.
        if (_parts.Systemd is not null && ControlGroupOf("self") != ControlGroupOf($"{_successor}"))
        {
            throw new ControllerException("The running process is a service of systemd, which only a process of that service can replace. Use --install.");
        }

        Offer offer = offers.Make();
        _baton.Files.PoolOpenFiles();
        channel.SendFiles(_baton.Files, Protocol.LongestPause);
        channel.Send(MessageKind.Offer, Protocol.LongestPause, offer.Write);
        BinaryReader request = channel.Receive(MessageKind.Pause, Protocol.LongestPreparation);
        return [.. request.ReadList(request.ReadString)];
    }

    private void Pause(HashSet<string> leaving)
    {
        // A serial port may have been plugged in again since the offer.
        _baton.Files.PoolOpenFiles();

        // The drivers come last, so that the plant's own inputs and outputs wait the least.
        _paused.AddRange(_parts.Swappable);
        Task.WhenAll(_parts.SwappableServices.ConvertAll(service => service.PauseAsync(leaving))).GetAwaiter().GetResult();
        _parts.SwappableDrivers.ForEach(driver => driver.Pause());

        channel.SendFiles(_baton.Files, Protocol.LongestGap);
        channel.Send(MessageKind.Paused, Protocol.LongestGap, _baton.WriteNotes);
        channel.Receive(MessageKind.Ready, Protocol.LongestPause);
    }

    private void MakeSafe(HashSet<string> leaving)
    {
        if (leaving.Count == 0)
        {
            return;
        }

        List<DrivenOutput> outputs = _parts.Describe(controller.Program.Info, heldFiles: []).Outputs;
        Terminal[] terminals = [.. outputs.Where(output => leaving.Contains(output.Place)).Select(output => output.Terminal).OfType<Terminal>()];
        _parts.BetweenCycles(() => _parts.Cycle.Withhold(terminals));
        _paused.ForEach(part => part.MakeSafe(leaving));
    }

    /// <summary>On the scan thread, in place of the next cycle.</summary>
    /// <returns>Whether this process goes on scanning.</returns>
    private bool PassOn()
    {
        channel.WhileWaiting = _parts.ScanThread!.Beat;
        try
        {
            _state.Take(controller.Program, _blocks);
            _parts.SwappableDrivers.ForEach(driver => driver.Freeze());
            channel.Send(MessageKind.State, Protocol.LongestGap, WriteState);
            channel.Receive(MessageKind.Restored, Protocol.LongestGap);

            // From here on the outputs are the new process's for as long as that lives.
            _parts.Drivers.LeaveOutputs();
            channel.Send(MessageKind.Go, Protocol.LongestGap);
            channel.Receive(MessageKind.Running, Protocol.LongestGap);
        }
        catch (ControllerException failure)
        {
            _failure = failure;
            if (_parts.Drivers.IsSilent && channel.EnsureEnd(_successor, TimeSpan.Zero))
            {
                _parts.Cycle.TakeOutputs();
            }
        }

        return !_parts.Drivers.IsSilent;
    }

    private void WriteState(BinaryWriter writer)
    {
        CycleState cycle = _parts.Cycle.Freeze();
        writer.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<CycleState>(in cycle)));
        _state.Write(writer.BaseStream);
        _baton.WriteNotes(writer);
    }

    private void RunOn(string reason)
    {
        channel.WhileWaiting = null;
        channel.Refuse(reason);
        if (_paused.Count > 0)
        {
            // The new process may be in the middle of an exchange with a device.
            channel.EnsureEnd(_successor, Protocol.LongestGap);
            _parts.ScanThread!.RunBetweenCycles(() =>
            {
                _parts.Cycle.Withhold([]);
                return true;
            });
            _paused.ForEach(Resume);
        }

        _baton.Drop();
        controller.Log.Write(EventSeverity.Warning, Protocol.Source, $"Process {_successor} did not take over. {reason}");
    }

    private void Resume(ISwappable part)
    {
        try
        {
            part.Resume();
        }
        catch (ControllerException exception)
        {
            controller.Log.Write(EventSeverity.Error, Protocol.Source, exception.Message);
        }
    }
}
