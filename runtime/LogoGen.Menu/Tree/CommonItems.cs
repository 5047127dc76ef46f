namespace LogoGen.Menu.Tree;

/// <summary>The items and menus that every series has.</summary>
internal static class CommonItems
{
    public static Item Stop { get; } = Item.Opening(Labels.Stop, new ConfirmPage(Labels.StopProgram, Switch(ControllerMode.Stop))).ForAdministrator();

    /// <summary>The series before 0BA8 start without asking. They do that here only where nothing can move.</summary>
    public static Item Start { get; } = new Item(Labels.Start, situation => situation is { IsLogo8: false, IsVirtual: true }
        ? Switch(ControllerMode.Run)
        : Step.Open(new ConfirmPage(Labels.StartProgram, Switch(ControllerMode.Run)))).ForAdministrator();

    public static Item SetClock { get; } = new Item(Labels.SetClock, situation => Step.Open(ClockPage.Open(situation))).ForAdministrator();

    public static Item ViewProgram { get; } = new(Labels.ViewProgram, situation => Step.Open(CircuitWindow.For(situation)));

    public static Item ProgramPassword { get; } = new Item(Labels.Password, situation => Step.Open(Passwords.ChangeOfProgram(situation))).ForAdministrator();

    public static Item ClearProgram { get; } = new Item(Labels.ClearProgram, situation => Step.Open(Editing(situation, Clearing))).ForAdministrator();

    public static Page Card { get; } = TextPage.Notice(Sentences.NoCard);

    public static Page Clock { get; } = new ListPage(situation =>
    [
        SetClock,
        new Item(Labels.SummerTime, now => Step.Open(SummerTimePages.For(now))),
        Item.Opening(situation.IsLogo8 ? Phrase.Of("NTP") : Labels.Synchronization, TextPage.Notice(Sentences.SetBySystem)),
    ]);

    public static Page Network { get; } =
        new ListPage(_ => [Item.Opening(Labels.Address, StatusPages.Address), Item.Opening(Labels.Links, StatusPages.Links)]);

    public static Page Diagnostics { get; } = new ListPage(_ =>
    [
        Item.Opening(Labels.Software, StatusPages.Software),
        Item.Opening(Labels.Hardware, StatusPages.Hardware),
        new Item(Labels.EventLog, situation => Step.Open(EventPage.Latest(situation))),
        SetupMenu.FaultAlert,
    ]);

    /// <summary>All that an operator finds there is the way to log in, which one from elsewhere does not have.</summary>
    public static Item Setup(Phrase label, Situation situation) =>
        Item.Opening(label, SetupMenu.With(Clock)) with { NeedsAdministrator = situation.Seat.IsAdministrator is not null };

    public static Item SetParameter(Phrase label) => new(label, situation => Step.Open(ParameterScreens.For(situation)));

    public static Page EditName(Situation situation) => Editing(situation, (editor, _) => Passwords.Guard(situation, editor.EditName(situation)));

    public static Page Memory(Situation situation) => Editing(situation, (editor, _) => editor.ShowMemory());

    private static Perform Switch(ControllerMode mode) => new(new SetMode(mode), Step.Nothing);

    private static Page Editing(Situation situation, Func<ICircuitEditor, Situation, Page> open) =>
        situation.Editor is { } editor ? open(editor, situation) : TextPage.Notice(Sentences.UseEditor);

    // The password goes with the program, and is asked for even if it has been entered before.
    private static ConfirmPage Clearing(ICircuitEditor editor, Situation situation)
    {
        if (situation.Rights.ProgramPassword == PasswordState.None)
        {
            return new ConfirmPage(Labels.ClearProgram, new Perform(editor.Clear(), Step.Back));
        }

        Step clear = new Perform(editor.Clear(), new Perform(new SetPassword(Secret.Program, ""), Step.Back));
        return new ConfirmPage(Labels.ClearProgram, Step.Show(Passwords.Ask(situation, Secret.Program, clear)));
    }
}
