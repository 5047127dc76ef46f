using LogoGen.Menu.Display;

namespace LogoGen.Gpio;

/// <summary>Takes a screen of the program to an LCD, and the keys beside it to the program.</summary>
internal sealed class DisplayLink(CharacterDisplay device, KeySet keys, LogoProgram program, TimeProvider time) : Link(device)
{
    private readonly Page _page = new(device.Size);
    private IDisplayContent _content = new MessageContent(keys, program, device.Screen, time);
    private LcdWriter? _writer;

    public KeySet Keys => keys;

    public int ColumnsNeeded { get; } = new DisplayFrame(program.Info.Series, device.Screen).Columns;

    public override bool CanOpenLate => true;

    public override void Join(Controller controller, IReadOnlyCollection<Terminal> bound)
    {
        if (controller.FindService<IMenu>() is not { } menu)
        {
            return;
        }

        if (Keys.AreAllBound && device.Size.Height >= Seat.FewestRows)
        {
            _content = new MenuContent(menu, controller, device, new MenuKeypad(Keys, bound.Contains), time);
        }
        else if (Keys[DisplayKey.Escape].IsBound)
        {
            controller.Log.Write(EventSeverity.Warning, "menu", $"{Faults.Sentence(device)} shows only messages, since the menu needs two rows and six keys.");
        }
    }

    public override void Open() => _page.ShowStatus("", "", isLit: true);

    public override void Deliver()
    {
        _content.Compose(_page);

        // A transfer that fails leaves the display in an unknown state, so the next one starts anew.
        LcdWriter writer = _writer ?? new LcdWriter(device.Connect());
        _writer = null;
        writer.Write(_page);
        _writer = writer;
    }

    public override void Close() => device.Disconnect();

    public override void ReadInputs(ProcessImage image, bool zero) => _content.BeforeScan(image);

    public override bool WriteOutputs(ProcessImage image)
    {
        _content.AfterScan();
        return true;
    }

    public override void EnterSafeState(ProcessImage safe) => _content.Halt();
}
