using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>One of the two copies of the retained state: a header with a checksum, and the state.</summary>
/// <remarks>It is overwritten in place, which needs no free space once it exists, and spares the card a new directory entry each time.</remarks>
internal sealed class StateFile(string folder, string name) : IDisposable
{
    public const int HeaderLength = 28;

    private const uint Version = 1;
    private const int ChecksumAt = 8;
    private const int VersionAt = 12;
    private const int SequenceAt = 16;
    private const int LengthAt = 24;
    private const int LongestFile = 64 << 20;
    private const long NoSequence = -1;

    private SafeFileHandle? _handle;

    // What the file is known to begin with. The length is 0 while nothing is known.
    private byte[] _content = [];
    private int _length;

    public string Path { get; } = System.IO.Path.Combine(folder, name);

    /// <summary>The number of the save that the file holds whole; negative if it holds none.</summary>
    public long Sequence { get; private set; } = NoSequence;

    /// <summary>False if the file that was last read or written has since been removed, replaced or overwritten.</summary>
    public bool IsInPlace
    {
        get
        {
            try
            {
                return _length == 0 || (_handle is null ? IsKnownAtPath() : IsKnownAtHandle(_handle));
            }
            catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
            {
                return false;
            }
        }
    }

    private static ReadOnlySpan<byte> Magic => "LOGOGENS"u8;

    /// <param name="bytes">Room for the header, then the state.</param>
    /// <param name="sequence">The number of the save.</param>
    public static void FillHeader(Span<byte> bytes, long sequence)
    {
        Magic.CopyTo(bytes);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[VersionAt..], Version);
        BinaryPrimitives.WriteInt64LittleEndian(bytes[SequenceAt..], sequence);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[LengthAt..], bytes.Length - HeaderLength);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[ChecksumAt..], Checksum.Of(bytes[VersionAt..]));
    }

    /// <returns>The state, or null if there is no file.</returns>
    /// <exception cref="InvalidDataException">The file is damaged.</exception>
    /// <exception cref="ControllerException">The file is sound, but in a later format.</exception>
    public StoredState? Read()
    {
        if (!File.Exists(Path))
        {
            return null;
        }

        byte[] bytes = new FileInfo(Path).Length <= LongestFile ? File.ReadAllBytes(Path) : [];
        if (bytes.Length < HeaderLength || !bytes.AsSpan().StartsWith(Magic))
        {
            throw new InvalidDataException("it does not begin as a state file does");
        }

        // Bytes past the stated length are what is left of a longer state.
        long end = HeaderLength + (long)BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(LengthAt));
        if (end > bytes.Length || Checksum.Of(bytes.AsSpan(VersionAt..(int)end)) != BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(ChecksumAt)))
        {
            throw new InvalidDataException("its checksum is wrong");
        }

        if (BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(VersionAt)) is not Version and uint version)
        {
            throw new ControllerException(
                $"{Path} has format {version}, from a later LogoGen, and this one reads format {Version}. Update LogoGen, or choose another state folder.");
        }

        StoredState state = StateFormat.Read(bytes[HeaderLength..(int)end]) ?? throw new InvalidDataException("its content is malformed");
        Sequence = BinaryPrimitives.ReadInt64LittleEndian(bytes.AsSpan(SequenceAt));
        (_content, _length) = (bytes, (int)end);
        return state;
    }

    /// <summary>Writes a state and waits until it is on the disk.</summary>
    /// <param name="bytes">Room for the header, then the state.</param>
    /// <param name="sequence">Higher than that of the other copy.</param>
    public void Write(Span<byte> bytes, long sequence)
    {
        FillHeader(bytes, sequence);
        int changed = _handle is null ? bytes.Length : ChangedLength(bytes);
        (Sequence, _length) = (NoSequence, 0);
        try
        {
            if (_handle is null || FileIdentity.IsAt(_handle, Path) != true)
            {
                Dispose();
                _handle = Open(FileMode.OpenOrCreate, FileAccess.ReadWrite);
                StateFolder.FlushNames(folder);
                changed = bytes.Length;
            }

            RandomAccess.Write(_handle, bytes[..changed], 0);
            RandomAccess.FlushToDisk(_handle);
        }
        catch
        {
            // The next try opens the file again, in case the disk has been remounted.
            Dispose();
            throw;
        }

        if (_content.Length < bytes.Length)
        {
            _content = new byte[2 * bytes.Length];
        }

        bytes.CopyTo(_content);
        (Sequence, _length) = (sequence, bytes.Length);
    }

    /// <summary>Lets go of a file that is no longer in place.</summary>
    /// <returns>The sequence number of the state that is there instead; negative if there is none.</returns>
    public long Forget()
    {
        Dispose();
        (Sequence, _length) = (NoSequence, 0);
        try
        {
            using StateFile other = new(folder, name);
            other.Read();
            return other.Sequence;
        }
        catch (Exception exception) when (exception is InvalidDataException or ControllerException || StateFolder.IsDiskFailure(exception))
        {
            return NoSequence;
        }
    }

    public void Dispose()
    {
        _handle?.Dispose();
        _handle = null;
    }

    private SafeFileHandle Open(FileMode mode, FileAccess access) => File.OpenHandle(Path, mode, access, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>The kept blocks at the end stay as they are, and need not wear the card.</summary>
    private int ChangedLength(ReadOnlySpan<byte> bytes)
    {
        int length = bytes.Length;
        while (length > HeaderLength && length <= _length && bytes[length - 1] == _content[length - 1])
        {
            length--;
        }

        return length;
    }

    private bool IsKnownAtHandle(SafeFileHandle handle) => FileIdentity.IsAt(handle, Path) is bool isThere ? isThere && IsKnown(handle) : IsKnownAtPath();

    private bool IsKnownAtPath()
    {
        using SafeFileHandle handle = Open(FileMode.Open, FileAccess.Read);
        return IsKnown(handle);
    }

    private bool IsKnown(SafeFileHandle handle)
    {
        Span<byte> page = stackalloc byte[4096];
        for (int offset = 0; offset < _length;)
        {
            int count = RandomAccess.Read(handle, page[..Math.Min(page.Length, _length - offset)], offset);
            if (count == 0 || !page[..count].SequenceEqual(_content.AsSpan(offset, count)))
            {
                return false;
            }

            offset += count;
        }

        return true;
    }
}
