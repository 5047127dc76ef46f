using System.Drawing;

namespace LogoGen.Gpio;

/// <summary>Takes a screen of the program to an LCD, and the keys beside it to the program.</summary>
internal sealed class DisplayLink(CharacterDisplay device, LogoProgram program, TimeProvider time) : Link(device)
{
    private static readonly TimeSpan TimeForEachPart = TimeSpan.FromSeconds(3);

    private readonly DisplayFrame _frame = new(program.Info.Series, device.Screen);
    private readonly Page _page = new(device.Size);
    private LcdWriter? _writer;
    private Point? _cursor;
    private BlockInfo? _message;
    private long _messageSince;

    // The frame and the cursor belong to the scan thread while this is false, and to the display's thread while it is true.
    private volatile bool _isCaptured;
    private volatile bool _isRunning;

    public Keypad Keypad { get; } = new(program, device.Screen, time);

    public int ColumnsNeeded => _frame.Columns;

    public override bool CanOpenLate => true;

    public override void Open() => _page.ShowStatus("", "", isLit: true);

    public override void Deliver()
    {
        if (_isCaptured)
        {
            Compose();
            _isCaptured = false;
        }

        if (!_isRunning)
        {
            _page.ShowStatus("STOP", program.Info.Name, isLit: true);
        }

        // A transfer that fails leaves the display in an unknown state, so the next one starts anew.
        LcdWriter writer = _writer ?? new LcdWriter(device.Connect());
        _writer = null;
        writer.Write(_page);
        _writer = writer;
    }

    public override void Close() => device.Disconnect();

    public override bool WriteOutputs(ProcessImage image)
    {
        Keypad.Update();
        _isRunning = true;
        if (!_isCaptured)
        {
            program.Display.Capture(_frame);
            _cursor = Keypad.CursorIn(_frame);
            _isCaptured = true;
        }

        return true;
    }

    public override void EnterSafeState(ProcessImage safe) => _isRunning = false;

    private void Compose()
    {
        if (_frame.Message != _message)
        {
            (_message, _messageSince) = (_frame.Message, time.GetTimestamp());
        }

        if (_message is null)
        {
            _page.ShowStatus("RUN", program.Info.Name, isLit: _frame.Backlight != Backlight.Off);
        }
        else
        {
            _page.ShowMessage(_frame, time.GetElapsedTime(_messageSince).Ticks / TimeForEachPart.Ticks, _cursor);
        }
    }
}
