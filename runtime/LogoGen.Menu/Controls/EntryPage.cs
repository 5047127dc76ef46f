namespace LogoGen.Menu.Controls;

/// <summary>An entry on a picture. Nothing happens before OK, and ESC drops it.</summary>
/// <param name="Background">Draws what stands around the fields, which may be live.</param>
/// <param name="Entry">The fields as they are now.</param>
/// <param name="Accept">What OK does with them.</param>
internal sealed record EntryPage(Func<Situation, Picture> Background, Entry Entry, Func<IReadOnlyList<Field>, Step> Accept) : Page
{
    public override Picture Draw(Situation situation) => Entry.DrawOn(Background(situation));

    public override Step Press(MenuKey key, Situation situation) => key switch
    {
        MenuKey.Ok => Accept(Entry.Fields),
        MenuKey.Escape => Step.Back,
        _ => Step.Show(this with { Entry = Entry.After(key) }),
    };
}
