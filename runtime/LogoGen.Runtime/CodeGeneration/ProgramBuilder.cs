namespace LogoGen.CodeGeneration;

/// <summary>Puts a <see cref="ProgramInfo"/> together. For generated code.</summary>
/// <remarks>Generated code names signals and blocks by their positions. This class looks them up, and hands each part to its layer.</remarks>
public sealed class ProgramBuilder
{
    private readonly ProgramInfo _info;
    private readonly BlockListBuilder _blocks;
    private readonly MessageListBuilder _messages;
    private readonly MemoryMap _map = new();
    private bool _usesMemory;

    /// <summary>Starts the description.</summary>
    /// <param name="name">The program's name.</param>
    /// <param name="series">Its series.</param>
    /// <param name="summary">Its documentation comment.</param>
    public ProgramBuilder(string name, Series series, string? summary)
    {
        _info = new ProgramInfo(name, series, summary);
        _blocks = new BlockListBuilder(_info);
        _messages = new MessageListBuilder(_info);
    }

    /// <summary>Adds a terminal that the program uses.</summary>
    public void AddTerminal(TerminalKind kind, int number, bool driven, string? name = null, string? summary = null)
    {
        _info.SignalList.Add(new SignalInfo(_info.SignalList.Count, new Terminal(kind, number), name, summary, driven));
        _info.DrivesStartupFlag |= driven && kind == TerminalKind.M && number == 8;
    }

    /// <summary>Gives an analog output, by its number, its value in STOP.</summary>
    public void SetSafeValue(int analogOutput, int value) => _info.SafeValues.Add(new Terminal(TerminalKind.AQ, analogOutput), value);

    /// <summary>Describes the next bank: the function of its blocks, and their values with the parameters last.</summary>
    public void AddBank(string function, params Slot[] slots) => _blocks.AddBank(function, slots);

    /// <summary>Adds the next block of a bank.</summary>
    /// <param name="bank">The bank's position.</param>
    /// <param name="path">The <see cref="BlockInfo.Path"/>.</param>
    /// <param name="number">The block number, or 0.</param>
    /// <param name="traits">What else is known.</param>
    /// <param name="parameters">The value of each parameter.</param>
    /// <param name="writable">One bit for each parameter that can be changed, the first in bit 0.</param>
    /// <param name="summary">The documentation comment.</param>
    public void AddBlock(int bank, string path, int number, BlockTraits traits, long[]? parameters = null, ulong writable = 0, string? summary = null) =>
        _blocks.AddBlock(bank, path, number, traits, parameters ?? [], writable, summary);

    /// <summary>Limits one parameter of a block to the steps in another. It comes before any port that stands for either.</summary>
    /// <param name="count">The index of the parameter that is limited.</param>
    /// <param name="time">The index of the time that limits it.</param>
    /// <param name="step">The ticks that each count needs.</param>
    public void AddLimit(int count, int time, long step) => _blocks.AddLimit(Signal(count), Signal(time), step);

    /// <summary>Adds a use of a user-defined function. Its ports follow.</summary>
    public void AddInstance(string function, string path, int number, BlockTraits traits, string? summary = null) =>
        _info.BlockList.Add(new BlockInfo(function, path, number, summary, traits));

    /// <summary>Gives the last instance an output or a parameter that stands for signals of its inner blocks.</summary>
    /// <param name="name">The port's name.</param>
    /// <param name="writable">Whether it can be changed.</param>
    /// <param name="signals">The indexes of the inner signals.</param>
    public void AddPort(string name, bool writable, params int[] signals)
    {
        ArgumentNullException.ThrowIfNull(signals);
        _blocks.AddPort(_info.BlockList[^1], name, writable, Array.ConvertAll(signals, Signal));
    }

    /// <summary>Gives a block a parameter that its function lacks, as the next signal. It comes after all banks and instances.</summary>
    /// <param name="block">The block's position.</param>
    /// <param name="slot">The parameter.</param>
    /// <param name="value">Its first value.</param>
    /// <param name="writable">Whether it can be changed.</param>
    public void AddSetting(int block, Slot slot, long value, bool writable) => _blocks.AddSetting(Block(block), slot, value, writable);

    /// <summary>Tells what feeds a block, so that retained state finds it again after the program is edited.</summary>
    /// <param name="block">The position in <see cref="ProgramInfo.Blocks"/>.</param>
    /// <param name="byName">A hash of its wires, followed back to the nearest names.</param>
    /// <param name="byNumber">A hash of its wires, followed back to the nearest addresses and block numbers.</param>
    public void SetWiring(int block, ulong byName, ulong byNumber)
    {
        Block(block).WiringByName = byName;
        Block(block).WiringByNumber = byNumber;
        Block(block).HasState = true;
    }

    /// <summary>Marks the parameters of a block that follow other blocks.</summary>
    /// <param name="block">The block's position.</param>
    /// <param name="parameters">A bit for each of them, in the order of the function's parameters.</param>
    public void SetFollowing(int block, ulong parameters)
    {
        SignalInfo[] all = Array.FindAll(Block(block).SignalArray, signal => signal.Role == SignalRole.Parameter);
        for (int index = 0; index < all.Length; index++)
        {
            all[index].IsFollowing = (parameters >> index & 1) != 0;
        }
    }

