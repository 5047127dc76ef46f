namespace LogoGen;

/// <summary>The screens of a program, and the keys that work on its message texts.</summary>
/// <remarks>Like its program, it is used between two scans, on the thread that scans. Nothing here allocates but <see cref="GetFrame"/>.</remarks>
public sealed class MessageDisplay
{
    private readonly ProgramState _program;

    internal MessageDisplay(ProgramState program) => _program = program;

    /// <summary>Null in a program without message texts.</summary>
    private MessageBoard? Board => _program.Context.Messages as MessageBoard;

    /// <summary>Fills a frame with what its screen shows now.</summary>
    public void Capture(DisplayFrame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        frame.Clear();
        frame.Backlight = BacklightOf(_program.Image, frame.IsTde);
        Board?.Draw(frame);
    }

    /// <summary>A new frame with what a screen shows now.</summary>
    public DisplayFrame GetFrame(Screen screen = Screen.BaseModule)
    {
        DisplayFrame frame = new(_program.Info.Series, screen);
        Capture(frame);
        return frame;
    }

    /// <summary>The OK key: ends the message on a screen with the next scan, if it only waits for that.</summary>
    /// <returns>Whether it did. While its En is high, a message cannot be acknowledged.</returns>
    public bool Acknowledge(Screen screen = Screen.BaseModule) => Board?.Acknowledge(Checked(screen)) ?? false;

    /// <summary>The down key: shows the active message of the next lower priority, and after the last the first again.</summary>
    public void ShowNext(Screen screen = Screen.BaseModule) => Board?.Browse(Checked(screen), 1);

    /// <summary>The up key: the reverse of <see cref="ShowNext"/>.</summary>
    public void ShowPrevious(Screen screen = Screen.BaseModule) => Board?.Browse(Checked(screen), -1);

    /// <summary>The colour that the flags give the base module or the text display.</summary>
    internal static Backlight BacklightOf(ProcessImage image, bool isTde)
    {
        return IsHigh(isTde ? 31 : 29) ? Backlight.Red
            : IsHigh(isTde ? 30 : 28) ? Backlight.Amber
            : IsHigh(isTde ? 26 : 25) ? Backlight.White
            : Backlight.Off;

        bool IsHigh(int flag) => image[new Terminal(TerminalKind.M, flag)] != 0;
    }

    private static Screen Checked(Screen screen)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)screen, (uint)Screen.WebTde, nameof(screen));
        return screen;
    }
}
