namespace LogoGen.Menu.Pages;

/// <summary>The overview with which a LOGO! 8 opens a circuit: its outputs, and NEW for the next free one. The first OK brings the cursor.</summary>
internal sealed record CircuitWindow : Page
{
    private const string New = "NEW";

    private int? Index { get; init; }

    /// <summary>The circuit as the program's series opens it.</summary>
    public static Page For(Situation situation) =>
        Passwords.Guard(situation, situation.IsLogo8 ? new CircuitWindow() : new CircuitPage(new Position(CircuitPage.EndsIn(situation)[0])));

    public override Picture Draw(Situation situation)
    {
        List<Part?> ends = EndsIn(situation);
        List<string> lines = ends.ConvertAll(end => end is null ? $" {New}" : $" {end.Label} {end.Name}");
        return new Picture(situation.Program.Name, lines) { Cursor = Index is int index ? new Place(Math.Min(index, ends.Count - 1), 1) : null };
    }

    public override Step Press(MenuKey key, Situation situation)
    {
        if (key == MenuKey.Escape)
        {
            return Step.Back;
        }

        if (Index is not int marked)
        {
            return Step.Show(this with { Index = 0 });
        }

        List<Part?> ends = EndsIn(situation);
        int index = Math.Min(marked, ends.Count - 1);
        Position end = new(ends[index]?.Path ?? FirstFreeOutput(situation));
        return key switch
        {
            MenuKey.Ok => Step.Show(new CircuitPage(end)),
            MenuKey.Left => Step.Show(new CircuitPage(end with { Spot = Spot.Source })),
            MenuKey.Up or MenuKey.Down => Step.Show(this with { Index = key.Move(index, ends.Count) }),
            _ => Step.Nothing,
        };
    }

    /// <summary>Null stands for NEW.</summary>
    private static List<Part?> EndsIn(Situation situation) =>
        situation.Editor is not null || situation.Draft.Ends.Count == 0 ? [.. situation.Draft.Ends, null] : [.. situation.Draft.Ends];

    private static string FirstFreeOutput(Situation situation) =>
        CircuitPage.EndsIn(situation).Except(situation.Draft.Ends.Select(part => part.Path)).FirstOrDefault("Q1");
}
