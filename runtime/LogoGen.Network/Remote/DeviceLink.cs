using System.Buffers.Binary;
using System.Net;
using LogoGen.CodeGeneration;

namespace LogoGen.Network;

/// <summary>Keeps up the exchange with one device, on a thread of its own so that a device that hangs holds up no other.</summary>
internal sealed class DeviceLink : IDisposable
{
    private const string Source = "device";

    private static readonly TimeSpan FirstRetry = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan SlowestRetry = TimeSpan.FromSeconds(2);
    private static readonly byte[] Zeros = new byte[ProcessImage.VariableMemorySize];

    private readonly Controller _controller;
    private readonly RemoteDevice _device;
    private readonly ControllerMemory _memory;
    private readonly ExchangePlan _reads;
    private readonly ExchangePlan _writes;
    private readonly RemoteOutputs _outputs;
    private readonly IDeviceClient _client;
    private readonly DeviceFootprint _footprint;
    private CancellationTokenSource _stop = new();
    private volatile bool _isPaused;
    private ulong _withheld;
    private Task _running = Task.CompletedTask;
    private TimeSpan _retry = FirstRetry;

    // Null until the first attempt, so that a first failure is reported but overwrites nothing.
    private bool? _isUp;

    /// <param name="controller">The controller.</param>
    /// <param name="device">One of its program's devices.</param>
    /// <param name="otherAddress">Where to look for the device, if not where the program says.</param>
    public DeviceLink(Controller controller, RemoteDevice device, DnsEndPoint? otherAddress)
    {
        (_controller, _device) = (controller, device);
        _memory = new ControllerMemory(controller);
        _reads = ExchangePlan.ForReading(device);
        _writes = ExchangePlan.ForWriting(device);
        _outputs = new RemoteOutputs(controller.Program.Info, device);
        _footprint = new DeviceFootprint(controller.Program.Info, device, otherAddress);
        _client = device is S7Device s7
            ? new S7DeviceClient(s7, otherAddress ?? new DnsEndPoint(device.Host, device.Port), _writes)
            : new ModbusDeviceClient((ModbusDevice)device, otherAddress, _writes, controller.Baton.Files);
    }

    private bool IsEnding => _stop.IsCancellationRequested && (!_isPaused || _controller.Parts.ScanThread!.IsOver);

    public void Start()
    {
        _controller.OutputChecks.Enqueue(DescribeUnconfirmed);
        _controller.Faults.Watch(() => _isUp == false ? ControllerFaults.LinkDown : ControllerFaults.None);
        _controller.Faults.WatchLink(() => new LinkState(_footprint.Place, _isUp != false));

        // After a swap the program has the values of a link that was up, and needs the fallbacks if it no longer is.
        _isUp = _controller.Baton.Recall<bool>(_footprint.Place);
        _running = ServiceThread.Run(_controller.Log, Source, Run);
    }

    /// <summary>Lets go of the device, and leaves its outputs and the program's inputs as they are.</summary>
    public async Task PauseAsync()
    {
        _isPaused = true;
        await StopAsync().ConfigureAwait(false);
        if (_isUp is bool isUp)
        {
            _controller.Baton.Note(_footprint.Place, isUp);
        }
    }

    /// <summary>While it is paused: switches the outputs at some places off.</summary>
    /// <exception cref="ControllerException">The link was up, and yet they could not be confirmed.</exception>
    public void MakeSafe(IReadOnlySet<string> leaving)
    {
        _withheld = _footprint.Outputs.Where(output => leaving.Contains(output.Place)).Aggregate(0UL, (all, output) => all | (1UL << output.Terminal.Index));
        if (_withheld == 0 || _isUp != true)
        {
            return;
        }

        using (_client)
        {
            if (Exchange(reads: false, CancellationToken.None) is { } failure)
            {
                throw new ControllerException($"The outputs that leave {_device.Name} at {_client.Address} could not be switched off. {failure}");
            }
        }
    }

    public void Resume()
    {
        if (_isPaused)
        {
            _running.Wait();
            _stop.Dispose();
            (_stop, _isPaused, _withheld) = (new CancellationTokenSource(), false, 0);
            _running = ServiceThread.Run(_controller.Log, Source, Run);
        }
    }

    public Task StopAsync()
    {
        _stop.Cancel();
        return _running;
    }

    public void Dispose() => _stop.Dispose();

    private void Run()
    {
        using (_client)
        {
            while (!Rest(Poll()))
            {
            }

            if (!_isPaused)
            {
                SwitchOff();
            }
        }
    }

