namespace LogoGen.Menu.Pages;

/// <summary>Parameter mode before 0BA8: UP and DOWN go through the screens of all blocks, and OK changes the values on one together.</summary>
internal sealed record ParameterScreens : Page
{
    private const int LastScreen = int.MaxValue;

    private int Block { get; init; }

    private int Screen { get; init; }

    /// <summary>Parameter mode as the program's series has it.</summary>
    public static Page For(Situation situation)
    {
        if (situation.Circuit.Adjustable.Count == 0)
        {
            return TextPage.Notice(Sentences.NoParameters);
        }

        return situation.IsLogo8 ? new ListPage(now => now.Circuit.Adjustable.Select(ItemOf)) : new ParameterScreens();
    }

    public static SheetPage SheetOf(Part part) => new(situation => BlockSheets.Of(part.Path, situation)) { Block = part.Path };

    public override string? Watches(Circuit circuit) => circuit.Adjustable.ElementAtOrDefault(Block)?.Path;

    public override Picture Draw(Situation situation)
    {
        if (SheetIn(situation) is not { } sheet)
        {
            return TextPage.Notice(Sentences.NoParameters).Draw(situation);
        }

        Row[][] screens = ScreensOf(sheet, situation, out int screen);
        return new Picture(sheet.Title, [.. screens[screen].Select(row => row.LineIn(situation.Columns))])
        {
            Corner = screens.Length > 1 ? (screen + 1).Text() : "",
        };
    }

    public override Step Press(MenuKey key, Situation situation)
    {
        if (key == MenuKey.Escape || SheetIn(situation) is not { } sheet)
        {
            return Step.Back;
        }

        Row[][] screens = ScreensOf(sheet, situation, out int screen);
        int blocks = situation.Circuit.Adjustable.Count;
        return key switch
        {
            MenuKey.Down when screen < screens.Length - 1 => Step.Show(this with { Screen = screen + 1 }),
            MenuKey.Up when screen > 0 => Step.Show(this with { Screen = screen - 1 }),
            MenuKey.Down => Step.Show(this with { Block = key.Move(Block, blocks), Screen = 0 }),
            MenuKey.Up => Step.Show(this with { Block = key.Move(Block, blocks), Screen = LastScreen }),
            MenuKey.Ok => sheet.Obstacle ?? Edit(sheet, screens[screen], situation),
            _ => Step.Nothing,
        };
    }

    private static Item ItemOf(Part part)
    {
        string label = part.Label.StartsWith('#') ? part.Path : $"{part.Label} {part.Name}";
        return Item.Opening(Phrase.Of(label), SheetOf(part));
    }

    private Sheet? SheetIn(Situation situation) => Watches(situation.Circuit) is { } path ? BlockSheets.Of(path, situation) : null;

    private Row[][] ScreensOf(Sheet sheet, Situation situation, out int shown)
    {
        Row[][] screens = [.. sheet.Rows.Chunk(situation.Room)];
        shown = Math.Min(Screen, screens.Length - 1);
        return screens;
    }

    private Step Edit(Sheet sheet, Row[] shown, Situation situation)
    {
        Row[] rows = Array.FindAll(shown, row => row.IsEditable);
        Entry entry = new([.. rows.Select(row => row.FieldAt(Array.IndexOf(shown, row), "", situation.Columns))]);
        return rows.Length == 0 ? Step.Nothing : Step.Open(new EntryPage(Draw, entry, fields => sheet.Accept(rows, fields, Step.Back)));
    }
}
