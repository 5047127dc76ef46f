using System.Text;
using Microsoft.Win32.SafeHandles;
using static LogoGen.Gpio.Uapi;

namespace LogoGen.Gpio;

/// <summary>Lines of one chip that the kernel holds for this process. One system call reads or writes them all.</summary>
internal sealed class HeldLines : IDisposable
{
    // The kernel drops the oldest event when its buffer is full, and numbers them all. So the newest one tells the total.
    private const int EventBufferSize = 2;

    /// <summary>In place of a bit: a line that came with the others from the process before, and stays as that left it.</summary>
    public const int Spare = -1;

    private readonly SafeFileHandle _handle;
    private readonly string _name;
    private readonly int[] _bits;
    private readonly ulong _inputs;
    private readonly ulong _outputs;
    private uint _edges;
    private uint _edgesOfOthers;

    // The process before takes the events until its last scan.
    private bool _awaitsEdges;

    private HeldLines(SafeFileHandle handle, LineSet set, int[] bits, SharedFiles files)
    {
        (_handle, _name, _bits) = (handle, set.Name, bits);
        for (int index = 0; index < bits.Length; index++)
        {
            (set.Lines[index].Flags == LineFlags.Output ? ref _outputs : ref _inputs) |= bits[index] == Spare ? 0 : 1UL << index;
        }

        files.Add(_name, handle);
    }

    /// <param name="set">The lines.</param>
    /// <param name="bits">The bit of each in the levels.</param>
    /// <param name="levels">The levels that outputs start at.</param>
    /// <param name="files">Takes the lines to the next process.</param>
    /// <param name="purpose">For a message: "the lines for Q1 on the chip".</param>
    public static HeldLines Claim(LineSet set, int[] bits, ulong levels, SharedFiles files, string purpose)
    {
        LineRequest request = RequestFor(set, Gather(levels, bits));
        using SafeFileHandle file = Chip.Open(set.ChipPath);
        if (Control(file, GetLine, ref request) is not 0 and int error)
        {
            string advice = error switch
            {
                Busy => "Another program has just taken one; 'gpioinfo' shows which.",
                NoInterrupt => "A fast input needs a line that can interrupt.",
                _ => "'dmesg' may say why.",
            };
            throw new ControllerException($"{Failure($"claim {purpose}", error).Message} {advice}");
        }

        SafeFileHandle handle = new(request.File, ownsHandle: true);
        StopBlocking(handle);
        return new HeldLines(handle, set, bits, files);
    }

    /// <summary>Takes lines that the process before holds, and changes nothing about them.</summary>
    public static HeldLines Inherit(LineSet set, int[] bits, SharedFiles files) => new(files.Take(set.Name)!, set, bits, files) { _awaitsEdges = true };

    public ulong Read()
    {
        LineValues values = new() { Mask = _inputs };
        if (_inputs != 0 && Control(_handle, GetValues, ref values) is not 0 and int error)
        {
            throw Failure("read the GPIO inputs", error);
        }

        ulong levels = 0;
        for (int index = 0; index < _bits.Length; index++)
        {
            levels |= _bits[index] == Spare ? 0 : ((values.Bits >> index) & 1) << _bits[index];
        }

        return levels;
    }

    public void Write(ulong levels)
    {
        LineValues values = new() { Bits = Gather(levels, _bits), Mask = _outputs };
        if (_outputs != 0 && Control(_handle, SetValues, ref values) is not 0 and int error)
        {
            throw Failure("write the GPIO outputs", error);
        }
    }

    /// <summary>The edges so far, if this is a single line that counts them.</summary>
    public uint CountEdges()
    {
        // Room for one more than the kernel keeps, so that one read empties its buffer.
        Span<LineEvent> events = stackalloc LineEvent[EventBufferSize + 1];
        if (!_awaitsEdges && ReadEvents(_handle, events) is > 0 and int count)
        {
            _edges = events[count - 1].LineSequence;
        }

        return _edges - _edgesOfOthers;
    }

    public void Note(Baton baton) => baton.Note(_name, _edges);

    /// <summary>The kernel numbers the edges through, so those between the two processes' scans are counted once.</summary>
    public void Recall(Baton baton)
    {
        if (_awaitsEdges)
        {
            _edges = _edgesOfOthers = baton.Recall<uint>(_name) ?? 0;
            _awaitsEdges = false;
        }
    }

    public void Dispose() => _handle.Dispose();

    private static LineRequest RequestFor(LineSet set, ulong values)
    {
        LineRequest request = new() { LineCount = (uint)set.Lines.Count, EventBufferSize = EventBufferSize };
        Encoding.UTF8.GetEncoder().Convert($"logogen:{Environment.ProcessId}", request.Consumer[..^1], flush: true, out _, out _, out _);

        // A request has room for ten attributes: one for each distinct set of flags, of which there are five at most, and the levels.
        Dictionary<LineFlags, ulong> masks = [];
        for (int index = 0; index < set.Lines.Count; index++)
        {
            (int offset, LineFlags flags) = set.Lines[index];
            request.Offsets[index] = (uint)offset;
            masks[flags] = masks.GetValueOrDefault(flags) | (1UL << index);
        }

        foreach ((LineFlags flags, ulong mask) in masks)
        {
            request.Attributes[(int)request.AttributeCount++] = new() { Id = AttributeId.Flags, Value = (ulong)flags, Mask = mask };
        }

        ulong outputs = masks.GetValueOrDefault(LineFlags.Output);
        request.Attributes[(int)request.AttributeCount++] = new() { Id = AttributeId.OutputValues, Value = values, Mask = outputs };
        return request;
    }

    private static ulong Gather(ulong levels, int[] bits)
    {
        ulong values = 0;
        for (int index = 0; index < bits.Length; index++)
        {
            values |= bits[index] == Spare ? 0 : ((levels >> bits[index]) & 1) << index;
        }

        return values;
    }
}
