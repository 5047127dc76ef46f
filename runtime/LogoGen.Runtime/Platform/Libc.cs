using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>The calls of the Linux C library that .NET has no counterpart for.</summary>
internal static partial class Libc
{
    public const int ClockMonotonic = 1;
    public const int TimerAbsolute = 1;
    public const int SchedulerOther = 0;
    public const int SchedulerFifo = 1;
    public const int SchedulerResetOnFork = 0x40000000;
    public const int LockCurrent = 1;
    public const int LockFuture = 2;
    public const int LockOnFault = 4;
    public const int SetTimerSlack = 29;
    public const int TimeError = 5;
    public const int CloseOnExec = 0x80000;
    public const int LockExclusiveNow = 2 | 4;
    public const int Unlock = 8;
    public const int WouldBlock = 11;
    public const int InputOutputError = 5;
    public const int NoSpace = 28;
    public const int WorkingDirectory = -100;
    public const int EmptyPath = 0x1000;
    public const int StatusInode = 0x100;
    public const int StatusModeAndGroup = 0x2 | 0x10;
    public const int UnixFamily = 1;
    public const int Datagram = 2;
    public const int DontWait = 0x40;
    public const int NoSignal = 0x4000;
    public const int DuplicateCloseOnExec = 1030;
    public const int Kill = 9;

    private const string Library = "libc";

    [LibraryImport(Library, EntryPoint = "clock_gettime")]
    [SuppressGCTransition]
    public static partial int ClockGetTime(int clock, out TimeSpec time);

    [LibraryImport(Library, EntryPoint = "clock_nanosleep")]
    public static partial int ClockNanosleep(int clock, int flags, in TimeSpec time, nint remaining);

    [LibraryImport(Library, EntryPoint = "sched_setscheduler", SetLastError = true)]
    public static partial int SetScheduler(int thread, int policy, in int priority);

    [LibraryImport(Library, EntryPoint = "gettid")]
    public static partial int ThreadId();

    [LibraryImport(Library, EntryPoint = "geteuid")]
    public static partial uint UserId();

    [LibraryImport(Library, EntryPoint = "kill")]
    public static partial int SendSignal(int process, int signal);

    [LibraryImport(Library, EntryPoint = "sched_setaffinity", SetLastError = true)]
    public static partial int SetAffinity(int thread, nuint size, ReadOnlySpan<ulong> mask);

    [LibraryImport(Library, EntryPoint = "mlockall", SetLastError = true)]
    public static partial int LockAllMemory(int flags);

    [LibraryImport(Library, EntryPoint = "prctl")]
    public static partial int ProcessControl(int option, nuint value, nuint unused3, nuint unused4, nuint unused5);

    [LibraryImport(Library, EntryPoint = "adjtimex")]
    public static partial int AdjustTime(Span<long> timex);

    [LibraryImport(Library, EntryPoint = "sem_init")]
    public static partial int SemaphoreInit(ref long semaphore, int shared, uint value);

    [LibraryImport(Library, EntryPoint = "sem_post")]
    public static partial int SemaphorePost(ref long semaphore);

    [LibraryImport(Library, EntryPoint = "sem_wait")]
    public static partial int SemaphoreWait(ref long semaphore);

    [LibraryImport(Library, EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    public static partial int Open(string path, int flags);

    [LibraryImport(Library, EntryPoint = "close")]
    public static partial int Close(int descriptor);

    [LibraryImport(Library, EntryPoint = "fcntl", SetLastError = true)]
    public static partial int FileControl(SafeHandle file, int command, int argument);

    [LibraryImport(Library, EntryPoint = "flock", SetLastError = true)]
    public static partial int FileLock(SafeFileHandle file, int operation);

    [LibraryImport(Library, EntryPoint = "fsync", SetLastError = true)]
    public static partial int FileSync(SafeFileHandle file);

    [LibraryImport(Library, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Status(int folder, string path, int flags, uint mask, out FileStatus status);

    [LibraryImport(Library, EntryPoint = "socket", SetLastError = true)]
    public static partial int Socket(int family, int type, int protocol);

    [LibraryImport(Library, EntryPoint = "sendto", SetLastError = true)]
    public static partial nint SendTo(int socket, ReadOnlySpan<byte> message, nuint length, int flags, ReadOnlySpan<byte> address, uint addressLength);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);

    /// <summary><c>struct statx</c>, which unlike <c>struct stat</c> is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public readonly struct FileStatus
    {
        [FieldOffset(24)]
        public readonly uint Group;

        [FieldOffset(28)]
        public readonly ushort Mode;

        [FieldOffset(32)]
        public readonly ulong Inode;

        [FieldOffset(136)]
        public readonly ulong Device;
    }
}
