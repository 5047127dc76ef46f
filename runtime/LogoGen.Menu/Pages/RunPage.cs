namespace LogoGen.Menu.Pages;

/// <summary>The display in RUN: one of its screens, or the message that has taken over. ESC opens the menu.</summary>
/// <param name="Menu">The menu of parameter mode.</param>
/// <param name="Screen">Which of the <see cref="RunScreens"/>.</param>
internal sealed record RunPage(Page Menu, int Screen) : Page
{
    /// <summary>The message that was on top when the page was last drawn.</summary>
    private string? Message { get; init; }

    private int Arrivals { get; init; }

    /// <summary>Whether the user has left the messages for the screens.</summary>
    private bool HidesMessages { get; init; }

    /// <summary>Whether a message has come since the user left them, which brings them back.</summary>
    public bool IsInterrupted(Situation situation) => HidesMessages && situation.Message?.Arrivals != Arrivals;

    public override Page Follow(Situation situation) => this with
    {
        Message = situation.Message?.Message?.Path,
        Arrivals = situation.Message?.Arrivals ?? 0,
        HidesMessages = HidesMessages && !IsInterrupted(situation),
    };

    public override Picture Draw(Situation situation)
    {
        if (AwaitsProgram(situation))
        {
            return TextPage.Notice(Sentences.NoProgram).Draw(situation);
        }

        return situation.Message is { } frame && !HidesMessages
            ? new Picture(null, [.. Enumerable.Range(0, frame.Rows).Select(frame.GetLine)]) { Message = frame.Message!.Path, TakesCursorKeys = true }
            : RunScreens.Draw(Screen, situation);
    }

    public override Step Press(MenuKey key, Situation situation)
    {
        if (key == MenuKey.Escape)
        {
            return AwaitsProgram(situation) ? new Perform(new SetMode(ControllerMode.Stop), Step.Nothing) : Step.Open(Menu);
        }

        return Message is not null && !HidesMessages && situation.Message is { } frame ? PressInMessage(key, Message, frame) : PressInScreen(key, situation);
    }

    // A device without a program is not in RUN. The workbench is, so that a circuit runs while it is drawn.
    private static bool AwaitsProgram(Situation situation) => situation is { Editor.Circuit.Parts.Count: 0, Program.Signals.Count: 0 };

    private Step PressInMessage(MenuKey key, string message, DisplayFrame frame) => key switch
    {
        MenuKey.Ok => new Perform(new Acknowledge(message), Step.Nothing),
        MenuKey.LongEscape when !frame.Fields.IsEmpty => Step.Open(new SheetPage(situation => BlockSheets.OfMessage(message, situation))),
        MenuKey.Up when frame.Position > 0 => new Perform(new Browse(IsForward: false), Step.Nothing),
        MenuKey.Down when frame.Position < frame.ActiveMessages - 1 => new Perform(new Browse(IsForward: true), Step.Nothing),
        MenuKey.Up or MenuKey.LongEscape => Step.Nothing,
        _ => Step.Show(this with { HidesMessages = true }),
    };

    private Step PressInScreen(MenuKey key, Situation situation) => key switch
    {
        MenuKey.Left or MenuKey.Right => Step.Show(this with { Screen = key.Move(Screen, RunScreens.CountIn(situation)) }),
        MenuKey.Up => Step.Show(this with { HidesMessages = false }),

        // On the screen of the cursor keys, ESC is held while one waits to press an arrow.
        MenuKey.LongEscape when !Draw(situation).TakesCursorKeys => Step.Open(Menu),
        _ => Step.Nothing,
    };
}
