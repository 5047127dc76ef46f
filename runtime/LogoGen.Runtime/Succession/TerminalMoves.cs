namespace LogoGen;

/// <summary>A terminal of the running program, and the one that gets its value.</summary>
internal readonly record struct TerminalMove(Terminal From, Terminal To);

/// <summary>The terminals of one program, with what supplies them.</summary>
/// <param name="outline">The program.</param>
/// <param name="fed">The terminals that its devices and brokers feed.</param>
internal sealed class TerminalMoves(ProgramOutline outline, List<Terminal> fed)
{
    // Keys are left out, since nobody would release one that the old process's panel holds. The S bits go with their registers.
    private static readonly TerminalKind[] Inputs = [TerminalKind.I, TerminalKind.NI, TerminalKind.AI, TerminalKind.NAI];

    private static readonly TerminalKind[] Kinds =
        [.. Inputs, TerminalKind.Q, TerminalKind.M, TerminalKind.X, TerminalKind.NQ, TerminalKind.AQ, TerminalKind.AM, TerminalKind.NAQ];

    /// <summary>A terminal goes on from the one with its name, or else with its address. One that is not listed keeps its first value.</summary>
    public List<TerminalMove> To(TerminalMoves next)
    {
        List<TerminalMove> moves = [];
        foreach (TerminalKind kind in Kinds)
        {
            for (int number = 1; number <= Terminal.MaxNumber; number++)
            {
                Terminal to = new(kind, number);
                Terminal? source = Find(kind, next.NameOf(to)) ?? (next.Find(kind, NameOf(to)) is null ? to : null);
                if (source is { } from && IsStillTrue(from, next, to))
                {
                    moves.Add(new TerminalMove(from, to));
                }
            }
        }

        return moves;
    }

    /// <summary>A value that nothing supplies any more would stand for ever. An input that gets a supplier starts from its fallback.</summary>
    private bool IsStillTrue(Terminal from, TerminalMoves next, Terminal to) =>
        Supplies(from) == next.Supplies(to) || (next.Supplies(to) && Array.IndexOf(Inputs, to.Kind) < 0);

    private bool Supplies(Terminal terminal) => fed.Contains(terminal) || outline.Terminals.Exists(known => known.Terminal == terminal && known.IsSupplied);

    private string NameOf(Terminal terminal) => outline.Terminals.Find(known => known.Terminal == terminal)?.Name ?? "";

    private Terminal? Find(TerminalKind kind, string name) => name.Length == 0
        ? null
        : outline.Terminals.Find(known => known.Terminal.Kind == kind && known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Terminal;
}
