using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Text;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;

namespace LogoGen.Cli.DiagramEditor;

/// <param name="Severity"><c>error</c>, <c>warning</c> or <c>info</c>.</param>
/// <param name="Where">The line, after the file's name if that is another.</param>
/// <param name="Message">With its code.</param>
/// <param name="Offset">Its place in the page's text; null in another file.</param>
/// <param name="Paths">The symbols that it is shown at.</param>
internal sealed record PageProblem(string Severity, string Where, string Message, int? Offset, List<string> Paths);

/// <summary>Finds the symbols that the diagnostics of a draft are about.</summary>
internal sealed class ProblemList(Draft draft, RuleVerdicts? verdicts, PageText text)
{
    private readonly Lazy<List<Owned>> _spans = new(() => !draft.CanBeDrawnOn ? [] :
    [
        .. from symbol in draft.Sketch.Symbols
           from span in draft.Index.SpansOf(symbol.Element)
           orderby span.Length
           select new Owned(symbol, span),
    ]);

    public List<PageProblem> All() =>
        [.. draft.Program.Diagnostics.Concat(verdicts?.Diagnostics ?? []).OrderByDescending(diagnostic => diagnostic.IsError).Select(Describe)];

    private static bool Covers(Location outer, Location inner) =>
        outer.File.Equals(inner.File) && outer.Span.Start <= inner.Span.Start && inner.Span.Start <= outer.Span.End;

    private PageProblem Describe(Diagnostic diagnostic)
    {
        Location location = diagnostic.Location;
        bool isHere = location.File.Equals(draft.Index.File);
        string where = $"{(isHere ? "Line" : Path.GetFileName(location.File.Path) + ", line")} {location.Start.Line.Text()}";
        List<string> paths = [.. SymbolsAt(location).Select(symbol => symbol.Path).Distinct()];
        return new PageProblem(
            diagnostic.SeverityName, where, $"{diagnostic.Message} ({diagnostic.Problem.Code})", isHere ? text.ToPage(location.Span.Start) : null, paths);
    }

    private IEnumerable<Symbol> SymbolsAt(Location location)
    {
        if (_spans.Value.Find(owned => Covers(draft.Index.File.At(owned.Span), location)) is { } smallest)
        {
            return [smallest.Symbol];
        }

        // A rule or a mapping shows at all that it names, and a mistake in a function at each use of that.
        HashSet<Element?> named = [.. draft.Program.Uses.Concat(verdicts?.Rules.Uses ?? [])
            .Where(use => Covers(location, use.Location))
            .Select(use => draft.Index.Named(use.Location.Text))];
        string? function = draft.Program.Definitions.All.FirstOrDefault(known => Covers(known.File.At(known.Syntax.Span), location))?.Name;
        return draft.Sketch.Symbols.Where(symbol => function is null ? named.Contains(symbol.Element) : (symbol.Element as Instance)?.Function == function);
    }

    private sealed record Owned(Symbol Symbol, TextSpan Span);
}
