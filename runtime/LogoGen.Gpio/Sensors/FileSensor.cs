namespace LogoGen.Gpio;

/// <summary>A sensor that Linux shows as a file: a 1-wire probe, a channel of IIO or hwmon, or any file that holds one number.</summary>
/// <remarks>
/// Its one channel, 0, has the file's own unit, such as thousandths of a degree. A raw IIO channel has the unit that its offset and scale
/// give it. A file that is missing, empty or garbled is a failure, and so is the 85 °C that a 1-wire probe gives after a reset.
/// By default it is read with pauses of 100 ms, and has a timeout of 3 s. The time that 1-wire probes take to measure comes on top.
/// </remarks>
public sealed class FileSensor : AnalogInputDevice
{
    private readonly string _pattern;
    private string? _path;
    private volatile ISensorSource? _source;

    /// <summary>The sensor behind a file.</summary>
    /// <param name="path">
    /// Such as <c>/sys/bus/w1/devices/28-0000075d/temperature</c>. A <c>*</c> in the name of a folder stands for the one folder that fits.
    /// </param>
    public FileSensor(string path)
        : base($"the sensor {path}", channels: 1, Channels.FullScale)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        _pattern = Path.GetFullPath(path);
        Interval = TimeSpan.FromMilliseconds(100);
        Timeout = TimeSpan.FromSeconds(3);
    }

    internal TimeProvider Time { get; init; } = TimeProvider.System;

    internal override bool IsBounded => false;

    internal override bool IsSharedInSwap => true;

    internal override TimeSpan Grace => _source?.Grace ?? TimeSpan.Zero;

    /// <inheritdoc/>
    protected internal override double Read(int channel)
    {
        _source ??= SourceAt(SensorPath.Resolve(_pattern));
        try
        {
            return _source.Read();
        }
        catch (IOException)
        {
            // A device that has been away may be back in another folder.
            if (SensorPath.Resolve(_pattern) is var path && path != _path)
            {
                _source = SourceAt(path);
            }

            throw;
        }
    }

    /// <inheritdoc/>
    protected internal override void Close() => _source = null;

    private ISensorSource SourceAt(string path)
    {
        _path = path;
        if (OneWireProbe.Shows(path))
        {
            return new OneWireProbe(path, Time);
        }

        return IioChannel.Shows(path) ? new IioChannel(path) : new PlainChannel(path);
    }
}
