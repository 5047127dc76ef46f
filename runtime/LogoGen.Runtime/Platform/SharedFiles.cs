using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>The open files of a controller that go to the process that takes over, by name: lines, ports, sockets and locks.</summary>
/// <remarks>
/// During a hand-over both processes keep a copy of each in a pool. So an owner may close its file and take it again, in either process,
/// and the kernel never sees the last copy go. Any thread may use it.
/// </remarks>
internal sealed class SharedFiles
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, SafeHandle> _open = [];
    private readonly Dictionary<string, SafeFileHandle> _pool = [];
    private volatile bool _areShared;

    /// <summary>Whether another process may have copies. An owner that closes its file must then not unlock it.</summary>
    public bool AreShared => _areShared;

    /// <summary>The names in the pool.</summary>
    public List<string> Pooled
    {
        get
        {
            lock (_gate)
            {
                return [.. _pool.Keys];
            }
        }
    }

    /// <summary>The names of the files that are open.</summary>
    public List<string> Open
    {
        get
        {
            lock (_gate)
            {
                return new List<string>(_open.Keys).FindAll(name => !_open[name].IsClosed);
            }
        }
    }

    /// <summary>Notes a file that has been opened. It stays its owner's, and is forgotten when that closes it.</summary>
    public void Add(string name, SafeHandle file)
    {
        lock (_gate)
        {
            _open[name] = file;
        }
    }

    /// <summary>A copy of a file in the pool, for the caller to own; null if there is none.</summary>
    public SafeFileHandle? Take(string name)
    {
        lock (_gate)
        {
            return _pool.TryGetValue(name, out SafeFileHandle? file) ? Copy(file) : null;
        }
    }

    /// <summary>Fills the pool anew with the files that are open now.</summary>
    public void PoolOpenFiles()
    {
        lock (_gate)
        {
            EmptyPool();
            _areShared = true;
            foreach ((string name, SafeHandle file) in _open)
            {
                Pool(name, file);
            }
        }
    }

    /// <summary>Puts a copy of a file into the pool, unless it has been closed.</summary>
    public void Pool(string name, SafeHandle file)
    {
        lock (_gate)
        {
            _areShared = true;
            if (Copy(file) is { } copy)
            {
                _pool.GetValueOrDefault(name)?.Dispose();
                _pool[name] = copy;
            }
        }
    }

    public void EmptyPool()
    {
        lock (_gate)
        {
            foreach (SafeFileHandle file in _pool.Values)
            {
                file.Dispose();
            }

            _pool.Clear();
        }
    }

    /// <summary>Called by the process that goes on, once the other has let go.</summary>
    public void EndSharing()
    {
        EmptyPool();
        _areShared = false;
    }

    private static SafeFileHandle? Copy(SafeHandle file)
    {
        try
        {
            int descriptor = Libc.FileControl(file, Libc.DuplicateCloseOnExec, 0);
            return descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true) : throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
        catch (ObjectDisposedException)
        {
            return null;
        }
    }
}