    /// <summary>Lets the shift registers write the S terminals.</summary>
    public void AddShiftBits() => _info.Steps.Add(program => new ShiftBitsWriter(program));

    /// <summary>Lets an integer/float converter write variable memory.</summary>
    /// <param name="block">The block's position.</param>
    public void AddFloatWriter(int block)
    {
        _map.HasFloatWriter = true;
        _info.Steps.Add(program => new FloatWriter(program, program.Info.BlockList[block]));
    }

    /// <summary>Describes the next data log.</summary>
    /// <param name="block">The block's position.</param>
    /// <param name="signals">The index of the signal in each column.</param>
    /// <param name="decimals">The decimals of each column.</param>
    public void AddDataLog(int block, int[] signals, int[] decimals)
    {
        ArgumentNullException.ThrowIfNull(signals);
        ArgumentNullException.ThrowIfNull(decimals);
        var columns = new DataLogColumn[signals.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = new DataLogColumn(Signal(signals[i]), decimals[i]);
        }

        BlockInfo log = Block(block);
        int index = _info.DataLogCount++;
        _info.UsesClock = true;
        _info.Steps.Add(program => new DataLogRecorder(program, index, new DataLogBuffer(log, columns)));
    }

    /// <summary>Starts the next message.</summary>
    /// <param name="block">The block's position.</param>
    /// <param name="isProtected">Whether the parameters that it shows cannot be changed there.</param>
    public void AddMessage(int block, bool isProtected) => _messages.Add(new MessageInfo(Block(block), isProtected));

    /// <summary>Starts the message's text in character set 1 or 2.</summary>
    public void AddText(int characterSet, bool onBaseModule, bool onTde, bool onWeb, bool ticksByLine, long tickTime) =>
        _messages.Add(characterSet, new MessageText(onBaseModule, onTde, onWeb, ticksByLine, tickTime));

    /// <summary>Starts the next line of the text.</summary>
    public void AddLine(bool ticks) => _messages.Add(new MessageLine(ticks));

    /// <summary>Adds fixed text to the line, one character for each cell.</summary>
    public void ShowText(string cells) => _messages.Add(new TextPart(cells));

    /// <summary>Adds a value to the line.</summary>
    /// <param name="reading">The index of a signal. For a remaining time: of Ta, the times while low and high, and any inverting signal.</param>
    /// <param name="width">The cells to fill; negative to pad on the right.</param>
    /// <param name="decimals">The decimals of a whole number.</param>
    /// <param name="step">The ticks in a step of a time's base.</param>
    public void ShowValue(int[] reading, int width, int decimals, long step) =>
        _messages.Add(new ValuePart(_messages.ReadingOf(reading), width, decimals, step));

    /// <summary>Adds the name of a signal's state to the line. The rest is as for <see cref="ShowValue"/>.</summary>
    public void ShowState(int[] reading, int width, string high, string low) =>
        _messages.Add(new StatePart(_messages.ReadingOf(reading), width, high, low));

    /// <summary>Adds a bar graph to the line. The rest is as for <see cref="ShowValue"/>.</summary>
    public void ShowBar(int[] reading, int width, int height, bool isVertical, long minimum, long maximum) =>
        _messages.Add(new BarPart(_messages.ReadingOf(reading), width, height, isVertical, minimum, maximum));

    /// <summary>Adds the time or the date to the line: the present one, or that at which En rose.</summary>
    public void ShowClock(int width, bool isDate, bool whenEnabled)
    {
        _info.UsesClock = true;
        _messages.Add(new ClockPart(width, isDate, whenEnabled));
    }

    /// <summary>Keeps a block's value in step with variable memory.</summary>
    /// <param name="signal">The index of the signal.</param>
    /// <param name="address">The first byte.</param>
    /// <param name="size">1, 2 or 4 bytes.</param>
    /// <param name="step">What one count in memory stands for.</param>
    /// <param name="maximum">The highest count that a write may have.</param>
    public void Map(int signal, int address, int size, long step, int maximum) => Add(new PlainMapping(Signal(signal), address, size, step, maximum));

    /// <summary>Keeps a block's value in step with variable memory, in a code of the device.</summary>
    /// <param name="form">The code.</param>
    /// <param name="signal">The index of the signal.</param>
    /// <param name="address">The first byte.</param>
    /// <param name="size">1, 2 or 4 bytes.</param>
    public void MapCoded(MappingForm form, int signal, int address, int size) => Add(new CodedMapping(form, Signal(signal), address, size));

    /// <summary>Keeps a value of a timer in step with variable memory. The timer's set times come before.</summary>
    /// <param name="form">Which value.</param>
    /// <param name="signal">The index of the time that it is about; that of the running time for whichever set time is in use.</param>
    /// <param name="address">The first byte.</param>
    /// <param name="size">1, 2 or 4 bytes.</param>
    /// <param name="step">What one count in memory stands for; 0 for a step of the time base.</param>
    public void MapTimer(MappingForm form, int signal, int address, int size, long step) =>
        Add(new TimerMapping(form, Signal(signal), address, size, _map.SetTimesOf(Signal(signal).Block), step));

