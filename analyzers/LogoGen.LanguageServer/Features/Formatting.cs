using LogoGen.Compiler.Formatting;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Documents;

namespace LogoGen.LanguageServer.Features;

internal static class Formatting
{
    /// <summary>No edits for a text that is formatted already, or that has a syntax error.</summary>
    public static IEnumerable<Lsp.TextEdit> Of(Document document) => EditsTo(document.File, Formatter.Format(document.Tree));

    /// <inheritdoc cref="Of(Document)"/>
    public static IEnumerable<Lsp.TextEdit> Of(BoardDocument board) => EditsTo(board.File, Formatter.FormatBoard(board.Tree));

    /// <inheritdoc cref="Of(Document)"/>
    public static IEnumerable<Lsp.TextEdit> Of(RulesDocument rules) => EditsTo(rules.File, Formatter.Format(rules.Tree));

    private static IEnumerable<Lsp.TextEdit> EditsTo(SourceFile file, string? text) =>
        text is not null && text != file.Text ? [file.Edit(new TextSpan(0, file.Text.Length), text)] : [];
}
