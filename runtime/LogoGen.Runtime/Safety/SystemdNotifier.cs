using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace LogoGen;

/// <summary>Speaks sd_notify: tells systemd that the controller is up, and feeds the watchdog of its unit.</summary>
/// <remarks>It calls the C library, because the socket classes would grow every native binary.</remarks>
internal sealed class SystemdNotifier : IWatchdog
{
    private readonly byte[] _address;
    private readonly ControllerLog _log;
    private readonly int _socket;
    private bool _failing;

    private SystemdNotifier(string path, TimeSpan? timeout, ControllerLog log)
    {
        // A sockaddr_un. A leading @ stands for the zero byte of an abstract address.
        _address = [.. BitConverter.GetBytes((ushort)Libc.UnixFamily), .. Encoding.UTF8.GetBytes(path[0] == '@' ? $"\0{path[1..]}" : $"{path}\0")];
        _socket = Libc.Socket(Libc.UnixFamily, Libc.Datagram | Libc.CloseOnExec, 0);
        (Timeout, _log) = (timeout, log);
    }

    /// <summary>The unit's <c>WatchdogSec</c>, if it has one. Only the unit's first process is told, and passes it on.</summary>
    public TimeSpan? Timeout { get; set; }

    public TimeSpan FeedPeriod => Timeout / 4 ?? TimeSpan.MaxValue;

    /// <param name="environment">Reads an environment variable.</param>
    /// <param name="log">Hears when systemd cannot be reached.</param>
    /// <returns>Null unless systemd listens.</returns>
    public static SystemdNotifier? Open(Func<string, string?> environment, ControllerLog log)
    {
        if (!OperatingSystem.IsLinux() || environment("NOTIFY_SOCKET") is not (['/' or '@', _, ..] and string path))
        {
            return null;
        }

        bool ours = environment("WATCHDOG_PID") is not { } process || process == Environment.ProcessId.ToString(CultureInfo.InvariantCulture);
        bool timed = long.TryParse(environment("WATCHDOG_USEC"), NumberStyles.None, CultureInfo.InvariantCulture, out long microseconds);
        TimeSpan? timeout = ours && timed && microseconds > 0 ? TimeSpan.FromMicroseconds(Math.Min(microseconds, TimeSpan.MicrosecondsPerDay)) : null;
        return new SystemdNotifier(path, timeout, log);
    }

    public void Ready() => Send("READY=1"u8);

    /// <summary>Makes another process of the unit its main one, so that this one can end.</summary>
    public void NameSuccessor(int process) => Send(Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"MAINPID={process}")));

    public void Feed()
    {
        if (Timeout is not null)
        {
            Send("WATCHDOG=1"u8);
        }
    }

    public void Close(bool disarm) => _ = Libc.Close(_socket);

    private void Send(ReadOnlySpan<byte> message)
    {
        bool failed = Libc.SendTo(_socket, message, (nuint)message.Length, Libc.DontWait | Libc.NoSignal, _address, (uint)_address.Length) < 0;
        if (failed && !_failing)
        {
            _log.Write(EventSeverity.Warning, IWatchdog.Source, $"systemd cannot be notified ({Marshal.GetLastPInvokeErrorMessage()}).");
        }

        _failing = failed;
    }
}