    /// <summary>Has the last mapping worked out after each scan. The others are only when a parameter is set.</summary>
    public void ShowAfterEachScan() => _map.Changing.Add(_map.Mappings[^1]);

    /// <summary>Gives a timer its set time or, the second time, TL.</summary>
    /// <param name="signal">The index of the time.</param>
    /// <param name="step">The ticks in one step of its time base.</param>
    /// <param name="timeBase">The index of the setting that holds the base, if that can be written.</param>
    public void AddSetTime(int signal, long step, int? timeBase) =>
        _map.Add(new SetTime(Signal(signal), step, timeBase is int index ? Signal(index) : null));

    /// <summary>Ties a network terminal to a bit or a word of variable memory.</summary>
    public void LinkTerminal(TerminalKind kind, int number, int address, int bit)
    {
        UseMemory();
        _info.TerminalLinks.Add(new TerminalLink(new Terminal(kind, number), address, bit));
    }

    /// <summary>Ties a network input, by its number, to a bit of the diagnostic byte.</summary>
    public void LinkDiagnosticBit(int networkInput, int bit) =>
        _info.DiagnosticInputs.Add(new DiagnosticInput(new Terminal(TerminalKind.NI, networkInput), bit));

    /// <summary>Adds a Modbus TCP device, with its times in ticks. What is read from it and written to it follows.</summary>
    public void AddModbusDevice(string name, string host, int port, Series series, long poll, long timeout, byte unit) =>
        Add(new ModbusDevice(name, host, port, series, new TimeSpan(poll), new TimeSpan(timeout), unit));

    /// <summary>Has the last device, a Modbus one, take RTU frames over TCP.</summary>
    public void UseRtuOverTcp() => LastModbusDevice = LastModbusDevice with { IsRtu = true };

    /// <summary>Puts the last device, a Modbus one, on the serial line whose path is its host. The parity is N, E or O.</summary>
    public void UseSerialLine(int baud, char parity, int stopBits, bool? echo, bool rs485) =>
        LastModbusDevice = LastModbusDevice with { IsRtu = true, Line = new LineSettings(baud, parity, stopBits, echo, rs485) };

    /// <summary>Says how the last device, a Modbus one, is written to, with the time in ticks. Null leaves the default.</summary>
    public void SetModbusWrites(long? refresh, int? coilFunction, int? registerFunction) => LastModbusDevice = LastModbusDevice with
    {
        Refresh = refresh is long ticks ? new TimeSpan(ticks) : null,
        CoilFunction = coilFunction,
        RegisterFunction = registerFunction,
    };

    /// <summary>Adds an S7 device, with its times in ticks. What is read from it and written to it follows.</summary>
    public void AddS7Device(string name, string host, int port, Series series, long poll, long timeout, ushort localTsap, ushort remoteTsap) =>
        Add(new S7Device(name, host, port, series, new TimeSpan(poll), new TimeSpan(timeout), localTsap, remoteTsap));

    /// <summary>Feeds a network input or a part of variable memory from the last device.</summary>
    /// <param name="local">Where the data goes.</param>
    /// <param name="remote">Where it comes from.</param>
    /// <param name="fallback">The value while the link is down, or null to hold the last one.</param>
    public void ReadRemote(MemoryRange local, MemoryRange remote, short? fallback) => _info.Devices[^1].Reads.Add(new RemoteRead(local, remote, fallback));

    /// <summary>Sends a network output or a part of variable memory to the last device.</summary>
    public void WriteRemote(MemoryRange local, MemoryRange remote) => _info.Devices[^1].Writes.Add(new RemoteWrite(local, remote));

    /// <summary>Like <see cref="ReadRemote"/>, for double words whose low word comes first on the device.</summary>
    public void ReadRemoteSwapped(MemoryRange local, MemoryRange remote, short? fallback) =>
        _info.Devices[^1].Reads.Add(new RemoteRead(local, remote, fallback, SwapsWords: true));

    /// <summary>Like <see cref="WriteRemote"/>, for double words whose low word comes first on the device.</summary>
    public void WriteRemoteSwapped(MemoryRange local, MemoryRange remote) => _info.Devices[^1].Writes.Add(new RemoteWrite(local, remote, SwapsWords: true));

    /// <summary>The finished description.</summary>
    public ProgramInfo Build() => _info;

    private ModbusDevice LastModbusDevice
    {
        get => (ModbusDevice)_info.Devices[^1];
        set => _info.Devices[^1] = value;
    }

    private SignalInfo Signal(int index) => _info.SignalList[index];

    private BlockInfo Block(int index) => _info.BlockList[index];

    private void Add(Mapping mapping)
    {
        UseMemory();
        _map.Add(mapping);
    }

    private void Add(RemoteDevice device)
    {
        UseMemory();
        _info.Devices.Add(device);
    }

    private void UseMemory()
    {
        if (!_usesMemory)
        {
            _usesMemory = true;
            _info.Steps.Add(program => new MemoryExchange(program, _map));
        }
    }
}
