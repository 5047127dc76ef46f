using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>A Unix stream socket of Linux, which can pass open files and tells who is at its other end. No call blocks.</summary>
/// <remarks>The socket classes of .NET cannot pass files, and would grow every native binary.</remarks>
internal sealed unsafe partial class LocalSocket(SafeFileHandle handle) : IDisposable
{
    private const string Library = "libc";
    private const int Stream = 1;
    private const int OpenFlags = 0x800 | Libc.CloseOnExec; // The first is O_NONBLOCK.
    private const int SocketLevel = 1;
    private const int PassesFiles = 1;
    private const int PeerCredentials = 17;
    private const int ReceiveCloseOnExec = 0x40000000;
    private const short Readable = 1;
    private const short Writable = 4;
    private const int Interrupted = 4;
    private const int BrokenPipe = 32;
    private const int ConnectionReset = 104;
    private const int Backlog = 16;

    public SafeFileHandle Handle => handle;

    /// <summary>The process at the other end. On the side that connected, it is the one that began to listen.</summary>
    public Credentials Peer
    {
        get
        {
            int length = sizeof(Credentials);
            return GetOption(handle, SocketLevel, PeerCredentials, out Credentials peer, ref length) == 0 ? peer : throw Failure();
        }
    }

    /// <summary>Listens at a name in a folder, where no file may be yet.</summary>
    /// <exception cref="IOException">It cannot.</exception>
    public static LocalSocket Listen(string folder, string name) =>
        Create(folder, name, (socket, address) => Bind(socket, address, address.Length) == 0 && Listen(socket, Backlog) == 0);

    /// <exception cref="IOException">It cannot connect. The <see cref="Exception.HResult"/> is the error number.</exception>
    public static LocalSocket Connect(string folder, string name) =>
        Create(folder, name, (socket, address) => Connect(socket, address, address.Length) == 0);

    /// <returns>Null if nobody waits.</returns>
    public LocalSocket? Accept() =>
        Accept(handle, 0, 0, OpenFlags) is >= 0 and int descriptor ? new(new SafeFileHandle(descriptor, ownsHandle: true)) : null;

    /// <summary>Waits for bytes, a client or the end. It may return early.</summary>
    public bool AwaitReadable(TimeSpan time) => Await(Readable, time);

    public bool AwaitWritable(TimeSpan time) => Await(Writable, time);

    /// <param name="bytes">At least one.</param>
    /// <param name="file">A file that travels with the first byte.</param>
    /// <returns>How many were taken, which may be none.</returns>
    /// <exception cref="EndOfStreamException">The other end has closed.</exception>
    public int Send(ReadOnlySpan<byte> bytes, SafeHandle? file)
    {
        fixed (byte* start = bytes)
        {
            Vector vector = new(start, bytes.Length);
            PassedFile passed = new() { Length = PassedFile.UsedLength, Level = SocketLevel, Type = PassesFiles };
            passed.Descriptor = (int)(file?.DangerousGetHandle() ?? 0);
            Message message = new(&vector, file is null ? null : &passed);
            return CountOf(SendMessage(handle, &message, Libc.NoSignal));
        }
    }

    /// <param name="bytes">Room for at least one.</param>
    /// <param name="file">Is set if a file came with them.</param>
    /// <returns>How many there were, which may be none.</returns>
    /// <exception cref="EndOfStreamException">The other end has closed.</exception>
    public int Receive(Span<byte> bytes, ref SafeFileHandle? file)
    {
        fixed (byte* start = bytes)
        {
            Vector vector = new(start, bytes.Length);
            PassedFile passed = default;
            Message message = new(&vector, &passed);
            nint count = ReceiveMessage(handle, &message, ReceiveCloseOnExec);
            if (count > 0 && passed is { Level: SocketLevel, Type: PassesFiles })
            {
                file?.Dispose();
                file = new SafeFileHandle(passed.Descriptor, ownsHandle: true);
            }

            return count == 0 ? throw new EndOfStreamException() : CountOf(count);
        }
    }

    public void Dispose() => handle.Dispose();

