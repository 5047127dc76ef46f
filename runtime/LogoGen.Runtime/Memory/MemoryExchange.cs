using System.Runtime.CompilerServices;
using LogoGen.CodeGeneration;

namespace LogoGen;

/// <summary>Keeps mapped values and network terminals in step with variable memory, around each scan.</summary>
internal sealed class MemoryExchange : ScanStep
{
    private readonly ProgramState _program;
    private readonly ProcessImage _image;
    private readonly MemoryCopy _shown;
    private readonly Mapping[] _mappings;
    private readonly Mapping[] _changing;
    private readonly MappedBytes _bytes;
    private readonly LinkedTerminals? _terminals;
    private readonly MappedWrites _writes;

    public MemoryExchange(ProgramState program, MemoryMap map)
    {
        _program = program;
        _image = program.Image;
        _shown = program.Context.Shown;
        Map = map;
        _mappings = [.. map.Mappings];
        _changing = [.. map.Changing];
        _bytes = new MappedBytes(map.Mappings);
        _terminals = program.Info.TerminalLinks.Count > 0 ? new LinkedTerminals(program.Info.TerminalLinks) : null;
        _writes = new MappedWrites(program, map);
        StartWithLinksDown();
    }

    public MemoryMap Map { get; }

    // Mappings come first both times: a network input never sees a refused write, and a network output can set a parameter.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeforeScan()
    {
        TakeWrites();
        _terminals?.LoadInputs(_image);
    }

    public override void AfterScan()
    {
        if (_program.HasNewParameters || (Map.HasFloatWriter && IsOverwritten()))
        {
            ShowAll();
        }
        else if (_changing.Length > 0)
        {
            Show(_changing);
        }

        _terminals?.StoreOutputs(_image);
    }

    public override void Restart() => Exchange();

    /// <summary>The bytes of another program are no writes to the values that this one maps there.</summary>
    public override void Continue()
    {
        _image.V.CopyTo(_shown.Bytes);
        ShowAll();
    }

    /// <summary>Takes up the writes and shows the values, without a scan. So a parameter that is written in STOP counts, and is retained.</summary>
    public void Exchange()
    {
        TakeWrites();
        ShowAll();
    }

    /// <summary>Clears the memory as a power cut does. A mapped value stays, since zeros there would count as a write to it.</summary>
    public void ClearUnmapped()
    {
        Span<byte> memory = _image.V;
        Span<byte> before = stackalloc byte[ProcessImage.VariableMemorySize];
        memory.CopyTo(before);
        memory.Clear();
        foreach (Mapping mapping in _mappings)
        {
            before.Slice(mapping.Address, mapping.Size).CopyTo(memory[mapping.Address..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeWrites()
    {
        if (IsOverwritten())
        {
            ApplyWrites();
        }
    }

    private void ApplyWrites()
    {
        _writes.Collect(_shown.Bytes, _image.V);
        _writes.ApplyWhatFits();
        ShowAll();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOverwritten() => _bytes.Differ(_image, _shown);

    private void ShowAll()
    {
        _program.HasNewParameters = false;
        Show(_mappings);
    }

    private void Show(Mapping[] mappings)
    {
        foreach (Mapping mapping in mappings)
        {
            mapping.Show(_program);
        }
    }

    private void StartWithLinksDown()
    {
        foreach (RemoteDevice device in _program.Info.Devices)
        {
            foreach ((MemoryRange local, _, short? fallback, _) in device.Reads)
            {
                if (local.Area != MemoryArea.V)
                {
                    Terminal input = new(local.Area == MemoryArea.NI ? TerminalKind.NI : TerminalKind.NAI, (local.Start / local.Length) + 1);
                    _image[input] = fallback ?? 0;
                }
            }
        }
    }
}
