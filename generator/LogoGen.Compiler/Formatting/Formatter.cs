using System.Text;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Formatting;

/// <summary>
/// Lays out a program, a board or a rules file. It changes only the blanks between tokens and the number of empty lines, so it keeps every comment
/// and needs to know only the statements whose columns it aligns.
/// </summary>
internal sealed class Formatter
{
    private const int IndentWidth = 4;

    private readonly SourceFile _file;
    private readonly HashSet<int> _declarations;
    private readonly HashSet<int> _ruleParts;
    private readonly BoardLayout? _board;
    private readonly List<Line> _lines = [];

    // For each open bracket, the indentation of the line that opened it.
    private readonly Stack<int> _open = new();

    private Formatter(SyntaxTree tree, BoardLayout? board)
    {
        _file = tree.File;
        _board = board;
        _declarations = [.. tree.Statements
            .SelectMany(statement => statement is DefinitionSyntax definition ? definition.Body : [statement])
            .OfType<DeclarationSyntax>()
            .Select(declaration => declaration.Span.Start)];
        _ruleParts = [.. tree.Statements.OfType<RuleSyntax>()
            .SelectMany(rule => new[] { rule.Condition, rule.Trigger }.OfType<ExpressionSyntax>())
            .Select(part => part.Span.Start)];
    }

    /// <summary>The formatted text, or null if there is a syntax error: then it is not known what belongs together.</summary>
    public static string? Format(SyntaxTree tree) => Format(tree, board: null);

    /// <inheritdoc cref="Format(SyntaxTree)"/>
    public static string? FormatBoard(SyntaxTree tree) => Format(tree, new BoardLayout(tree));

    private static string? Format(SyntaxTree tree, BoardLayout? board) =>
        tree.Diagnostics.Any(diagnostic => diagnostic.IsError) ? null : new Formatter(tree, board).Format();

    private static bool Opens(Token token) => token.Kind is TokenKind.OpenParenthesis or TokenKind.OpenBracket or TokenKind.OpenBrace;

    private static bool Closes(Token token) => token.Kind is TokenKind.CloseParenthesis or TokenKind.CloseBracket or TokenKind.CloseBrace;

    private string Format()
    {
        List<Token> tokens = Lexer.Split(_file.Text);
        List<Token> code = tokens.FindAll(token => token.Kind is not (TokenKind.NewLine or TokenKind.Comment or TokenKind.Documentation));
        string usualEnd = tokens.Where(token => token.Kind == TokenKind.NewLine).Select(token => _file[token.Span]).FirstOrDefault() ?? "\n";
        int first = 0, next = 0;
        string comment = "";
        foreach (Token token in tokens)
        {
            if (token.Kind is TokenKind.Comment or TokenKind.Documentation)
            {
                comment = _file[token.Span].TrimEnd(' ', '\t');
            }
            else if (token.Kind is TokenKind.NewLine or TokenKind.EndOfFile)
            {
                Add(ReadLine(code, first, next, comment, token.Kind == TokenKind.NewLine ? _file[token.Span] : usualEnd));
                (first, comment) = (next, "");
            }
            else
            {
                next++;
            }
        }

        RemoveLastIfEmpty();
        Columns.Align(_lines);
        return string.Concat(_lines.Select(line => line.Text + line.End));
    }

    private Line ReadLine(List<Token> code, int first, int end, string comment, string lineEnd)
    {
        int indent = _open.Count == 0 ? 0 : _open.Peek() + (first < end && Closes(code[first]) ? 0 : IndentWidth);
        Line line = new(indent, comment, lineEnd);
        int next = first;
        if (first < end && _declarations.Contains(code[first].Span.Start))
        {
            line.Address = _file[code[next++].Span];
            bool named = next < end && code[next].Kind == TokenKind.Word
                && !(code[next].Is("from") && next + 1 < end && code[next + 1].Kind == TokenKind.Word);
            line.Name = named ? _file[code[next++].Span] : "";
        }

        StringBuilder rest = new();
        for (; next < end; next++)
        {
            if (_board?.EndsHead(code[next]) == true)
            {
                line.Address = rest.ToString();
                rest.Clear();
            }

            string blanks = _board?.BlanksBefore(code[next]) ?? (next > first && IsBlankBefore(code, next) ? " " : "");
            rest.Append(rest.Length > 0 ? blanks : "").Append(_file[code[next].Span]);
            if (Opens(code[next]))
            {
                // The brace after a head of several lines belongs to the head's first line, and definitions do not nest.
                _open.Push(code[next].Kind == TokenKind.OpenBrace ? 0 : indent);
            }
            else if (Closes(code[next]) && _open.Count > 0)
            {
                _open.Pop();
            }
        }

        line.Rest = rest.ToString();
        return line;
    }

    // The keyword before a part of a rule is no function, so a parenthesis does not touch it.
    private bool IsBlankBefore(List<Token> code, int index) => _ruleParts.Contains(code[index].Span.Start) || Spacing.IsBlankBefore(code, index);

    private void Add(Line line)
    {
        if (line.Rest is ['}', ..])
        {
            RemoveLastIfEmpty();
        }

        if (!line.IsEmpty || _lines is [.., { IsEmpty: false, Rest: not [.., '{'] }])
        {
            _lines.Add(line);
        }
    }

    private void RemoveLastIfEmpty()
    {
        if (_lines is [.., { IsEmpty: true }])
        {
            _lines.RemoveAt(_lines.Count - 1);
        }
    }
}
