namespace LogoGen.Menu.Controls;

/// <summary>The values of one block as a LOGO! 8 has them: UP and DOWN choose one, and OK changes it.</summary>
/// <param name="SheetIn">Makes the sheet; null once its block has gone.</param>
internal sealed record SheetPage(Func<Situation, Sheet?> SheetIn) : Page
{
    /// <summary>The block whose live values it shows.</summary>
    public string? Block { get; init; }

    private int Index { get; init; }

    public override string? Watches(Circuit circuit) => Block;

    public override Picture Draw(Situation situation)
    {
        if (SheetIn(situation) is not { Rows.Count: > 0 } sheet)
        {
            return TextPage.Notice(Sentences.NoParameters).Draw(situation);
        }

        int room = RoomFor(sheet, situation);
        int marked = MarkedIn(sheet);
        IEnumerable<string> lines = sheet.Rows.Select((row, index) => (index == marked ? ">" : " ") + row.LineIn(situation.Columns - 1));
        return new Picture(sheet.Rows[marked].Block ?? sheet.Title, [.. lines.Skip(marked / room * room).Take(room)])
        {
            Corner = $"{((marked / room) + 1).Text()}/{((sheet.Rows.Count + room - 1) / room).Text()}",
        };
    }

    public override Step Press(MenuKey key, Situation situation)
    {
        if (key == MenuKey.Escape || SheetIn(situation) is not { Rows.Count: > 0 } sheet)
        {
            return Step.Back;
        }

        return key switch
        {
            MenuKey.Up or MenuKey.Down => Step.Show(this with { Index = key.Move(MarkedIn(sheet), sheet.Rows.Count) }),
            MenuKey.Ok => sheet.Obstacle ?? Edit(sheet, situation),
            _ => Step.Nothing,
        };
    }

    private static int RoomFor(Sheet sheet, Situation situation) => sheet.Title is null ? situation.Rows : situation.Room;

    private int MarkedIn(Sheet sheet) => Math.Min(Index, sheet.Rows.Count - 1);

    private Step Edit(Sheet sheet, Situation situation)
    {
        Row row = sheet.Rows[MarkedIn(sheet)];
        if (!row.IsEditable)
        {
            return Step.Nothing;
        }

        Field field = row.FieldAt(MarkedIn(sheet) % RoomFor(sheet, situation), ">", situation.Columns);
        return Step.Open(new EntryPage(Draw, new Entry([field]), fields => sheet.Accept([row], fields, Step.Back)));
    }
}
