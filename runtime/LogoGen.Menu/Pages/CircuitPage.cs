namespace LogoGen.Menu.Pages;

/// <summary>Moves through a circuit, from an output to the inputs. What OK changes is up to the editor, where there is one.</summary>
internal sealed record CircuitPage(Position Position) : Page
{
    private static readonly TerminalKind[] Outputs = [TerminalKind.Q, TerminalKind.AQ, TerminalKind.M, TerminalKind.AM, TerminalKind.X];

    /// <summary>The outputs that UP and DOWN go through: those in use, or for editing all of them.</summary>
    public static List<string> EndsIn(Situation situation)
    {
        IEnumerable<string> all =
            from kind in situation.Editor is null ? [] : Outputs
            from number in Enumerable.Range(1, situation.CountOf(kind))
            select new Terminal(kind, number).ToString();
        return [.. all.Union(situation.Draft.Ends.Select(part => part.Path)).DefaultIfEmpty("Q1")];
    }

    public override Page Follow(Situation situation) =>
        situation.Rights.MayViewCircuit ? this with { Position = Position.Within(situation.Draft) } : Passwords.Guard(situation, this);

    public override Picture Draw(Situation situation) => CircuitPicture.Of(situation.Draft, Position.Within(situation.Draft), situation);

    public override Step Press(MenuKey key, Situation situation)
    {
        Position at = Position.Within(situation.Draft);
        Part part = at.PartIn(situation.Draft)!;
        return key switch
        {
            MenuKey.Escape => Step.Back,
            MenuKey.Ok => Choose(at, part, situation),
            MenuKey.Left => Step.Show(new CircuitPage(Left(at, part, situation.Draft))),
            MenuKey.Right => Step.Show(new CircuitPage(Right(at, part, situation))),
            _ => Step.Show(new CircuitPage(UpOrDown(key, at, part, situation))),
        };
    }

    private static Step Choose(Position at, Part part, Situation situation)
    {
        if (situation is { Editor: { } editor, IsRunning: false })
        {
            return Passwords.ObstacleToChanges(situation) ?? editor.Edit(at, position => new CircuitPage(position), situation);
        }

        return Step.Open(at.Spot == Spot.Parameters ? ParameterScreens.SheetOf(part) : TextPage.Notice(Sentences.UseEditor));
    }

    private static Position Left(Position at, Part part, Circuit circuit)
    {
        if (at.Spot != Spot.Source)
        {
            return at.AtPin(at.Spot == Spot.Pin ? at.Pin : 0, part) ?? at;
        }

        return at.Inside.PartIn(circuit) is { } source ? at.Inside.AtPin(0, source) ?? at.Inside : at;
    }

    private static Position Right(Position at, Part part, Situation situation) => at.Spot switch
    {
        Spot.Symbol or Spot.Name => at.Reader,
        Spot.Source when !part.IsOutput && situation.Editor is not null && part.Pins[at.Pin].Source is not null => at with { Spot = Spot.Pin },
        Spot.Source or Spot.Pin when part.HasParameters && situation.IsLogo8 => at with { Spot = Spot.Parameters },
        _ => at with { Spot = Spot.Symbol },
    };

    private static Position UpOrDown(MenuKey key, Position at, Part part, Situation situation)
    {
        if (part.IsOutput || (at.Trail.IsEmpty && at.Spot == Spot.Symbol))
        {
            List<string> ends = EndsIn(situation);
            return new Position(ends[key.Move(Math.Max(ends.IndexOf(at.End), 0), ends.Count)]);
        }

        if (at.Spot is Spot.Symbol or Spot.Name)
        {
            return at with { Spot = key == MenuKey.Up ? Spot.Name : Spot.Symbol };
        }

        int pins = part.Pins.Count + (part.HasParameters ? 1 : 0);
        return at.AtPin(key.Move(at.Spot == Spot.Parameters ? pins - 1 : at.Pin, pins), part)!;
    }
}
