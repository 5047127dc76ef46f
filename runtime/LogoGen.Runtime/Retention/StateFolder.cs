using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>The folder of one controller, locked against a second one until it is disposed or the process dies.</summary>
internal sealed class StateFolder : IDisposable
{
    private const string SharedName = "state folder";

    private readonly Lock _gate = new();
    private readonly SharedFiles _files;
    private SafeFileHandle _lock;

    /// <param name="path">The folder.</param>
    /// <param name="files">Takes the lock to the next process, or has it from the one before.</param>
    /// <exception cref="ControllerException">The folder is in use, or cannot be made.</exception>
    public StateFolder(string path, SharedFiles? files = null)
    {
        _files = files ?? new SharedFiles();
        try
        {
            // The application may change its working directory later.
            Path = System.IO.Path.GetFullPath(path);
            _lock = _files.Take(SharedName) ?? CreateAndLock();
            _files.Add(SharedName, _lock);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new ControllerException(
                $"The state folder {path} cannot be used: {exception.Message.TrimEnd('.')}. Choose one that this user may write to.", exception);
        }
    }

    public string Path { get; }

    /// <summary>False once the folder that is locked has been removed, renamed or replaced.</summary>
    public bool IsInPlace
    {
        get
        {
            lock (_gate)
            {
                return !_lock.IsClosed && (FileIdentity.IsAt(_lock, Path) ?? System.IO.Path.Exists(OperatingSystem.IsLinux() ? Path : LockPath));
            }
        }
    }

    private string LockPath => System.IO.Path.Combine(Path, "lock");

    /// <summary>.NET reports a file that has reached the size limit of the process as an argument out of range.</summary>
    public static bool IsDiskFailure(Exception exception) => exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>Makes the names of new files in a folder durable, where the file system can.</summary>
    public static void FlushNames(string folder)
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        using SafeFileHandle handle = OpenFolder(folder);
        if (Libc.FileSync(handle) != 0 && Marshal.GetLastPInvokeError() is Libc.InputOutputError or Libc.NoSpace)
        {
            throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
    }

    /// <summary>Makes sure that the folder at the path is there and is this controller's, before a write. Any thread may call it.</summary>
    /// <exception cref="IOException">It cannot be made, or another controller has taken it.</exception>
    public void Claim()
    {
        lock (_gate)
        {
            if (IsInPlace)
            {
                return;
            }

            try
            {
                SafeFileHandle next = _lock.IsClosed ? throw new IOException("The controller has ended.") : CreateAndLock();
                Unlock();
                _lock = next;
                _files.Add(SharedName, next);
            }
            catch (ControllerException exception)
            {
                throw new IOException(exception.Message, exception);
            }
        }
    }

    public void Dispose()
    {
        // A writer that is stuck on a dead disk must not hold up the end. The lock then goes with the process.
        if (_gate.TryEnter(TimeSpan.FromSeconds(5)))
        {
            Unlock();
            _gate.Exit();
        }
    }

    private static SafeFileHandle OpenFolder(string path)
    {
        int descriptor = Libc.Open(path, Libc.CloseOnExec);
        return descriptor >= 0 ? new(descriptor, ownsHandle: true) : throw new IOException(Marshal.GetLastPInvokeErrorMessage());
    }

    private SafeFileHandle CreateAndLock()
    {
        if (!Directory.Exists(Path))
        {
            FlushNames(Directory.CreateDirectory(Path).Parent?.FullName ?? Path);
        }

        return OperatingSystem.IsLinux() ? LockFolder() : LockFile();
    }

    private void Unlock()
    {
        // Closing alone would leave the lock with a child process that is just being started.
        if (OperatingSystem.IsLinux() && !_lock.IsClosed && !_files.AreShared)
        {
            _ = Libc.FileLock(_lock, Libc.Unlock);
        }

        _lock.Dispose();
    }

    // Locking the folder itself works on a disk that is full, or that has been remounted read-only after an error.
    private SafeFileHandle LockFolder()
    {
        SafeFileHandle handle = OpenFolder(Path);
        if (Libc.FileLock(handle, Libc.LockExclusiveNow) != 0)
        {
            int error = Marshal.GetLastPInvokeError();
            handle.Dispose();
            throw error == Libc.WouldBlock ? InUse(null) : new IOException(Marshal.GetPInvokeErrorMessage(error));
        }

        return handle;
    }

    private SafeFileHandle LockFile()
    {
        try
        {
            return File.OpenHandle(LockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException exception) when (File.Exists(LockPath))
        {
            throw InUse(exception);
        }
    }

    private ControllerException InUse(Exception? cause) =>
        new($"The state folder {Path} is in use by another controller. End that one, or give each a folder of its own.", cause);
}
