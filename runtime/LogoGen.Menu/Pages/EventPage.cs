using System.Globalization;

namespace LogoGen.Menu.Pages;

/// <summary>One event of the log. LEFT goes to the one before it, RIGHT to the next, and UP and DOWN scroll its text.</summary>
/// <param name="Id">The event, which stays in view while newer ones come.</param>
internal sealed record EventPage(long Id) : Page
{
    private int Top { get; init; }

    public static Page Latest(Situation situation) =>
        situation.Diagnosis.Events is [.., var last] ? new EventPage(last.Id) : TextPage.Notice(Sentences.None);

    public override Picture Draw(Situation situation)
    {
        IReadOnlyList<ControllerEvent> events = situation.Diagnosis.Events;
        ControllerEvent shown = events[IndexIn(events)];
        string time = situation.Diagnosis.LocalTimeOf(shown.Time).ToString("MM-dd HH:mm", CultureInfo.InvariantCulture);
        string mark = shown.Severity switch { EventSeverity.Error => "!", EventSeverity.Warning => "?", _ => "" };
        string[] lines = [.. LinesOf(shown, situation).Skip(Top)];
        string more = lines.Length > situation.Room ? "v" : "";
        return new Picture((time + mark).PadRight(situation.Columns - 1) + more, lines);
    }

    public override Step Press(MenuKey key, Situation situation)
    {
        IReadOnlyList<ControllerEvent> events = situation.Diagnosis.Events;
        int index = IndexIn(events);
        int hidden = Math.Max(LinesOf(events[index], situation).Count - situation.Room, 0);
        return key switch
        {
            MenuKey.Left or MenuKey.Right => Step.Show(new EventPage(events[key.Move(index, events.Count)].Id)),
            MenuKey.Up or MenuKey.Down => Step.Show(this with { Top = Math.Clamp(Top + (key == MenuKey.Down ? 1 : -1), 0, hidden) }),
            _ => Step.Back,
        };
    }

    private static List<string> LinesOf(ControllerEvent shown, Situation situation) => Cells.Wrap(shown.Message, situation.Columns);

    // The log drops its oldest events.
    private int IndexIn(IReadOnlyList<ControllerEvent> events) => Math.Min(events.Count(entry => entry.Id < Id), events.Count - 1);
}
