using System.Globalization;

namespace LogoGen.Menu.Pages;

/// <summary>The screens in RUN, which LEFT and RIGHT go through: the clock, the terminals, and the cursor keys.</summary>
internal static class RunScreens
{
    public const int Clock = 0;
    public const int Inputs = 1;

    private const int InRow = 10;

    private static readonly TerminalKind[] Order = [TerminalKind.I, TerminalKind.Q, TerminalKind.AI, TerminalKind.AQ, TerminalKind.M, TerminalKind.C];

    // The manual of 0BA4 has no analog screens, so they come after its own.
    private static readonly TerminalKind[] OrderOf0BA4 = [TerminalKind.I, TerminalKind.Q, TerminalKind.M, TerminalKind.C, TerminalKind.AI, TerminalKind.AQ];

    public static int CountIn(Situation situation) => ScreensOf(situation).Count + 1;

    public static Picture Draw(int index, Situation situation)
    {
        List<TerminalScreen> screens = ScreensOf(situation);
        if (index == Clock || index > screens.Count)
        {
            return DrawClock(situation);
        }

        TerminalScreen screen = screens[index - 1];
        Picture picture = screen.Kind switch
        {
            TerminalKind.C => DrawKeys(situation),
            TerminalKind.AI or TerminalKind.AQ => DrawAnalog(screen, situation),
            _ => DrawDigital(screen, situation),
        };
        return picture with { Corner = situation.IsLogo8 ? $"{index.Text()}/{screens.Count.Text()}" : "" };
    }

    private static List<TerminalScreen> ScreensOf(Situation situation) =>
    [
        .. from kind in situation.Program.Series == Series.Logo0BA4 ? OrderOf0BA4 : Order
           let count = situation.CountOf(kind)
           from lines in Enumerable.Range(0, LinesFor(kind, count)).Chunk(situation.Room)
           select new TerminalScreen(kind, count, lines),
    ];

    private static int LinesFor(TerminalKind kind, int count) => kind switch
    {
        TerminalKind.C => 1,
        TerminalKind.AI or TerminalKind.AQ => count,
        _ => (count / InRow) + 1,
    };

    private static Picture DrawClock(Situation situation)
    {
        ControllerSnapshot values = situation.Values;
        DateTime now = values.LocalTime.DateTime;
        List<string> lines = values.IsClockValid
            ? [$" {ClockPage.DaysIn(situation)[(int)now.DayOfWeek]} {Format(now, "HH:mm")}", $" {Format(now, "yyyy-MM-dd")}"]
            : Cells.Wrap(situation.Say(Sentences.ClockNotSet), situation.Columns);
        return new Picture(values.Mode == ControllerMode.Starting ? situation.Say(Labels.Starting) : null, lines);

        static string Format(DateTime time, string pattern) => time.ToString(pattern, CultureInfo.InvariantCulture);
    }

    private static Picture DrawDigital(TerminalScreen screen, Situation situation)
    {
        List<string> lines = [];
        List<Place> high = [];
        foreach (int tens in screen.Lines)
        {
            string line = situation.IsLogo8 ? $"{(tens * InRow).Text(),2}+" : $"{tens.Text()}.";
            for (int number = tens * InRow; number < (tens + 1) * InRow && number <= screen.Count; number++)
            {
                if (number > 0 && situation.Values.Image[new Terminal(screen.Kind, number)] != 0)
                {
                    high.Add(new Place(lines.Count, line.Length));
                }

                line += number == 0 ? " " : (number % InRow).Text();
            }

            lines.Add(line);
        }

        return new Picture($"{screen.Kind}:", lines) { Inverted = high };
    }

    private static Picture DrawAnalog(TerminalScreen screen, Situation situation) => new(
        $"{screen.Kind}:",
        Array.ConvertAll(screen.Lines, line => $"{(line + 1).Text()}: {situation.Values.Image[new Terminal(screen.Kind, line + 1)].Text("000000;-00000")}"));

    private static Picture DrawKeys(Situation situation)
    {
        const string Arrows = " ^ v < >";
        IEnumerable<int> pressed = Enumerable.Range(1, 4).Where(key => situation.Values.Image[new Terminal(TerminalKind.C, key)] != 0);
        return new Picture(situation.Say(Labels.CursorKeys), [Arrows])
        {
            Inverted = [.. pressed.Select(key => new Place(0, (2 * key) - 1))],
            TakesCursorKeys = true,
        };
    }

    /// <param name="Kind">What it shows.</param>
    /// <param name="Count">How many of those there are.</param>
    /// <param name="Lines">Which of their lines it has.</param>
    private sealed record TerminalScreen(TerminalKind Kind, int Count, int[] Lines);
}
