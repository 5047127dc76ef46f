namespace LogoGen.Editor.Text;

/// <summary>Takes items out of a list of arguments or operands, each with one comma or operator.</summary>
internal static class ListEdit
{
    public static void Remove(Rewrite rewrite, TextSpan owner, IReadOnlyList<TextSpan> items, IReadOnlySet<int> removed)
    {
        int lastKept = Enumerable.Range(0, items.Count).LastOrDefault(index => !removed.Contains(index), -1);
        foreach (int index in removed)
        {
            rewrite.Delete(owner, items[index]);
            if (index < lastKept)
            {
                RemoveSeparator(rewrite, owner, TextSpan.Between(items[index].End, items[index + 1].Start));
            }
            else if (index > 0)
            {
                RemoveSeparator(rewrite, owner, TextSpan.Between(items[index - 1].End, items[index].Start));
            }
        }
    }

    /// <summary>Deletes what lies between two items, unless that has a comment: then only the separator goes.</summary>
    public static void RemoveSeparator(Rewrite rewrite, TextSpan owner, TextSpan gap)
    {
        List<Token> tokens = [.. rewrite.File.Tokens(gap)];
        if (!tokens.Exists(IsComment))
        {
            rewrite.Delete(owner, gap);
            return;
        }

        foreach (Token separator in tokens.Where(token => !IsComment(token) && token.Kind != TokenKind.NewLine))
        {
            rewrite.Delete(owner, separator.Span);
        }
    }

    private static bool IsComment(Token token) => token.Kind is TokenKind.Comment or TokenKind.Documentation;
}
