using LogoGen.Compiler.Diagnostics;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Removes symbols with their wires. What a parameter, a message, a mapping or a rule still needs is not removed.</summary>
internal sealed record Delete(IReadOnlyList<string> Paths) : Gesture
{
    public override void Apply(Edit edit)
    {
        HashSet<Symbol> doomed = edit.Hints.Deleted;
        doomed.UnionWith(Paths.Select(edit.Find));
        IEnumerable<Link> leaving = doomed.SelectMany(symbol => symbol.Readers).Where(link => !doomed.Contains(link.To.Symbol));
        foreach (IGrouping<Symbol, Port> reader in leaving.GroupBy(link => link.To.Symbol, link => link.To))
        {
            if (reader.FirstOrDefault(pin => pin.IsParameter) is { } parameter)
            {
                throw new RefusalException($"{parameter.Name} of {reader.Key.Reference} follows {parameter.Links[0].From.Reference}. Change that first.");
            }

            Pins.Open(edit, reader.Key, reader.Select(pin => reader.Key.Inputs.IndexOf(pin)));
        }

        foreach (Symbol symbol in doomed)
        {
            foreach (Link link in symbol.Sources.Where(link => !doomed.Contains(link.From.Symbol)))
            {
                edit.Rescue(link.To);
            }

            foreach (StatementSyntax statement in edit.Index.StatementsOf(symbol.Element).Concat<StatementSyntax>(edit.Index.PlacesOf(symbol.Element)))
            {
                edit.Statements.Remove(statement);
            }
        }
    }

    public override string? Objection(Edit edit, Compilation result, Diagnostic? newError)
    {
        // A terminal comes back wherever its address is still written.
        Location? mention = newError?.Location ?? result.Circuit.Terminals.Find(terminal => Paths.Contains(terminal.Address.ToString()))?.Location;
        return mention is { } left ? $"{left.Text} is still needed in '{left.File.LineAt(left.Span.Start).Trim()}'. Change that first." : null;
    }
}
