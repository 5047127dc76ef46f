using System.Drawing;
using LogoGen.Menu.Display;

namespace LogoGen.Gpio;

/// <summary>The menu on an LCD. The scan thread only reads the keys.</summary>
internal sealed class MenuContent(IMenu menu, Controller controller, CharacterDisplay device, MenuKeypad keypad, TimeProvider time) : IDisplayContent
{
    private readonly MenuFeed _feed =
        new(menu.Open(new Seat(device.Name) { Screen = device.Screen, Rows = device.Size.Height, ShowsChinese = false }), keypad, time);

    private readonly DisplayFrame _frame = new(controller.Program.Info.Series, device.Screen);
    private readonly MessageTurns _turns = new(time);
    private volatile bool _isRunning;
    private bool _hasComplained;

    // Nobody must work a menu that they cannot see.
    public void BeforeScan(ProcessImage image) => keypad.Update(image, device.HasFailed ? null : _feed.Screen);

    public void AfterScan() => _isRunning = true;

    public void Halt() => _isRunning = false;

    public void Compose(Page page)
    {
        if (_feed.Update() is { } failure && !_hasComplained)
        {
            _hasComplained = true;
            controller.Log.Write(EventSeverity.Error, "menu", $"The menu has failed on {device}: {failure.Message}");
        }

        // The display keeps its last screen when the controller ends, and that must not look as if it ran.
        bool hasHalted = !_isRunning && controller.Mode != ControllerMode.Starting;
        if (_feed.Screen is { } screen && !(screen.IsRunning && hasHalted))
        {
            Show(screen, page);
        }
        else
        {
            page.ShowStatus(_isRunning ? "RUN" : "STOP", controller.Program.Info.Name, isLit: true);
        }
    }

    private void Show(MenuScreen screen, Page page)
    {
        _frame.Clear();
        for (int row = 0; row < screen.Lines.Count; row++)
        {
            screen.FilledLine(row).CopyTo(_frame.CellsOf(row));
        }

        page.ShowMessage(_frame, _turns.Of(screen.Message), screen.Cursor is { } cursor ? new Point(cursor.Column, cursor.Row) : null);
        page.IsLit = screen.Backlight != Backlight.Off;
    }
}
