using System.Collections.Immutable;

namespace LogoGen.Menu.Machine;

/// <summary>
/// The state machine of the menu. It is pure: from a state, a key and a situation follow the next state and a screen, and all that is to
/// happen outside comes out as a <see cref="Pending"/> command.
/// </summary>
internal sealed record MenuState
{
    /// <summary>How long after the last key an entry is dropped, and the messages come back.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan LitAfterKey = TimeSpan.FromSeconds(30);

    private MenuState(Situation situation, int screen, TimeSpan lastKey)
    {
        (IsRunning, IsLogo8, IsAdministrator) = (situation.IsRunning, situation.IsLogo8, situation.Rights.IsAdministrator);
        LastKey = lastKey;

        // A start screen that is the menu gives way to a message like any other.
        Page main = IsLogo8 ? Logo8Menus.Main : EarlierMenus.Main;
        ImmutableList<Page> running = [new RunPage(main, screen)];
        bool startsInMenu = situation is { Settings.StartScreen: StartScreen.Menu, Message: null };
        Pages = IsRunning ? running.AddRange(startsInMenu ? [main] : []) : [main];
    }

    /// <summary>The command that is to be carried out next. Its outcome goes to <see cref="After(Outcome)"/>.</summary>
    public Command? Pending => Waiting?.Command;

    /// <summary>The open pages. The last is in view.</summary>
    private ImmutableList<Page> Pages { get; init; }

    private Perform? Waiting { get; init; }

    private bool IsRunning { get; }

    private bool IsLogo8 { get; }

    private bool IsAdministrator { get; init; }

    private TimeSpan LastKey { get; init; }

    /// <summary>Whether no key has been pressed since it went to the start screen.</summary>
    private bool IsAtRest { get; init; } = true;

    private int Screen => (Pages[0] as RunPage)?.Screen ?? RunScreens.Clock;

    public static MenuState Start(Situation situation) => Home(situation, situation.Now);

    /// <summary>The blocks whose values the next situation must have.</summary>
    public IEnumerable<string> Watches(Circuit circuit) => Pages.Select(page => page.Watches(circuit)).OfType<string>();

    /// <summary>The state once it has seen what has happened without a key. Only that may be drawn, once nothing is pending.</summary>
    public MenuState Follow(Situation situation)
    {
        MenuState state = this;
        if (IsOutdated(situation))
        {
            state = Home(situation, LastKey);
        }
        else if (IsAtRest || IsAbandoned(situation))
        {
            state = new MenuState(situation, Screen, LastKey);
        }

        Page top = state.Pages[^1].Follow(situation);
        state = state with { Pages = state.Pages.SetItem(state.Pages.Count - 1, top), IsAdministrator = situation.Rights.IsAdministrator };
        return HidesHighestMessage(situation) ? state.Take(new Perform(new ShowHighestMessage(), Step.Nothing)) : state;
    }

    /// <summary>A key that was meant for a page which has gone meanwhile does nothing.</summary>
    public MenuState After(MenuKey key, Situation situation)
    {
        if (IsOutdated(situation) || IsAbandoned(situation))
        {
            return Follow(situation) with { LastKey = situation.Now };
        }

        // Only the display in RUN tells a long ESC from a short one.
        Page page = Pages[^1];
        Step step = page.Press(key == MenuKey.LongEscape && page is not RunPage ? MenuKey.Escape : key, situation);
        return (this with { LastKey = situation.Now, IsAtRest = false }).Take(step);
    }

    public MenuState After(Outcome outcome)
    {
        Perform performed = Waiting ?? throw new InvalidOperationException("No command is pending.");
        MenuState next = (this with { Waiting = null }).Take(outcome.IsDone ? performed.Then : performed.Otherwise);
        return outcome.Remark is { } remark ? next.Take(Step.Open(TextPage.Notice(remark, outcome.Detail))) : next;
    }

    public MenuScreen Draw(Situation situation)
    {
        MenuScreen screen = Pages[^1].Draw(situation).FitTo(situation.Rows, situation.Columns);
        return screen with { IsRunning = IsRunning, Backlight = BacklightOf(screen, situation) };
    }

    private static MenuState Home(Situation situation, TimeSpan lastKey) =>
        new(situation, situation.Settings.StartScreen == StartScreen.Inputs ? RunScreens.Inputs : RunScreens.Clock, lastKey);

    private bool IsOutdated(Situation situation) =>
        situation.IsRunning != IsRunning || situation.IsLogo8 != IsLogo8 || (IsAdministrator && !situation.Rights.IsAdministrator);

    // Someone who programs by key may think for as long as they like.
    private bool IsAbandoned(Situation situation) => !IsAtRest && situation.Now - LastKey >= Patience && (IsRunning || situation.Editor is null);

    // The message that someone browsed to last must not stand in for the alarm.
    private bool HidesHighestMessage(Situation situation) =>
        situation.Message is { Position: > 0 } && (IsAbandoned(situation) || (Pages[^1] is RunPage page && page.IsInterrupted(situation)));

    // The level is checked here, whatever the pages have offered.
    private MenuState Take(Step step) => step switch
    {
        Perform { Command.NeedsAdministrator: true } when !IsAdministrator => Take(Step.Open(TextPage.Notice(Sentences.AdministratorOnly))),
        Perform perform => this with { Waiting = perform },
        _ => this with { Pages = Moved((Move)step) },
    };

    // The first page can be replaced, but not closed.
    private ImmutableList<Page> Moved(Move move)
    {
        ImmutableList<Page> left = Pages.GetRange(0, Math.Max(Pages.Count - move.Closed, move.Opened is null ? 1 : 0));
        return move.Opened is { } page ? left.Add(page) : left;
    }

    private Backlight BacklightOf(MenuScreen screen, Situation situation)
    {
        if (situation.Settings.AlertsOfFaults && situation.Diagnosis.Faults != ControllerFaults.None)
        {
            return Backlight.Red;
        }

        bool isTde = situation.Seat.Screen is LogoGen.Screen.Tde or LogoGen.Screen.WebTde;
        if (IsRunning && MessageDisplay.BacklightOf(situation.Values.Image, isTde) is not Backlight.Off and var flagged)
        {
            return flagged;
        }

        bool isLit = situation.Settings.IsAlwaysLit || !IsRunning || screen.Message is not null || situation.Now - LastKey < LitAfterKey;
        return isLit ? Backlight.White : Backlight.Off;
    }
}
