namespace LogoGen.Menu.Tree;

/// <summary>The menus of a LOGO! 8: 0BA8 manual, 3.6 and appendix D.</summary>
internal static class Logo8Menus
{
    /// <summary>The main menu, which has Stop in RUN and Start in STOP.</summary>
    public static Page Main { get; } = new ListPage(situation =>
    [
        situation.IsRunning ? CommonItems.Stop : CommonItems.Start,
        Item.Opening(WideLabels.Program, new ListPage(ProgramItems)),
        CommonItems.Setup(WideLabels.Setup, situation),
        Item.Opening(WideLabels.Network, CommonItems.Network),
        Item.Opening(WideLabels.Diagnostics, CommonItems.Diagnostics),
        situation.IsRunning ? null : Item.Opening(WideLabels.Card, CommonItems.Card).ForAdministrator(),
    ]);

    private static IEnumerable<Item> ProgramItems(Situation situation)
    {
        Item parameters = CommonItems.SetParameter(WideLabels.SetParameter);
        if (situation.IsRunning || !situation.Rights.IsAdministrator)
        {
            return [parameters, Item.Opening(WideLabels.ProgramName, StatusPages.ProgramName), CommonItems.ViewProgram, CommonItems.ProgramPassword];
        }

        return
        [
            CommonItems.ViewProgram with { Label = Labels.EditProgram },
            new Item(Labels.EditName, now => Step.Open(CommonItems.EditName(now))),
            CommonItems.ClearProgram,
            CommonItems.ProgramPassword,
            new Item(Labels.Memory, now => Step.Open(CommonItems.Memory(now))),
            parameters,
            Item.Opening(WideLabels.ProgramName, StatusPages.ProgramName),
        ];
    }
}