    private static LocalSocket Create(string folder, string name, Func<SafeFileHandle, byte[], bool> attach)
    {
        // An address has room for 107 bytes, so the folder is reached through its descriptor.
        using SafeFileHandle place = Owned(Libc.Open(folder, Libc.CloseOnExec));
        string path = $"/proc/self/fd/{place.DangerousGetHandle()}/{name}\0";
        SafeFileHandle socket = Owned(Libc.Socket(Libc.UnixFamily, Stream | OpenFlags, 0));
        if (attach(socket, [.. BitConverter.GetBytes((ushort)Libc.UnixFamily), .. Encoding.UTF8.GetBytes(path)]))
        {
            return new LocalSocket(socket);
        }

        IOException failure = Failure();
        socket.Dispose();
        throw failure;
    }

    private static SafeFileHandle Owned(int descriptor) => descriptor >= 0 ? new(descriptor, ownsHandle: true) : throw Failure();

    private static int CountOf(nint result) => result >= 0 ? (int)result : Marshal.GetLastPInvokeError() switch
    {
        Libc.WouldBlock or Interrupted => 0,
        BrokenPipe or ConnectionReset => throw new EndOfStreamException(),
        _ => throw Failure(),
    };

    private static IOException Failure() => Failure(Marshal.GetLastPInvokeError());

    private static IOException Failure(int error) => new(Marshal.GetPInvokeErrorMessage(error), error);

    [LibraryImport(Library, EntryPoint = "bind", SetLastError = true)]
    private static partial int Bind(SafeFileHandle socket, ReadOnlySpan<byte> address, int length);

    [LibraryImport(Library, EntryPoint = "listen", SetLastError = true)]
    private static partial int Listen(SafeFileHandle socket, int backlog);

    [LibraryImport(Library, EntryPoint = "connect", SetLastError = true)]
    private static partial int Connect(SafeFileHandle socket, ReadOnlySpan<byte> address, int length);

    [LibraryImport(Library, EntryPoint = "accept4")]
    private static partial int Accept(SafeFileHandle socket, nint address, nint length, int flags);

    [LibraryImport(Library, EntryPoint = "getsockopt", SetLastError = true)]
    private static partial int GetOption(SafeFileHandle socket, int level, int option, out Credentials value, ref int length);

    [LibraryImport(Library, EntryPoint = "sendmsg", SetLastError = true)]
    private static partial nint SendMessage(SafeFileHandle socket, Message* message, int flags);

    [LibraryImport(Library, EntryPoint = "recvmsg", SetLastError = true)]
    private static partial nint ReceiveMessage(SafeFileHandle socket, Message* message, int flags);

    [LibraryImport(Library, EntryPoint = "poll")]
    private static partial int Poll(PollRequest* requests, nuint count, int milliseconds);

    private bool Await(short events, TimeSpan time)
    {
        PollRequest request = new((int)handle.DangerousGetHandle(), events, Found: 0);
        return Poll(&request, 1, (int)time.TotalMilliseconds) > 0;
    }

    /// <summary><c>struct ucred</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Credentials(int Process, uint User, uint Group);

    /// <summary><c>struct pollfd</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Wanted, short Found);

    /// <summary><c>struct iovec</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Vector(byte* start, int length)
    {
        private readonly byte* _start = start;
        private readonly nuint _length = (nuint)length;
    }

    /// <summary><c>struct cmsghdr</c> with one descriptor.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PassedFile
    {
        public nuint Length;
        public int Level;
        public int Type;
        public int Descriptor;

        public static nuint UsedLength => (nuint)(sizeof(nuint) + (3 * sizeof(int)));
    }

    /// <summary><c>struct msghdr</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Message(Vector* vector, PassedFile* file)
    {
        private readonly nint _address;
        private readonly int _addressLength;
        private readonly Vector* _vector = vector;
        private readonly nuint _vectorCount = 1;
        private readonly PassedFile* _control = file;
        private readonly nuint _controlLength = file is null ? 0 : PassedFile.UsedLength;
        private readonly int _flags;
    }
}
