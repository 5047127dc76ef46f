using System.Drawing;

namespace LogoGen.Gpio;

/// <summary>The program's messages, and without one the mode and the program's name.</summary>
internal sealed class MessageContent(KeySet keys, LogoProgram program, Screen screen, TimeProvider time) : IDisplayContent
{
    private readonly Keypad _keypad = new(keys, program, screen, time);
    private readonly DisplayFrame _frame = new(program.Info.Series, screen);
    private readonly MessageTurns _turns = new(time);
    private Point? _cursor;

    // The frame and the cursor belong to the scan thread while this is false, and to the display's thread while it is true.
    private volatile bool _isCaptured;
    private volatile bool _isRunning;

    public void BeforeScan(ProcessImage image)
    {
    }

    public void AfterScan()
    {
        _keypad.Update();
        _isRunning = true;
        if (!_isCaptured)
        {
            program.Display.Capture(_frame);
            _cursor = _keypad.CursorIn(_frame);
            _isCaptured = true;
        }
    }

    public void Halt() => _isRunning = false;

    public void Compose(Page page)
    {
        if (_isCaptured)
        {
            ShowFrame(page);
            _isCaptured = false;
        }

        if (!_isRunning)
        {
            page.ShowStatus("STOP", program.Info.Name, isLit: true);
        }
    }

    private void ShowFrame(Page page)
    {
        long turn = _turns.Of(_frame.Message?.Path);
        if (_frame.Message is null)
        {
            page.ShowStatus("RUN", program.Info.Name, isLit: _frame.Backlight != Backlight.Off);
        }
        else
        {
            page.ShowMessage(_frame, turn, _cursor);
        }
    }
}
