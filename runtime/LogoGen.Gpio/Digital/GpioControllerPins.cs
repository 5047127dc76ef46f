using System.Device.Gpio;
using System.Runtime.ExceptionServices;

namespace LogoGen.Gpio;

/// <summary>The pins of any <see cref="GpioController"/>, by number.</summary>
/// <remarks>
/// Its driver may block and allocate, so it is exchanged on a thread of its own, every millisecond by default.
/// On Linux, prefer <see cref="LinuxGpio"/>.
/// </remarks>
public sealed class GpioControllerPins : DigitalDevice
{
    private readonly GpioController _controller;

    /// <summary>Uses a controller that the caller creates and disposes.</summary>
    public GpioControllerPins(GpioController controller)
        : base("the GpioController", TimeSpan.FromMilliseconds(1))
    {
        ArgumentNullException.ThrowIfNull(controller);
        _controller = controller;
    }

    internal override string? Objection(Line line) =>
        line.Pin.Number is null ? "it knows its pins by number only. Give the number, or use LinuxGpio." : null;

    internal override string? SwapObstacle(IReadOnlyList<Line> lines, IReadOnlyList<string> heldFiles) =>
        $"{Faults.Sentence(this)} cannot pass its pins to another process.";

    internal override IPort Claim(IReadOnlyList<Line> lines, ulong levels)
    {
        Port port = new(_controller, [.. lines]);
        try
        {
            port.Open(levels);
            return port;
        }
        catch
        {
            port.Dispose();
            throw;
        }
    }

    private sealed class Port(GpioController controller, Line[] lines) : IPort
    {
        private readonly int[] _pins = Array.ConvertAll(lines, line => line.Pin.Number!.Value);
        private readonly uint[] _edges = new uint[lines.Length];
        private readonly Stack<Action> _undo = [];
        private readonly bool?[] _written = new bool?[lines.Length];

        public void Open(ulong levels)
        {
            for (int index = 0; index < lines.Length; index++)
            {
                try
                {
                    OpenPin(index, (levels & (1UL << index)) != 0);
                }
                catch (Exception exception) when (exception is not ControllerException)
                {
                    throw new ControllerException(
                        $"{lines[index].Owner} cannot have {lines[index].Pin}: {exception.Message} "
                        + "Check the number, that nothing else uses the pin, and that the user may use GPIO.",
                        exception);
                }
            }
        }

        public ulong Read()
        {
            ulong levels = 0;
            for (int index = 0; index < lines.Length; index++)
            {
                if (!lines[index].IsOutput && controller.Read(_pins[index]) == PinValue.High)
                {
                    levels |= 1UL << index;
                }
            }

            return levels;
        }

        public void Write(ulong levels)
        {
            // Pins change one by one. Those that go off come first, so that two interlocked outputs are never on together.
            WriteChanges(levels, on: false);
            WriteChanges(levels, on: true);
        }

        public uint CountEdges(int line) => Volatile.Read(ref _edges[line]);

        public void Dispose()
        {
            while (_undo.TryPop(out Action? undo))
            {
                undo();
            }
        }

        private void WriteChanges(ulong levels, bool on)
        {
            // A pin that fails must not keep the others from going off.
            ExceptionDispatchInfo? failure = null;
            for (int index = 0; index < lines.Length; index++)
            {
                bool high = (levels & (1UL << index)) != 0;
                if (lines[index].IsOutput && _written[index] != high && (high != lines[index].ActiveLow) == on)
                {
                    failure = TryWrite(index, high) ?? failure;
                }
            }

            failure?.Throw();
        }

        private ExceptionDispatchInfo? TryWrite(int index, bool high)
        {
            try
            {
                // A write that fails or hangs leaves the level unknown.
                _written[index] = null;
                controller.Write(_pins[index], high);
                _written[index] = high;
                return null;
            }
            catch (Exception exception)
            {
                return ExceptionDispatchInfo.Capture(exception);
            }
        }

        private void OpenPin(int index, bool high)
        {
            (Line line, int pin) = (lines[index], _pins[index]);
            if (controller.IsPinOpen(pin))
            {
                throw new ControllerException($"{line.Owner} cannot have {line.Pin}: other code has opened it. Close it there, or use another pin.");
            }

            controller.OpenPin(pin);
            _undo.Push(() => controller.ClosePin(pin));
            if (line.IsOutput)
            {
                controller.OpenPin(pin, PinMode.Output, high);
                _written[index] = high;
                return;
            }

            controller.SetPinMode(pin, line.Pull switch { Pull.Up => PinMode.InputPullUp, Pull.Down => PinMode.InputPullDown, _ => PinMode.Input });
            if (line.CountsEdges)
            {
                PinChangeEventHandler count = (_, _) => Interlocked.Increment(ref _edges[index]);
                controller.RegisterCallbackForPinValueChangedEvent(pin, line.ActiveLow ? PinEventTypes.Falling : PinEventTypes.Rising, count);
                _undo.Push(() => controller.UnregisterCallbackForPinValueChangedEvent(pin, count));
            }
        }
    }
}
