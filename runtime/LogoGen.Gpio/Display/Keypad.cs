using System.Drawing;

namespace LogoGen.Gpio;

/// <summary>What the keys of a display without a menu do: browse, acknowledge, and change the parameters in a message. It runs on the scan thread.</summary>
internal sealed class Keypad(KeySet keys, LogoProgram program, Screen screen, TimeProvider time)
{
    private const int FastSteps = 10;

    private static readonly TimeSpan HoldToEdit = TimeSpan.FromSeconds(1), HoldForFastSteps = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Abandoned = TimeSpan.FromMinutes(1);

    private readonly DisplayFrame _frame = new(program.Info.Series, screen);
    private Edit? _edit;
    private long _lastUse;

    public void Update()
    {
        _lastUse = keys.Update() ? time.GetTimestamp() : _lastUse;
        if (_edit is { } edit)
        {
            Change(edit);
        }
        else
        {
            Browse();
        }
    }

    /// <summary>The last cell of the parameter that is being changed. The change ends here if another message is on the screen.</summary>
    public Point? CursorIn(DisplayFrame frame) => _edit is { } edit && Locate(edit, frame) is >= 0 and int index
        ? new Point(frame.Fields[index].Column + frame.Fields[index].Length - 1, frame.Fields[index].Row)
        : null;

    private void Browse()
    {
        if (keys[DisplayKey.Up].IsPressed)
        {
            program.Display.ShowPrevious(screen);
        }
        else if (keys[DisplayKey.Down].IsPressed)
        {
            program.Display.ShowNext(screen);
        }
        else if (keys[DisplayKey.Ok].IsPressed)
        {
            program.Display.Acknowledge(screen);
        }
        else if (keys[DisplayKey.Escape].HeldFor >= HoldToEdit)
        {
            keys[DisplayKey.Escape].Forget();
            program.Display.Capture(_frame);
            Begin(0);
        }
    }

    private void Change(Edit edit)
    {
        Key up = keys[DisplayKey.Up], down = keys[DisplayKey.Down], ok = keys[DisplayKey.Ok], escape = keys[DisplayKey.Escape];
        if (time.GetElapsedTime(_lastUse) > Abandoned)
        {
            _edit = null;
        }
        else if (escape.IsPressed)
        {
            escape.Forget();
            program.TryWrite(edit.Signal, edit.Original);
            _edit = null;
        }
        else if (up.Fires || down.Fires || ok.IsPressed)
        {
            program.Display.Capture(_frame);
            int index = Locate(edit, _frame);
            if (index >= 0 && ok.IsPressed)
            {
                Begin(index + 1);
            }
            else if (index >= 0)
            {
                Step(_frame.Fields[index], (up.Fires ? 1 : -1) * ((up.Fires ? up : down).HeldFor >= HoldForFastSteps ? FastSteps : 1));
            }
        }
    }

    private void Begin(int index) => _edit = index < _frame.Fields.Length
        ? new Edit(_frame.Message, _frame.Fields[index].Signal, _frame.Fields[index].Value)
        : null;

    private void Step(DisplayField field, int steps)
    {
        // A date is a number such as 20260131, so the next valid one may be many steps away.
        long value = Math.Clamp(field.Value + (steps * field.Step), field.Signal.Minimum, field.Signal.Maximum);
        while (!program.TryWrite(field.Signal, value) && value > field.Signal.Minimum && value < field.Signal.Maximum)
        {
            value += Math.Sign(steps);
        }
    }

    private int Locate(Edit edit, DisplayFrame frame)
    {
        // The last place, so that OK moves on from a parameter that the message shows twice.
        int index = frame.Message == edit.Message ? frame.Fields.Length - 1 : -1;
        while (index >= 0 && frame.Fields[index].Signal != edit.Signal)
        {
            index--;
        }

        _edit = frame.Message == edit.Message ? _edit : null;
        return index;
    }

    private readonly record struct Edit(BlockInfo? Message, SignalInfo Signal, long Original);
}
