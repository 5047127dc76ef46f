using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>A Linux watchdog device, which resets the board when it is not written to. Opening it arms it.</summary>
internal sealed class HardwareWatchdog : IWatchdog
{
    private readonly Stream _device;
    private readonly ControllerLog _log;
    private bool _failing;

    private HardwareWatchdog(Stream device, ControllerLog log) => (_device, _log) = (device, log);

    /// <summary>No device has a timeout under a second.</summary>
    public TimeSpan FeedPeriod => TimeSpan.FromMilliseconds(250);

    public static HardwareWatchdog Open(string path, SharedFiles files, ControllerLog log)
    {
        try
        {
            string name = $"watchdog {path}";
            SafeFileHandle file = files.Take(name) ?? File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            files.Add(name, file);
            return new HardwareWatchdog(new FileStream(file, FileAccess.Write, bufferSize: 0), log);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            string advice = exception switch
            {
                FileNotFoundException or DirectoryNotFoundException => "Enable it; on a Raspberry Pi, with dtparam=watchdog=on in config.txt.",
                UnauthorizedAccessException => "Let this user write to it, with a udev rule.",
                _ => "If systemd holds it (RuntimeWatchdogSec), leave it to systemd and set WatchdogSec in the unit file.",
            };
            throw new ControllerException($"The watchdog {path} cannot be opened: {exception.Message.TrimEnd('.')}. {advice}", exception);
        }
    }

    public void Feed() => Write((byte)'.');

    public void Close(bool disarm)
    {
        if (disarm)
        {
            // The kernel's "magic close".
            Write((byte)'V');
        }

        _device.Dispose();
    }

    private void Write(byte value)
    {
        try
        {
            _device.WriteByte(value);
            _failing = false;
        }
        catch (IOException exception)
        {
            if (!_failing)
            {
                _log.Write(EventSeverity.Error, IWatchdog.Source, $"The hardware watchdog cannot be fed, and may reset the board: {exception.Message}");
            }

            _failing = true;
        }
    }
}
