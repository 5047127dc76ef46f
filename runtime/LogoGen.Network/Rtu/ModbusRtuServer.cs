using System.Diagnostics.CodeAnalysis;

namespace LogoGen.Network;

/// <summary>Serves a controller's memory as one unit on a serial line, at the addresses of a LOGO! 8.</summary>
/// <param name="line">The line, which the server needs to itself.</param>
/// <param name="unit">The unit that it answers as, from 1 to 247.</param>
/// <param name="options">Those about addresses and connections do not apply.</param>
/// <exception cref="ArgumentOutOfRangeException">The unit or an option is out of range.</exception>
[SuppressMessage("Design", "CA1001", Justification = "The controller stops a service, and does not dispose it.")]
public sealed class ModbusRtuServer(SerialLine line, int unit, ServerOptions? options = null) : IControllerService, ISwappableService
{
    private readonly SerialLine _line = line ?? throw new ArgumentNullException(nameof(line));
    private readonly byte _unit = RtuSession.CheckUnit(unit);
    private readonly ServerOptions _options = (options ?? new()).Checked();
    private CancellationTokenSource _stop = new();
    private Controller? _controller;
    private SerialPort? _prepared;
    private Task? _running;

    bool ISwappableService.CanStartAtOnce => true;

    Task IControllerService.StartAsync(Controller controller, CancellationToken cancellationToken)
    {
        if (_running is not null)
        {
            throw new InvalidOperationException("A server belongs to one controller, and starts only once.");
        }

        _controller = controller;
        Run(_prepared ?? OpenPort(controller));
        controller.Log.Write(
            EventSeverity.Information,
            RtuServerLoop.Source,
            $"Answering as unit {_unit} on {_line.Path} at {_line.Baud} baud{(_options.ReadOnly ? ", read-only" : "")}.");
        return Task.CompletedTask;
    }

    Task IControllerService.StopAsync(CancellationToken cancellationToken) => StopAsync();

    void ISwappable.Describe(Footprint footprint) => footprint.DeviceClasses.Add(DeviceClass.Serial);

    /// <summary>Setting up a line that the old process has would disturb it. Any other is opened now, so that a missing one changes nothing.</summary>
    void ISwappable.Prepare(Controller controller)
    {
        _prepared = controller.Baton.Files.Pooled.Contains(SerialPort.NameOf(_line)) ? null : OpenPort(controller);
        controller.ScanEnded += () => (_running is null ? _prepared : null)?.Dispose();
    }

    Task ISwappableService.PauseAsync(IReadOnlySet<string> leaving) => StopAsync();

    void ISwappable.Resume()
    {
        if (_stop.IsCancellationRequested)
        {
            _stop = new CancellationTokenSource();
            Run(port: null);
        }
    }

    private void Run(SerialPort? port)
    {
        RtuServerLoop loop = new(_controller!, _line, _unit, _options);
        CancellationToken stop = _stop.Token;
        _running = ServiceThread.Run(_controller!.Log, RtuServerLoop.Source, () => loop.Run(port, stop));
    }

    private Task StopAsync()
    {
        _stop.Cancel();
        return _running ?? Task.CompletedTask;
    }

    private SerialPort OpenPort(Controller controller)
    {
        try
        {
            return SerialPort.Open(_line, controller.Baton.Files);
        }
        catch (IOException exception)
        {
            throw new ControllerException($"The Modbus RTU server cannot start. {exception.Message}", exception);
        }
    }
}
