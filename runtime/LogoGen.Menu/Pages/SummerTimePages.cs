namespace LogoGen.Menu.Pages;

/// <summary>The pages that choose the summer time.</summary>
internal static class SummerTimePages
{
    private const string CustomName = "..";

    private static readonly PresetRule NoSummerTime = new(SummerTimePreset.None);

    /// <summary>A LOGO! 8 has one list. The series before it ask for On or Off first, and show the setting below that.</summary>
    public static Page For(Situation situation)
    {
        if (situation.IsLogo8)
        {
            return ListPage.OfChoices(Labels.SummerTime, situation, now => [Choice(Labels.Off, NoSummerTime, now), .. Rules(now)]);
        }

        Item off = new(Labels.Off, _ => new Perform(new SetSummerTime(NoSummerTime), Step.Nothing));
        return new ListPage(_ => [Item.Opening(Labels.On, new ListPage(Rules)), off])
        {
            Footer = now => [$"{now.Say(Labels.SummerTime)}:", " " + Describe(now)],
        };
    }

    private static IEnumerable<Item> Rules(Situation situation) =>
    [
        .. Enum.GetValues<SummerTimePreset>().Skip(1).Select(preset => Choice(Phrase.Of(NameOf(preset)), new PresetRule(preset), situation)),
        new Item(Phrase.Of(CustomName), now => Step.Show(Custom(now))) { IsCurrent = situation.Settings.SummerTime is CustomRule },
        Choice(Labels.OfBoard, null, situation),
    ];

    private static Item Choice(Phrase label, SummerRule? rule, Situation situation) =>
        new(label, _ => new Perform(new SetSummerTime(rule), Step.Back)) { IsCurrent = situation.Settings.SummerTime == rule };

    private static string NameOf(SummerTimePreset preset) => preset switch
    {
        SummerTimePreset.Australia => "AUS",
        SummerTimePreset.Tasmania => "AUS-TAS",
        SummerTimePreset.NewZealand => "NZ",
        _ => preset.ToString(),
    };

    private static string Describe(Situation situation) => situation.Settings.SummerTime switch
    {
        null => situation.Say(Labels.OfBoard),
        PresetRule { Preset: SummerTimePreset.None } => situation.Say(Labels.Off),
        PresetRule rule => $"On→{NameOf(rule.Preset)}",
        _ => $"On→{CustomName}",
    };

    private static EntryPage Custom(Situation situation)
    {
        string[] parts = (situation.Settings.SummerTime as CustomRule ?? new CustomRule(1, 1, 1, 1, 0)).ToString().Split(' ');
        Entry entry = new([
            new Field(0, "+ : ", [.. Wheel.OfDigits(parts[0])]),
            new Field(1, "- : ", [.. Wheel.OfDigits(parts[1])]),
            new Field(2, "d = ", [.. Wheel.OfDigits(parts[2] + "min")]),
        ]);
        return new EntryPage(now => new Picture("    " + now.Say(Labels.DayPattern), []), entry, Accept);

        static Step Accept(IReadOnlyList<Field> fields) =>
            new Perform(new SetSummerTime(SummerRule.Parse($"{fields[0].Text} {fields[1].Text} {fields[2].Text[..3]}")!), Step.Back);
    }
}
