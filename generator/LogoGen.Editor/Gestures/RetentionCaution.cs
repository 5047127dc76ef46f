namespace LogoGen.Editor.Gestures;

/// <summary>
/// A plant knows a retentive block without a name by its statement and its wiring. So a gesture that only gives a block a number, as a move
/// does, can cost a count, and the user has to hear of that.
/// </summary>
internal static class RetentionCaution
{
    /// <summary>Null if the edit has numbered nothing that a retentive block is known by.</summary>
    public static string? Of(Edit edit)
    {
        Symbol? affected = edit.Hints.Numbered.Keys
            .SelectMany(numbered => UpToItsStatement(edit, numbered))
            .FirstOrDefault(symbol => symbol.Element.Name is null && !edit.Hints.Deleted.Contains(symbol) && IsRetentive(edit.Sketch.Circuit, symbol.Element));
        return affected is null
            ? null
            : $"A block has got a number, and the retentive {edit.Hints.Numbered.GetValueOrDefault(affected, affected.Reference)} has no name to be known by. "
                + "A plant that runs the earlier version may start it anew. Undo if its state matters.";
    }

    private static IEnumerable<Symbol> UpToItsStatement(Edit edit, Symbol first)
    {
        for (Symbol? symbol = first; symbol is not null; symbol = edit.Index.IsNested(symbol.Element) ? symbol.Readers.FirstOrDefault()?.To.Symbol : null)
        {
            yield return symbol;
        }
    }

    private static bool IsRetentive(Circuit circuit, Element element) => element is Instance use
        ? circuit.Blocks.Exists(block => block.IsRetentive && block.Path.StartsWith(use.Path + ".", StringComparison.Ordinal))
        : element is Block { IsRetentive: true } own && !own.Function.Needs.HasFlag(Needs.Clock);
}
