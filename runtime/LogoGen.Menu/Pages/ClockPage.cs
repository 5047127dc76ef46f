using System.Globalization;

namespace LogoGen.Menu.Pages;

/// <summary>Sets the date and the time. The day of the week follows the date, and turning it moves the date by a day.</summary>
internal sealed record ClockPage : Page
{
    private const string Pattern = "HH:mm yyyy-MM-dd";
    private const int FirstYear = 2000;
    private const int LastYear = 2099;

    private ClockPage(Entry entry, string untouched) => (Entry, Untouched) = (entry, untouched);

    /// <summary>The day and the time, then the date.</summary>
    private Entry Entry { get; init; }

    /// <summary>What OK leaves the clock alone for, so that looking at it does not cost the seconds.</summary>
    private string Untouched { get; }

    private string Text => $"{Wheel.TextOf(Entry.Fields[0].Wheels.Skip(2))} {Entry.Fields[1].Text}";

    private DateTime? Time => DateTime.TryParseExact(Text, Pattern, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time) ? time : null;

    public static ClockPage Open(Situation situation)
    {
        DateTime now = situation.Values.LocalTime.DateTime;
        DateTime start = now.Year is >= FirstYear and <= LastYear ? now : new DateTime(FirstYear, 1, 1);

        // The cursor starts on the day before 0BA8, and on the hour since.
        Entry entry = EntryOf(start, situation) with { Cursor = situation.IsLogo8 ? 1 : 0 };
        return new ClockPage(entry, situation.Values.IsClockValid && start == now ? now.ToString(Pattern, CultureInfo.InvariantCulture) : "");
    }

    public static string[] DaysIn(Situation situation) => situation.Say(Labels.Weekdays).Split(' ');

    public override Picture Draw(Situation situation) =>
        Entry.DrawOn(new Picture(situation.Say(Labels.SetClock), ["", situation.Say(Labels.DatePattern), ""]));

    public override Step Press(MenuKey key, Situation situation) => key switch
    {
        MenuKey.Escape => Step.Back,
        MenuKey.Ok when Text == Untouched => Step.Back,
        MenuKey.Ok => Time is { } time ? new Perform(new SetClock(time), Step.Back) : Step.Open(TextPage.Notice(Sentences.NoSuchTime)),
        MenuKey.Up or MenuKey.Down when Entry.Cursor == 0 => Step.Show(Showing(Time?.AddDays(key == MenuKey.Up ? 1 : -1), situation)),
        _ => Step.Show((this with { Entry = Entry.After(key) }).WithItsDay(situation)),
    };

    private static Entry EntryOf(DateTime time, Situation situation)
    {
        Wheel day = new(DaysIn(situation), (int)time.DayOfWeek);
        Wheel[] minute = Wheel.OfDigits(time.ToString("HH:mm", CultureInfo.InvariantCulture));
        Wheel[] date = Wheel.OfDigits(time.ToString("yy-MM-dd", CultureInfo.InvariantCulture));
        return new Entry([new Field(0, "", [day, Wheel.Fixed(" "), .. minute]), new Field(2, "", [Wheel.Fixed("20"), .. date])]);
    }

    private ClockPage WithItsDay(Situation situation) => Showing(Time, situation);

    // On its way from one date to another, an entry may be none.
    private ClockPage Showing(DateTime? time, Situation situation) =>
        time is { Year: >= FirstYear and <= LastYear } valid ? this with { Entry = EntryOf(valid, situation) with { Cursor = Entry.Cursor } } : this;
}
