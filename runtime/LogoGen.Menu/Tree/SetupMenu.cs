namespace LogoGen.Menu.Tree;

/// <summary>The settings of the display, and the change of level.</summary>
internal static class SetupMenu
{
    // Each language has its own name in every one. The star leads to the note on who translated it.
    private static readonly string[] LanguageNames = ["English", "Deutsch*", "Español*", "中文*"];

    public static Item FaultAlert { get; } = Setting(
        Labels.FaultAlert,
        "the fault alert",
        [new(Labels.Off, false), new(Labels.On, true)],
        settings => settings.AlertsOfFaults,
        (settings, isOn) => settings with { AlertsOfFaults = isOn });

    private static Item Backlight { get; } = Setting(
        Labels.Backlight,
        "the backlight",
        [new(Labels.Default, false), new(Labels.AlwaysOn, true)],
        settings => settings.IsAlwaysLit,
        (settings, isLit) => settings with { IsAlwaysLit = isLit });

    private static Item StartScreens { get; } = Setting<StartScreen>(
        Labels.StartScreen,
        "the start screen",
        [new(Labels.ClockScreen, StartScreen.Clock), new(Labels.InputScreen, StartScreen.Inputs), new(Labels.MenuScreen, StartScreen.Menu)],
        settings => settings.StartScreen,
        (settings, screen) => settings with { StartScreen = screen });

    /// <param name="clock">The menu of the clock.</param>
    public static Page With(Page clock) => new ListPage(situation =>
    [
        StartScreens with { Label = situation.IsLogo8 ? WideLabels.StartScreen : Labels.StartScreen },
        Item.Opening(situation.IsLogo8 ? Labels.ClockScreen : Labels.Clock, clock).ForAdministrator(),
        Item.Opening(Phrase.Of("LCD"), new ListPage(_ => [Item.Opening(Labels.Contrast, TextPage.Notice(Sentences.SetAtDisplay)), Backlight]))
            .ForAdministrator(),
        situation.Seat.Language is null ? Language(situation) : null,
        AdministratorPassword(situation),
        situation.Seat.IsAdministrator is null ? OtherLevel(situation) : null,
    ]);

    private static Item Setting<T>(Phrase label, string subject, Option<T>[] options, Func<MenuSettings, T> read, Func<MenuSettings, T, MenuSettings> write)
    {
        return new Item(label, situation => Step.Open(ListPage.OfChoices(label, situation, ItemsIn))).ForAdministrator();

        IEnumerable<Item> ItemsIn(Situation situation) =>
            from option in options
            let change = new ChangeSettings(settings => write(settings, option.Value), $"{subject} to {option.Label.English}")
            select new Item(option.Label, _ => new Perform(change, Step.Back)) { IsCurrent = Equals(read(situation.Settings), option.Value) };
    }

    private static Item Language(Situation situation)
    {
        return new Item(situation.IsLogo8 ? WideLabels.Language : Labels.Language, Open).ForAdministrator();

        static Step Open(Situation situation) => Step.Open(
            ListPage.OfChoices(Labels.Language, situation, ItemsIn) with { Footer = now => Cells.Wrap(now.Say(Sentences.ModelMade), now.Columns) });

        static IEnumerable<Item> ItemsIn(Situation situation) =>
            from language in Enum.GetValues<MenuLanguage>()
            where language != MenuLanguage.Chinese || situation.Seat.ShowsChinese
            let change = new ChangeSettings(settings => settings with { Language = language }, $"the language to {language}")
            let then = language == MenuLanguage.English ? Step.Back : Step.Show(TextPage.Notice(Sentences.ModelMade))
            select new Item(Phrase.Of(LanguageNames[(int)language]), _ => new Perform(change, then)) { IsCurrent = language == situation.Language };
    }

    private static Item AdministratorPassword(Situation situation) => new Item(
        situation.IsLogo8 ? WideLabels.AdministratorPassword : Labels.AdministratorPassword,
        now => Step.Open(Passwords.ChangeOfAdministrator(now))).ForAdministrator();

    private static Item OtherLevel(Situation situation)
    {
        if (!situation.Rights.IsAdministrator)
        {
            // The question and this menu are closed, as on the device.
            Phrase label = situation.IsLogo8 ? WideLabels.ToAdministrator : Labels.ToAdministrator;
            return new Item(label, now => Step.Open(Passwords.Ask(now, Secret.Administrator, new Move(Closed: 2, null))));
        }

        return new Item(situation.IsLogo8 ? WideLabels.ToOperator : Labels.ToOperator, now => now.Rights.AdministratorPassword == PasswordState.None
            ? Step.Open(TextPage.Notice(Sentences.SetPasswordFirst))
            : new Perform(new LogOut(), Step.Nothing));
    }

    private sealed record Option<T>(Phrase Label, T Value);
}
