using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Documents;

namespace LogoGen.LanguageServer.Features;

/// <summary>The compiler's diagnostics, and the quick fixes that they carry.</summary>
internal static class Diagnostics
{
    /// <summary>What the proofs have found in its rules file is shown at its start.</summary>
    public static Lsp.PublishDiagnosticsParams Of(Workspace workspace, Document document, params IEnumerable<Diagnostic> proved) => new()
    {
        Uri = document.Uri,
        Version = document.Version,
        Diagnostics = new(document.Compilation.Diagnostics
            .Select(diagnostic => diagnostic.Location.File.Path == document.File.Path ? Convert(diagnostic) : FromUsedFile(workspace, document, diagnostic))
            .Concat(proved.Select(diagnostic => In(workspace, document.File, diagnostic, elsewhere: default)))),
    };

    public static Lsp.PublishDiagnosticsParams Of(Workspace workspace, RulesDocument rules, IEnumerable<Diagnostic> proved) => new()
    {
        Uri = rules.Uri,
        Version = rules.Version,
        Diagnostics = new(rules.Diagnostics.Concat(proved).Select(diagnostic => In(workspace, rules.File, diagnostic, elsewhere: default))),
    };

    /// <summary>What is wrong in its program, such as a terminal that it leaves out, is shown at its end, where the missing line goes.</summary>
    public static Lsp.PublishDiagnosticsParams Of(Workspace workspace, BoardDocument board) => new()
    {
        Uri = board.Uri,
        Version = board.Version,
        Diagnostics = new(board.Diagnostics.Select(diagnostic => In(workspace, board.File, diagnostic, new TextSpan(board.File.Text.TrimEnd().Length, 0)))),
    };

    public static IEnumerable<Lsp.CodeAction> QuickFixes(Document document, TextSpan selection) =>
        QuickFixes(document.Uri, document.Tree, document.Compilation.Diagnostics, selection);

    public static IEnumerable<Lsp.CodeAction> QuickFixes(BoardDocument board, TextSpan selection) =>
        QuickFixes(board.Uri, board.Tree, board.Diagnostics, selection);

    public static IEnumerable<Lsp.CodeAction> QuickFixes(RulesDocument rules, TextSpan selection) =>
        QuickFixes(rules.Uri, rules.Tree, rules.Diagnostics, selection);

    private static Lsp.Diagnostic In(Workspace workspace, SourceFile file, Diagnostic diagnostic, TextSpan elsewhere) =>
        diagnostic.Location.File.Path == file.Path ? Convert(diagnostic) : FromOtherFile(workspace, diagnostic, file.RangeOf(elsewhere));

    private static IEnumerable<Lsp.CodeAction> QuickFixes(DocumentUri uri, SyntaxTree tree, IEnumerable<Diagnostic> all, TextSpan selection) => all
        .Where(diagnostic => diagnostic.Replacement is not null && diagnostic.Location.File.Path == tree.File.Path)
        .Where(diagnostic => diagnostic.Location.Span.Start <= selection.End && selection.Start <= diagnostic.Location.Span.End)
        .Select(diagnostic => new Lsp.CodeAction
        {
            Title = diagnostic.AddedStatement is { } added
                ? $"Add '{added}' and change to '{diagnostic.Replacement}'"
                : diagnostic.Replacement is "" ? $"Remove '{diagnostic.Location.Text}'"
                : $"Change to '{diagnostic.Replacement}'",
            Kind = Lsp.CodeActionKind.QuickFix,
            IsPreferred = true,
            Diagnostics = new(Convert(diagnostic)),
            Edit = new() { Changes = new Dictionary<DocumentUri, IEnumerable<Lsp.TextEdit>> { [uri] = [.. EditsOf(tree, diagnostic)] } },
        });

    private static IEnumerable<Lsp.TextEdit> EditsOf(SyntaxTree tree, Diagnostic diagnostic)
    {
        SourceFile file = tree.File;
        yield return file.Edit(diagnostic.Location.Span, diagnostic.Replacement!);
        if (diagnostic.AddedStatement is { } added)
        {
            // After the whole statement and the comment at its end.
            StatementSyntax statement = tree.Statements.Last(statement => statement.Span.Start <= diagnostic.Location.Span.Start);
            string lineEnd = file.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
            yield return file.Edit(new TextSpan(file.EndOfLine(statement.Span.End), 0), lineEnd + added);
        }
    }

    private static Lsp.Diagnostic Convert(Diagnostic diagnostic) => new()
    {
        Range = diagnostic.Location.File.RangeOf(diagnostic.Location.Span),
        Code = diagnostic.Problem.Code,
        Source = "logogen",
        Message = diagnostic.Message,
        Severity = diagnostic.Problem.Severity switch
        {
            Severity.Error => Lsp.DiagnosticSeverity.Error,
            Severity.Warning => Lsp.DiagnosticSeverity.Warning,
            _ => Lsp.DiagnosticSeverity.Information,
        },
    };

    // The other file may be closed, or be wrong only for this program's series or arguments, so the finding is shown here.
    private static Lsp.Diagnostic FromUsedFile(Workspace workspace, Document document, Diagnostic diagnostic)
    {
        Location origin = diagnostic.Location;
        List<UseSyntax> uses = [.. document.Tree.Statements.OfType<UseSyntax>()];
        UseSyntax? use = uses.Find(use => Paths.Comparer.Equals(Definitions.PathOf(document.File.Path, use.Path.Value), origin.File.Path))
            ?? uses.FirstOrDefault();
        return FromOtherFile(workspace, diagnostic, document.File.RangeOf(use?.Path.Span ?? default));
    }

    private static Lsp.Diagnostic FromOtherFile(Workspace workspace, Diagnostic diagnostic, Lsp.Range shownAt)
    {
        Location origin = diagnostic.Location;
        return Convert(diagnostic) with
        {
            Range = shownAt,
            Message = $"{Path.GetFileName(origin.File.Path)}({origin.Start.Line},{origin.Start.Column}): {diagnostic.Message}",
            RelatedInformation = new(new Lsp.DiagnosticRelatedInformation { Location = workspace.Locate(origin), Message = diagnostic.Message }),
        };
    }
}
