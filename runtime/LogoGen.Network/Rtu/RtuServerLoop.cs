namespace LogoGen.Network;

/// <summary>Serves a serial line, and opens it again when its adapter comes back.</summary>
internal sealed class RtuServerLoop
{
    public const string Source = "modbus";

    private static readonly TimeSpan BetweenAttempts = TimeSpan.FromMilliseconds(100);

    private readonly ControllerLog _log;
    private readonly Baton _baton;
    private readonly SerialLine _line;
    private readonly byte _unit;
    private readonly OutputWatchdog? _watchdog;
    private readonly ControllerMemory _memory;
    private readonly RtuSession _session;

    public RtuServerLoop(Controller controller, SerialLine line, byte unit, ServerOptions options)
    {
        (_log, _baton, _line, _unit) = (controller.Log, controller.Baton, line, unit);
        _watchdog = options.OutputTimeout is { } timeout ? new OutputWatchdog(controller, Source, timeout) : null;
        _memory = new ControllerMemory(controller, options.ReadOnly, _watchdog is null ? null : _watchdog.Feed)
        {
            ClockSetter = options.AllowSetClock ? $"the Modbus master on {line.Path}" : null,
        };
        _session = new RtuSession(unit, new ModbusMap(controller.Program.Info.Series), _memory);
    }

    /// <summary>Runs until it is stopped, starting with a port that is open if there is one.</summary>
    public void Run(SerialPort? firstPort, CancellationToken stop)
    {
        _watchdog?.Recall(_baton, _line.Path);
        for (SerialPort? port = firstPort ?? Reopen(stop); port is not null; port = Reopen(stop))
        {
            using (port)
            {
                Serve(port, stop);
            }
        }

        _watchdog?.Note(_baton, _line.Path);
    }

    private void Serve(SerialPort port, CancellationToken stop)
    {
        RtuSlave slave = new(port, _line, _unit, _session, _memory);
        try
        {
            while (!stop.IsCancellationRequested)
            {
                slave.Serve(stop);
                _watchdog?.Check();
            }
        }
        catch (IOException exception)
        {
            _log.Write(EventSeverity.Warning, Source, $"{exception.Message} It is served again when it is back.");
        }
    }

    private SerialPort? Reopen(CancellationToken stop)
    {
        while (!stop.WaitHandle.WaitOne(BetweenAttempts))
        {
            // Without its line the master is lost too, so this is when the outputs have to go off.
            _watchdog?.Check();
            try
            {
                var port = SerialPort.Open(_line, _baton.Files);
                _log.Write(EventSeverity.Information, Source, $"The serial port {_line.Path} is back.");
                return port;
            }
            catch (IOException)
            {
                // The log has said that it is gone.
            }
        }

        return null;
    }
}
