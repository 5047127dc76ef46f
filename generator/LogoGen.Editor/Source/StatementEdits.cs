using LogoGen.Editor.Text;

namespace LogoGen.Editor.Source;

/// <summary>Adds and removes whole statements, and changes their heads and their <c>///</c> comments.</summary>
internal sealed class StatementEdits(ProgramIndex index, Rewrite rewrite)
{
    private readonly SourceFile _file = index.File;
    private bool _hasAddedPlace;

    /// <summary>Adds a terminal or a block after the last of its kind: inputs come first, then blocks, then what they drive.</summary>
    /// <param name="head">The address or number, and a name.</param>
    /// <param name="value">What follows the equals sign; null for none.</param>
    /// <param name="summary">Its comment.</param>
    public void Add(string head, string? value, string? summary = null)
    {
        List<DeclarationSyntax> declarations = [.. index.Statements.OfType<DeclarationSyntax>()];
        int rank = RankOf(head.Split(' ')[0]);
        DeclarationSyntax? last = declarations.FindLast(statement => RankOf(statement.First.Value) <= rank);
        string line = Documentation(summary) + (value is null ? head : $"{Padded(head, last)}= {value}");
        if (last is not null)
        {
            InsertAfter(last, line);
        }
        else if (declarations is [var first, ..])
        {
            InsertBefore(first, () => line);
        }
        else
        {
            AddParagraph(index.Statements.LastOrDefault(statement => statement is not PlaceSyntax), line);
        }
    }

    /// <summary>Adds a line with an empty one beside it: after a statement, or else before all.</summary>
    public void AddParagraph(StatementSyntax? after, string line)
    {
        if (after is not null)
        {
            InsertAfter(after, _file.NewLine() + line);
        }
        else if (index.Statements is [var first, ..])
        {
            InsertBefore(first, () => line + _file.NewLine());
        }
        else
        {
            Append(line);
        }
    }

    public void InsertBefore(StatementSyntax statement, Func<string> line) =>
        rewrite.InsertLater(StartOf(statement), () => line() + _file.NewLine());

    public void Remove(StatementSyntax statement)
    {
        TextSpan span = statement.Span;
        foreach (Token comment in DocumentationOf(statement))
        {
            if (comment.Span.Start > span.Start)
            {
                span = span.Through(comment.Span);
            }
            else
            {
                rewrite.Delete(rewrite.Whole, _file.WithItsLines(comment.Span));
            }
        }

        rewrite.Delete(rewrite.Whole, _file.WithItsLines(span));
    }

    public void Place(Element? element, string label, Point at)
    {
        if (element is not null && index.PlacesOf(element).LastOrDefault() is { } place)
        {
            rewrite.Replace(place.Span, place.X.Span, at.X.Text());
            rewrite.Replace(place.Span, place.Y.Span, at.Y.Text());
            return;
        }

        string line = $"place {label} at ({at.X.Text()}, {at.Y.Text()})";
        if (index.Statements.OfType<PlaceSyntax>().LastOrDefault() is { } last)
        {
            InsertAfter(last, line);
            return;
        }

        // The first positions start a paragraph at the end of the file, after whatever else the gesture adds there.
        string gap = _hasAddedPlace ? "" : _file.NewLine();
        _hasAddedPlace = true;
        Append(gap + line);
    }

    /// <summary>Removes every position, and the empty line before them if they are the file's last paragraph.</summary>
    public void RemovePlaces()
    {
        List<PlaceSyntax> places = [.. index.Statements.OfType<PlaceSyntax>()];
        places.ForEach(Remove);
        if (places is not [var first, ..] || _file.LineStart(first.Span.Start) is not (> 0 and int start))
        {
            return;
        }

        bool isLastParagraph = _file.Text[start..].Count(letter => !char.IsWhiteSpace(letter))
            == places.Sum(place => _file[place.Span].Count(letter => !char.IsWhiteSpace(letter)));
        if (isLastParagraph && _file.LineAt(_file.LineStart(start - 1)).Length == 0)
        {
            rewrite.Delete(rewrite.Whole, TextSpan.Between(_file.LineStart(start - 1), start));
        }
    }

    /// <summary>Gives a statement another head. Its equals sign stays in its column if there is room.</summary>
    public void SetHead(DeclarationSyntax statement, string head)
    {
        if (EqualsSignOf(statement) is int sign && sign > statement.Head.End + 1)
        {
            rewrite.Replace(statement.Span, TextSpan.Between(statement.Span.Start, sign), (head + " ").PadRight(sign - statement.Span.Start));
        }
        else
        {
            rewrite.Replace(statement.Span, statement.Head, head);
        }
    }

    /// <summary>The head with the blanks that put an equals sign after it below that of another statement.</summary>
    public string Padded(string head, DeclarationSyntax? neighbour) =>
        (head + " ").PadRight(neighbour is not null && EqualsSignOf(neighbour) is int sign ? sign - neighbour.Span.Start : 0);

    public void SetSummary(DeclarationSyntax statement, string summary)
    {
        List<Token> old = DocumentationOf(statement);
        if (old is [var beside] && beside.Span.Start > statement.Span.Start && LinesOf(summary) is [var only])
        {
            rewrite.Replace(rewrite.Whole, beside.Span, $"/// {only}");
            return;
        }

        old.ForEach(comment => rewrite.Delete(rewrite.Whole, _file.WithItsLines(comment.Span)));
        rewrite.Insert(rewrite.Whole, _file.LineStart(statement.Span.Start), Documentation(summary));
    }

    private static int RankOf(string firstWord) => Address.Parse(firstWord) is not { } address ? 1 : address.CanBeDriven ? 2 : 0;

    private static string[] LinesOf(string? summary) =>
        (summary ?? "").ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private string Documentation(string? summary) => string.Concat(LinesOf(summary).Select(line => $"/// {line}{_file.NewLine()}"));

    private int? EqualsSignOf(DeclarationSyntax statement) => statement.Value is null ? null : _file.Text.IndexOf('=', statement.Head.End);

    /// <summary>Where the lines of a statement start, with the comments that belong to it.</summary>
    private int StartOf(StatementSyntax statement) =>
        _file.StartOfCommentsAbove(Math.Min(statement.Span.Start, DocumentationOf(statement) is [var first, ..] ? first.Span.Start : int.MaxValue));

    private List<Token> DocumentationOf(StatementSyntax statement)
    {
        if (statement.Summary is null)
        {
            return [];
        }

        StatementSyntax? previous = index.Statements.LastOrDefault(other => other.Span.Start < statement.Span.Start);
        TextSpan above = TextSpan.Between(previous is null ? 0 : _file.LineEnd(previous.Span.End), statement.Span.Start);
        TextSpan beside = TextSpan.Between(statement.Span.End, _file.LineEnd(statement.Span.End));
        return [.. _file.Tokens(above).Concat(_file.Tokens(beside)).Where(token => token.Kind == TokenKind.Documentation)];
    }

    private void InsertAfter(StatementSyntax statement, string line)
    {
        int end = _file.LineEnd(statement.Span.End);
        if (end == _file.Text.Length)
        {
            Append(line);
        }
        else
        {
            rewrite.Insert(rewrite.Whole, _file.NextLineStart(end), line + _file.NewLine());
        }
    }

    // A file that lacks the last line ending goes on without one.
    private void Append(string line) =>
        rewrite.Insert(rewrite.Whole, _file.Text.Length, _file.Text is [] or [.., '\n' or '\r'] ? line + _file.NewLine() : _file.NewLine() + line);
}
