using System.Text.RegularExpressions;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Diagrams.Symbols;

/// <summary>Finds where the <c>//</c> comments of a file are drawn: at the symbol of the statement beside or below them, or at the top.</summary>
internal static class FreeComments
{
    private const string ImportHeading = "Imported from ";

    private static readonly Regex Ruler = new(@"[-=*#_/]{3,}|^//|//$");

    /// <summary>The comments before the first statement, unless they stand right above a terminal or a block.</summary>
    public static List<string> AtTop(SourceFile file) =>
        [.. Read(file).Where(comment => comment.Statement is null).Select(comment => comment.Text)];

    /// <summary>Whether the program was a ladder diagram, by the heading that an import gives it.</summary>
    public static bool TellOfLadder(SourceFile file) =>
        file.Text.StartsWith("// " + ImportHeading, StringComparison.Ordinal)
        && file.Text.Split(['\r', '\n'], 2)[0].EndsWith(".lld.", StringComparison.OrdinalIgnoreCase);

    public static void Attach(List<Symbol> symbols)
    {
        foreach (IGrouping<SourceFile, Symbol> inFile in symbols.GroupBy(symbol => symbol.Element.Location.File))
        {
            ILookup<int?, string> comments = Read(inFile.Key).ToLookup(comment => comment.Statement, comment => comment.Text);
            foreach (Symbol symbol in inFile)
            {
                symbol.Comments.AddRange(comments[symbol.Element.Location.Span.Start]);
            }
        }
    }

    private static List<Comment> Read(SourceFile file)
    {
        List<Comment> comments = [];
        List<Token> waiting = [];
        int? lineStart = null;
        bool isAtTop = true;
        foreach (Token token in Lexer.Split(file.Text))
        {
            if (token.Kind == TokenKind.Comment && IsAuthors(token))
            {
                if (lineStart is null)
                {
                    waiting.Add(token);
                }
                else
                {
                    comments.Add(new Comment(Words(token), lineStart));
                }
            }
            else if (token.Kind == TokenKind.NewLine)
            {
                lineStart = null;
            }
            else if (lineStart is null && token.Kind is not (TokenKind.Comment or TokenKind.Documentation))
            {
                lineStart = token.Span.Start;
                int? statement = isAtTop && waiting.Count > 0 && IsHeading(file, waiting[^1], token) ? null : lineStart;
                comments.AddRange(waiting.Select(comment => new Comment(Words(comment), statement)));
                waiting.Clear();
                isAtTop = false;
            }
        }

        return comments;
    }

    // The importer's remarks start with "!". A ruler has no words.
    private static bool IsAuthors(Token comment) =>
        comment.Value is not ['!', ..] && !comment.Value.StartsWith(ImportHeading, StringComparison.Ordinal) && comment.Value.Any(char.IsLetterOrDigit);

    private static string Words(Token comment) => Ruler.Replace(comment.Value, " ").Trim();

    private static bool IsHeading(SourceFile file, Token lastComment, Token next) =>
        next.Is("program") || next.Is("series") || file.PositionOf(next.Span.Start).Line > file.PositionOf(lastComment.Span.Start).Line + 1;

    /// <param name="Text">Without its marks.</param>
    /// <param name="Statement">Where the statement starts that it belongs to; null at the top of the file.</param>
    private sealed record Comment(string Text, int? Statement);
}