    /// <returns>The time until the next poll.</returns>
    private TimeSpan Poll()
    {
        var next = Deadline.In(_device.Poll);
        if (Exchange(reads: true, _stop.Token) is { } failure)
        {
            _retry = _isUp != false ? FirstRetry : Times.Shorter(2 * _retry, SlowestRetry);
            GoDown(failure);
            return _retry;
        }

        Deliver(isUp: true);
        if (_isUp != true)
        {
            _isUp = true;
            _controller.Log.Write(EventSeverity.Information, Source, $"The link to {_device.Name} at {_client.Address} is up.");
        }

        return next.Left;
    }

    /// <summary>The controller has ended, so a write switches the device's digital outputs off.</summary>
    private void SwitchOff()
    {
        if (_isUp == true && _writes.Blocks.Length > 0)
        {
            Exchange(reads: false, CancellationToken.None);
        }

        // The link may be down for a moment just now. The controller names what is still on when the time is up.
        var limit = Deadline.In(_device.Timeout);
        while (_outputs.MayBeOn && !limit.HasPassed)
        {
            if (Exchange(reads: false, CancellationToken.None) is not null)
            {
                Thread.Sleep(FirstRetry);
            }
        }
    }

    private string? DescribeUnconfirmed() => _outputs.MayBeOn
        ? $"{_device.Name} at {_client.Address} does not answer. These outputs on it may NOT be safe: {_outputs}."
        : null;

    /// <returns>Null, or why it failed.</returns>
    private string? Exchange(bool reads, CancellationToken cancellation)
    {
        try
        {
            _client.Begin(cancellation);
            bool hasWritten = Write();
            if (reads)
            {
                Read(needsAnswer: !hasWritten);
            }

            _client.End(hasFailed: false);
            return null;
        }
        catch (Exception exception)
        {
            // Whatever the cause, the program must not go on with values that look fresh.
            _client.End(hasFailed: true);
            return exception.Message;
        }
    }

    /// <returns>Whether anything was sent.</returns>
    private bool Write()
    {
        // Before the first scan the memory holds zeros that the program never meant as set points.
        ControllerSnapshot state = _memory.Look();
        if (state.ScanCount == 0 || _writes.Blocks.Length == 0)
        {
            return false;
        }

        _memory.SwitchOffInView(_withheld);
        _writes.Gather(state.Image);
        _outputs.Sending(state.Image);
        bool hasSent = _client.Write();
        _outputs.Confirmed(state.Image);
        return hasSent;
    }

    private void Read(bool needsAnswer)
    {
        if (needsAnswer && _reads.Blocks.Length == 0)
        {
            _client.Probe();
        }

        foreach (DeviceBlock block in _reads.Blocks)
        {
            _client.Read(block);
        }
    }

    private void GoDown(string reason)
    {
        // The pause may be what has cut the exchange short. Whoever goes on finds out.
        if (_isPaused)
        {
            return;
        }

        if (_isUp == true)
        {
            Deliver(isUp: false);
        }

        if (_isUp != false && !_stop.IsCancellationRequested)
        {
            _controller.Log.Write(EventSeverity.Warning, Source, $"The link to {_device.Name} at {_client.Address} is down. {reason}");
        }

        _isUp = false;
    }

    /// <summary>Hands the scan the link's state together with the values that go with it.</summary>
    private void Deliver(bool isUp)
    {
        // The controller's queue is hardly ever full, but a fallback is sent only once and must not be lost to it.
        while (_device.Reads.Count > 0 && !IsEnding && (_memory.IsWriting || !TryDeliver(isUp)))
        {
            Thread.Sleep(1);
        }
    }

    private bool TryDeliver(bool isUp)
    {
        MemoryWrite write = _memory.BeginWrite();
        if (isUp)
        {
            _reads.Scatter(write);
        }

        Span<byte> word = stackalloc byte[sizeof(short)];
        foreach ((MemoryRange local, MemoryRange remote, short? fallback, _) in _device.Reads)
        {
            if ((remote.Area == MemoryArea.Link ? (short)(isUp ? 1 : 0) : isUp ? null : fallback) is short value)
            {
                // A single bit is the lowest of the word, which is in its second byte.
                BinaryPrimitives.WriteInt16BigEndian(word, value);
                write.Add(local, value == 0 ? Zeros : word, value != 0 && local.Length == 1 ? Bits.InByte : 0);
            }
        }

        return _memory.Submit();
    }

    /// <summary>Waits, and tells whether the link is to end.</summary>
    private bool Rest(TimeSpan time) => _stop.Token.WaitHandle.WaitOne(time);
}
