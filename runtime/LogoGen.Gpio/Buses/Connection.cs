namespace LogoGen.Gpio;

/// <summary>The way to one chip on a bus: either opened and closed here, or lent by the caller.</summary>
internal sealed class Connection<TDevice>(string place, bool isOwned, Func<TDevice> open)
    where TDevice : class, IDisposable
{
    private TDevice? _device;

    /// <summary>Where the chip sits, such as "at 0x20 on I2C bus 1".</summary>
    public string Place => place;

    /// <summary>The place, unless the device is lent: those behind a multiplexer or an adapter may share their settings.</summary>
    public string? UniquePlace => isOwned ? place : null;

    /// <summary>A device that is lent may be behind any adapter.</summary>
    public DeviceClass? DeviceClass { get; init; }

    public TDevice Device => _device ??= open();

    public void Close()
    {
        if (isOwned)
        {
            _device?.Dispose();
        }

        _device = null;
    }
}
