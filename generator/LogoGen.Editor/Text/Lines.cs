namespace LogoGen.Editor.Text;

/// <summary>The lines of a file.</summary>
internal static class Lines
{
    /// <summary>The line ending that the file uses first.</summary>
    public static string NewLine(this SourceFile file) => file.LineStarts is [_, int second, ..] ? file.Text[file.LineEnd(0)..second] : "\n";

    public static int LineStart(this SourceFile file, int offset) => file.LineStarts[file.PositionOf(offset).Line - 1];

    /// <summary>Where the line's text ends, before its line ending.</summary>
    public static int LineEnd(this SourceFile file, int offset) => file.Text.IndexOfAny(['\r', '\n'], offset) is >= 0 and int end ? end : file.Text.Length;

    public static int NextLineStart(this SourceFile file, int offset) =>
        file.PositionOf(offset).Line is int line && line < file.LineStarts.Count ? file.LineStarts[line] : file.Text.Length;

    public static string LineAt(this SourceFile file, int offset) => file.Text[file.LineStart(offset)..file.LineEnd(offset)];

    /// <summary>The start of the comment lines right above a line, or of the line itself.</summary>
    public static int StartOfCommentsAbove(this SourceFile file, int offset)
    {
        int start = file.LineStart(offset);
        while (start > 0 && file.LineStart(start - 1) is int above && file.LineAt(above).TrimStart().StartsWith("//", StringComparison.Ordinal))
        {
            start = above;
        }

        return start;
    }

    /// <summary>The span with the blanks before it.</summary>
    public static TextSpan WithBlanksBefore(this SourceFile file, TextSpan span) =>
        TextSpan.Between(file.Text.AsSpan(0, span.Start).TrimEnd(" \t").Length, span.End);

    /// <summary>What to delete so that a span is gone: its whole lines if nothing else stands on them.</summary>
    public static TextSpan WithItsLines(this SourceFile file, TextSpan span)
    {
        TextSpan padded = file.WithBlanksBefore(span);
        int end = file.LineEnd(span.End);
        if (padded.Start != file.LineStart(span.Start))
        {
            return padded;
        }

        int rest = end - file.Text.AsSpan(span.End, end - span.End).TrimStart().Length;
        return rest == end ? TextSpan.Between(padded.Start, file.NextLineStart(end)) : TextSpan.Between(span.Start, rest);
    }

    public static IEnumerable<Token> Tokens(this SourceFile file, TextSpan span) =>
        Lexer.Split(file[span]).SkipLast(1).Select(token => token with { Span = token.Span with { Start = token.Span.Start + span.Start } });
}
