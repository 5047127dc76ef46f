namespace LogoGen.Menu.Controls;

/// <summary>Something to read. UP and DOWN scroll it if it is too long, and any other key closes it.</summary>
internal sealed record TextPage(Phrase? Title, Func<Situation, string> Text) : Page
{
    private int Top { get; init; }

    public static TextPage Notice(Phrase remark, string detail = "") => new(null, situation => $"{situation.Say(remark)}\n{detail}");

    public override Picture Draw(Situation situation)
    {
        List<string> lines = LinesIn(situation);
        int top = Math.Min(Top, Hidden(lines, situation));
        return new Picture(Title is null ? null : situation.Say(Title), lines[top..]);
    }

    public override Step Press(MenuKey key, Situation situation)
    {
        int hidden = Hidden(LinesIn(situation), situation);
        if (hidden == 0 || key is not (MenuKey.Up or MenuKey.Down))
        {
            return Step.Back;
        }

        return Step.Show(this with { Top = Math.Clamp(Top + (key == MenuKey.Down ? 1 : -1), 0, hidden) });
    }

    private List<string> LinesIn(Situation situation) => Cells.Wrap(Text(situation), situation.Columns);

    private int Hidden(List<string> lines, Situation situation) => Math.Max(lines.Count - (Title is null ? situation.Rows : situation.Room), 0);
}
