using LogoGen.Compiler.Text;
using LogoGen.Editor.Text;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>A file's text as a browser has it, where every line ends in one line feed.</summary>
internal sealed class PageText(SourceFile file)
{
    // Where the line feeds are that follow a carriage return.
    private readonly List<int> _extra = [.. file.LineStarts.Where(start => start > 1 && file.Text.AsSpan(start - 2, 2) is "\r\n").Select(start => start - 1)];

    public string Text { get; } = file.Text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    public int ToPage(int offset) => offset - (_extra.BinarySearch(offset) is int found && found < 0 ? ~found : found);

    /// <summary>The file's text after a part of the page's has been replaced. All other line endings stay as they are.</summary>
    public string Replace(int start, int length, string text)
    {
        if (start < 0 || length < 0 || length > Text.Length - start)
        {
            throw new RefusalException("The text has no such part.");
        }

        return file.Text[..ToFile(start)] + text.Replace("\n", file.NewLine(), StringComparison.Ordinal) + file.Text[ToFile(start + length)..];
    }

    private int ToFile(int offset) => offset + _extra.Where((lineFeed, before) => lineFeed - before <= offset).Count();
}
