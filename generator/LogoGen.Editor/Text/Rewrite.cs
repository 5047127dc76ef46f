using System.Text;

namespace LogoGen.Editor.Text;

/// <summary>Changes to a text, all by their places in the original, so that none has to know of another.</summary>
/// <remarks>
/// Each change belongs to the expression or statement that it edits. It is dropped if that is replaced as a whole, and goes along if
/// that is moved.
/// </remarks>
internal sealed class Rewrite(SourceFile file)
{
    private readonly List<Change> _changes = [];

    public SourceFile File { get; } = file;

    /// <summary>The owner of a change to no single statement. It is wider than anything that can be replaced.</summary>
    public TextSpan Whole { get; } = new(0, file.Text.Length + 1);

    public void Replace(TextSpan owner, TextSpan span, string text) => _changes.Add(new Change(owner, span, () => text));

    public void Insert(TextSpan owner, int offset, string text) => Replace(owner, new TextSpan(offset, 0), text);

    public void Delete(TextSpan owner, TextSpan span) => Replace(owner, span, "");

    /// <summary>Inserts a text that is worked out last, since it has an <see cref="Excerpt"/> in it.</summary>
    public void InsertLater(int offset, Func<string> text) => _changes.Add(new Change(Whole, new TextSpan(offset, 0), text));

    /// <summary>The text of an expression, with the changes that belong to it or to a part of it.</summary>
    public string Excerpt(TextSpan span)
    {
        List<Change> inside = _changes.FindAll(change => Covers(span, change.Owner));
        StringBuilder text = new();
        int position = span.Start;

        // Of changes at one place, insertions come first, and then the one that reaches furthest.
        IEnumerable<Change> ordered = inside
            .OrderBy(change => change.Span.Start)
            .ThenBy(change => change.Span.Length > 0)
            .ThenByDescending(change => change.Span.End);
        foreach (Change change in ordered)
        {
            bool isDropped = change.Span.Start < position || inside.Exists(other => other != change && Swallows(other, change));
            if (!isDropped)
            {
                text.Append(File.Text, position, change.Span.Start - position).Append(change.Text());
                position = change.Span.End;
            }
        }

        return text.Append(File.Text, position, Math.Min(span.End, File.Text.Length) - position).ToString();
    }

    public string Apply() => Excerpt(Whole);

    private static bool Covers(TextSpan outer, TextSpan inner) => outer.Start <= inner.Start && inner.End <= outer.End;

    private static bool Swallows(Change outer, Change inner) => outer.Owner != inner.Owner && Covers(outer.Span, inner.Owner);

    private sealed record Change(TextSpan Owner, TextSpan Span, Func<string> Text);
}
