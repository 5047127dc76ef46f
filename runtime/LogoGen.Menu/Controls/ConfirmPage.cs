namespace LogoGen.Menu.Controls;

/// <summary>Asks before something that cannot be taken back. The mark starts on No, and any arrow moves it.</summary>
internal sealed record ConfirmPage(Phrase Question, Step IfYes) : Page
{
    private bool IsOnYes { get; init; }

    public override Picture Draw(Situation situation)
    {
        string yes = (IsOnYes ? ">" : " ") + situation.Say(Labels.Yes);
        string no = (IsOnYes ? " " : ">") + situation.Say(Labels.No);
        string title = " " + situation.Say(Question);
        return situation.IsLogo8 ? new Picture(title, [$"{yes}   {no}"]) : new Picture(title, [no, yes]) { Focus = IsOnYes ? 1 : 0 };
    }

    public override Step Press(MenuKey key, Situation situation) => key switch
    {
        MenuKey.Ok when IsOnYes => IfYes,
        MenuKey.Ok or MenuKey.Escape => Step.Back,
        _ => Step.Show(this with { IsOnYes = !IsOnYes }),
    };
}
