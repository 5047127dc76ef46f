using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LogoGen.Network;

/// <summary>An open serial line, which this process has to itself.</summary>
/// <remarks>
/// System.IO.Ports does not fit. Its native part comes only as a shared library, so an application would no longer be one file, and its
/// timeouts are whole milliseconds, where the silence between two frames may be 1.75 ms.
/// </remarks>
internal sealed class SerialPort : IPort
{
    private readonly SafeFileHandle _file;
    private readonly string _path;
    private readonly SharedFiles _files;
    private bool _isExclusive;

    private SerialPort(SafeFileHandle file, string path, SharedFiles files) => (_file, _path, _files) = (file, path, files);

    /// <param name="line">The line.</param>
    /// <param name="files">Takes the open port to the next process, or has it from the one before.</param>
    /// <exception cref="IOException">The line cannot be had; the message says what to do.</exception>
    public static SerialPort Open(SerialLine line, SharedFiles files)
    {
        if (!Tty.IsSupported)
        {
            throw new IOException($"{line.Path} cannot be opened: serial lines need Linux on x64 or Arm. Elsewhere, use a converter and RTU over TCP.");
        }

        string name = NameOf(line);
        SafeFileHandle? inherited = files.Take(name);
        SerialPort port = new(inherited ?? OpenFile(line.Path), line.Path, files);
        try
        {
            port.Claim(isInherited: inherited is not null);
            TtySetup.Apply(port._file, line);
            files.Add(name, port._file);
            return port;
        }
        catch (IOException)
        {
            port.Dispose();
            throw;
        }
    }

    /// <summary>The name of a line among the shared files.</summary>
    public static string NameOf(SerialLine line) => $"serial {Resolve(line.Path)}";

    /// <summary>The device file that a path leads to at present.</summary>
    public static string Resolve(string path)
    {
        string fullPath = Path.GetFullPath(path);
        try
        {
            return File.ResolveLinkTarget(fullPath, returnFinalTarget: true)?.FullName ?? fullPath;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Opening it says what is wrong.
            return fullPath;
        }
    }

    public void Send(ReadOnlySpan<byte> bytes)
    {
        // The kernel's buffer holds many frames, so it is full only if the adapter has stopped sending.
        nint count = Tty.Write(_file, bytes, bytes.Length);
        if (count != bytes.Length)
        {
            // Closing would wait for what is still to be sent.
            _ = Tty.Control(_file, Tty.Flush, Tty.BothQueues);
            throw Lost();
        }
    }

    public int Receive(Span<byte> buffer, Deadline deadline)
    {
        do
        {
            AwaitBytes(deadline.Left);
            nint count = Tty.Read(_file, buffer, buffer.Length);
            if (count > 0)
            {
                return (int)count;
            }

            if (count == 0 || Marshal.GetLastPInvokeError() is not (Libc.WouldBlock or Tty.Interrupted))
            {
                throw Lost();
            }
        }
        while (!deadline.HasPassed);

        return 0;
    }

    public void Dispose()
    {
        if (!_file.IsClosed && !_files.AreShared)
        {
            Release();
        }

        _file.Dispose();
    }

    private static SafeFileHandle OpenFile(string path)
    {
        int descriptor = Libc.Open(path, Tty.ReadWrite | Tty.NotControlling | Tty.NonBlocking | Libc.CloseOnExec);
        return descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true) : throw CannotOpen(path, Marshal.GetLastPInvokeError());
    }

    private static IOException CannotOpen(string path, int error) => new(error switch
    {
        Tty.NoSuchFile or Tty.NoSuchDevice or Tty.NoSuchAddress =>
            $"There is no serial port {path}. Plug the adapter in; 'ls /dev/serial/by-id' lists those that are there.",
        Tty.AccessDenied or Tty.NotPermitted =>
            $"This user may not open {path}. Run 'sudo usermod -aG dialout $USER' and log in again, or give a service 'SupplementaryGroups=dialout'.",
        Tty.Busy => $"The serial port {path} is in use. End the program that has it; 'fuser -v {path}' names it.",
        _ => $"The serial port {path} cannot be opened: {Marshal.GetPInvokeErrorMessage(error)}.",
    });

    /// <summary>Programs claim a line in two ways: with a lock on the file, or with the terminal's exclusive mode, which does not stop root.</summary>
    private void Claim(bool isInherited)
    {
        Span<uint> isExclusive = [0];
        _ = Tty.Control(_file, Tty.GetExclusive, isExclusive);
        if ((isExclusive[0] != 0 && !isInherited) || Libc.FileLock(_file, Libc.LockExclusiveNow) < 0)
        {
            throw CannotOpen(_path, Tty.Busy);
        }

        // A pseudo-terminal would stay exclusive after this process was killed.
        if (!Resolve(_path).StartsWith("/dev/pts/", StringComparison.Ordinal))
        {
            _isExclusive = Tty.Control(_file, Tty.SetExclusive, 0) == 0;
        }
    }

    private void Release()
    {
        if (_isExclusive)
        {
            _ = Tty.Control(_file, Tty.ClearExclusive, 0);
        }

        // Closing alone would leave the lock with a child process that has not yet started its program.
        _ = Libc.FileLock(_file, Libc.Unlock);
    }

    /// <summary>It may return early. The read that follows tells what has happened.</summary>
    private void AwaitBytes(TimeSpan time)
    {
        (long seconds, long ticks) = Math.DivRem(time.Ticks, TimeSpan.TicksPerSecond);
        Tty.PollRequest request = new((int)_file.DangerousGetHandle(), Tty.Readable);
        _ = Tty.Poll(ref request, 1, new Tty.TimeSpec((nint)seconds, (nint)(ticks * TimeSpan.NanosecondsPerTick)), 0);
    }

    private IOException Lost() => new($"The serial port {_path} has stopped working, as it does when its adapter is unplugged.");
}
