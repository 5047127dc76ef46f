using System.Text.RegularExpressions;
using LogoGen.Editor.Source;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Sets the lines of a message text, <c>Text</c> or <c>Text2</c>. Each is as between its quotation marks, except that it may have those.</summary>
internal sealed record SetLines(string Path, string Name, IReadOnlyList<string> Lines) : Gesture
{
    // A backslash with its character stays. A quotation mark, or a backslash at the end, would end the text in the wrong place.
    private static readonly Regex Escapes = new(@"\\.|""|\\$");

    /// <summary>The lines that a call gives; null if they are not all plain texts.</summary>
    public static List<TextSyntax>? Given(WrittenCall call, string name) => call.At(call.Signature.IndexOf(name))?.Syntax switch
    {
        null => [],
        TextSyntax only => [only],
        ListSyntax list when list.Items.All(item => item is TextSyntax) => [.. list.Items.Cast<TextSyntax>()],
        _ => null,
    };

    public static string Unquoted(string literal) => Escapes.Replace(literal[1..^1], escape => escape.Value == "\\\"" ? "\"" : escape.Value);

    public override void Apply(Edit edit)
    {
        Symbol symbol = edit.Find(Path);
        if (Name is not ("Text" or "Text2") || symbol.Element is not Block block || block.Function != Messages.Message)
        {
            throw new RefusalException($"{symbol.Reference} has no such text.");
        }

        WrittenCall call = (WrittenCall)edit.WrittenOf(symbol);
        List<TextSyntax> old = Given(call, Name) ?? [];
        List<string> lines = [.. Lines.Reverse().SkipWhile(string.IsNullOrEmpty).Reverse().Select(Quoted)];
        if (old.Count < 2 || lines.Count == 0)
        {
            SetParameter.Write(edit, symbol, Name, lines.Count > 1 ? $"[{string.Join(", ", lines)}]" : string.Concat(lines));
            return;
        }

        // In a list each line is changed where it stands, so its layout and its comments stay.
        foreach ((TextSyntax before, string line) in old.Zip(lines))
        {
            edit.Rewrite.Replace(call.Site.Span, before.Span, line);
        }

        HashSet<int> removed = [.. Enumerable.Range(0, old.Count).Skip(lines.Count)];
        ListEdit.Remove(edit.Rewrite, call.Site.Span, old.ConvertAll(line => line.Span), removed);
        edit.Rewrite.Insert(call.Site.Span, old[^1].Span.End, string.Concat(lines.Skip(old.Count).Select(line => ", " + line)));
    }

    private static string Quoted(string line) =>
        $"\"{Escapes.Replace((line ?? "").ReplaceLineEndings(" "), escape => escape.Length == 1 ? "\\" + escape.Value : escape.Value)}\"";
}
