namespace LogoGen.Menu.Pages;

/// <summary>The pages on which a password is entered or set.</summary>
internal static class Passwords
{
    /// <summary>Asks for a password. After a wrong one, any key leads back.</summary>
    /// <param name="situation">Where it is asked.</param>
    /// <param name="secret">Which one.</param>
    /// <param name="then">What follows the right one, with the question still open.</param>
    public static Page Ask(Situation situation, Secret secret, Step then) =>
        TextEntry.Password.Open(situation, [Labels.AskPassword], "", password => Check(secret, password, then));

    /// <summary>The page, or before it the question for the program password.</summary>
    public static Page Guard(Situation situation, Page page) => situation.Rights.MayViewCircuit ? page : Ask(situation, Secret.Program, Step.Show(page));

    /// <summary>What an operator gets in place of a change; null for the administrator.</summary>
    public static Step? ObstacleToChanges(Situation situation)
    {
        if (situation.Rights.IsAdministrator)
        {
            return null;
        }

        bool canLogIn = situation.Seat.IsAdministrator is null;
        return Step.Open(canLogIn ? Ask(situation, Secret.Administrator, Step.Back) : TextPage.Notice(Sentences.AdministratorOnly));
    }

    /// <summary>Sets, changes or with an empty entry removes the program password. The old one is always asked for.</summary>
    public static Page ChangeOfProgram(Situation situation) => situation.Rights.ProgramPassword switch
    {
        PasswordState.Fixed => TextPage.Notice(Sentences.SetByBoardFile),
        PasswordState.None => AskNew(situation, Labels.NoPassword),
        _ => TextEntry.Password.Open(situation, [Labels.Old], "", old => Check(Secret.Program, old, Step.Show(AskNew(situation, Phrase.Of(old))))),
    };

    /// <summary>An empty entry changes nothing, so that one OK too many does not open the menu to everyone.</summary>
    public static Page ChangeOfAdministrator(Situation situation) => situation.Rights.AdministratorPassword == PasswordState.Fixed
        ? TextPage.Notice(Sentences.SetByBoardFile)
        : TextEntry.Password.Open(
            situation,
            [Labels.AdministratorPassword, Labels.New],
            "",
            password => password.Length == 0
                ? Step.Show(TextPage.Notice(Sentences.NotDone))
                : new Perform(new SetPassword(Secret.Administrator, password), Step.Back));

    private static EntryPage AskNew(Situation situation, Phrase old) => TextEntry.Password.Open(
        situation, [Labels.Old, old, Labels.New], "", password => new Perform(new SetPassword(Secret.Program, password), Step.Back));

    private static Perform Check(Secret secret, string password, Step then) => new(new EnterPassword(secret, password), then) { Otherwise = Step.Back };
}
