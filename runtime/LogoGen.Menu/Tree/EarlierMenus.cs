namespace LogoGen.Menu.Tree;

/// <summary>The menus of the series before 0BA8: 0BA4 manual, 3.5. What those do not have is under More, after their own four items.</summary>
internal static class EarlierMenus
{
    public static Page Main { get; } = new ListPage(situation => situation.IsRunning ? ParameterMode() : ProgrammingMode());

    private static Item[] ParameterMode() =>
    [
        CommonItems.Stop,
        CommonItems.SetParameter(Labels.SetParameter),
        CommonItems.SetClock,
        Item.Opening(Labels.ProgramName, StatusPages.ProgramName),
        Item.Opening(Labels.More, new ListPage(MoreItems)),
    ];

    private static Item[] ProgrammingMode() =>
    [
        Item.Opening(
            Labels.Program,
            new ListPage(_ => [Item.Opening(Labels.Edit, new ListPage(EditItems)), CommonItems.ClearProgram, CommonItems.ProgramPassword]))
            .ForAdministrator(),
        Item.Opening(Labels.Card, CommonItems.Card).ForAdministrator(),
        Item.Opening(Labels.Clock, CommonItems.Clock).ForAdministrator(),
        CommonItems.Start,
        Item.Opening(Labels.More, new ListPage(MoreItems)),
    ];

    // Each takes the place of this menu, since the manual has ESC lead from there to the one above.
    private static Item[] EditItems(Situation situation) =>
    [
        new Item(Labels.EditProgram, now => Step.Show(CircuitWindow.For(now))),
        new Item(Labels.EditName, now => Step.Show(CommonItems.EditName(now))),
        new Item(Labels.Memory, now => Step.Show(CommonItems.Memory(now))),
    ];

    private static Item[] MoreItems(Situation situation) =>
    [
        CommonItems.Setup(Labels.Setup, situation),
        Item.Opening(Labels.Network, CommonItems.Network),
        Item.Opening(Labels.Diagnostics, CommonItems.Diagnostics),
        CommonItems.ViewProgram,
        situation.IsRunning ? CommonItems.ProgramPassword : CommonItems.SetParameter(Labels.SetParameter),
    ];
}
