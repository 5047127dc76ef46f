namespace LogoGen.Menu.Controls;

/// <summary>One line of a list, and what OK does on it.</summary>
internal sealed record Item(Phrase Label, Func<Situation, Step> Choose)
{
    /// <summary>Whether it is the setting that holds now.</summary>
    public bool IsCurrent { get; init; }

    public bool NeedsAdministrator { get; init; }

    public static Item Opening(Phrase label, Page page) => new(label, _ => Step.Open(page));

    /// <summary>The same item, which an operator does not see.</summary>
    public Item ForAdministrator() => this with { NeedsAdministrator = true };
}

/// <summary>A menu: UP and DOWN move the mark, and OK chooses.</summary>
/// <param name="Items">Makes the items. Those that are null are left out.</param>
internal sealed record ListPage(Func<Situation, IEnumerable<Item?>> Items) : Page
{
    public int Index { get; init; }

    public Phrase? Title { get; init; }

    /// <summary>Makes the lines below the items.</summary>
    public Func<Situation, IEnumerable<string>> Footer { get; init; } = _ => [];

    /// <summary>A list of settings, with the mark on the one that holds.</summary>
    public static ListPage OfChoices(Phrase title, Situation situation, Func<Situation, IEnumerable<Item?>> items)
    {
        ListPage page = new(items) { Title = title };
        return page with { Index = Math.Max(page.ItemsIn(situation).FindIndex(item => item.IsCurrent), 0) };
    }

    public override Picture Draw(Situation situation)
    {
        List<Item> items = ItemsIn(situation);
        int marked = MarkedIn(items);
        IEnumerable<string> lines = items.Select((item, index) => (index == marked ? ">" : " ") + LineOf(item, situation));
        return new Picture(Title is null ? null : situation.Say(Title), [.. lines, .. Footer(situation)]) { Focus = marked };
    }

    public override Step Press(MenuKey key, Situation situation)
    {
        List<Item> items = ItemsIn(situation);
        return key switch
        {
            MenuKey.Up or MenuKey.Down => Step.Show(this with { Index = key.Move(MarkedIn(items), items.Count) }),
            MenuKey.Ok when items.Count > 0 => items[MarkedIn(items)].Choose(situation),
            MenuKey.Escape => Step.Back,
            _ => Step.Nothing,
        };
    }

    private static string LineOf(Item item, Situation situation) =>
        item.IsCurrent ? Cells.Fit(situation.Say(item.Label), situation.Columns - 2) + "<" : situation.Say(item.Label);

    private int MarkedIn(List<Item> items) => Math.Max(Math.Min(Index, items.Count - 1), 0);

    private List<Item> ItemsIn(Situation situation) =>
        [.. Items(situation).OfType<Item>().Where(item => situation.Rights.IsAdministrator || !item.NeedsAdministrator)];
}
