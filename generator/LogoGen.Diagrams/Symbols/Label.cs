namespace LogoGen.Diagrams.Symbols;

internal enum TextStyle
{
    Plain,
    Name,
    Muted,
    Comment,
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>A piece of a line of text.</summary>
/// <param name="Text">What a still drawing shows.</param>
/// <param name="Style">How it looks.</param>
/// <param name="Signal">The signal whose value replaces the text in the panel.</param>
internal sealed record Run(string Text, TextStyle Style = TextStyle.Plain, string? Signal = null)
{
    public int Width => TextWidth.Of(Text, bold: Style == TextStyle.Name);
}

/// <summary>A line of text.</summary>
/// <param name="Runs">Its pieces.</param>
/// <param name="IsLive">Whether it only means something while the program runs, and so is hidden in a still drawing.</param>
internal sealed record TextLine(IReadOnlyList<Run> Runs, bool IsLive = false)
{
    public const int Height = 13;

    public int Width => Runs.Sum(run => run.Width);
}

/// <summary>A line of text beside a symbol. <paramref name="At"/> is the middle of its height, relative to the symbol.</summary>
internal sealed record Label(TextLine Line, Point At, Anchor Anchor)
{
    public Box Box
    {
        get
        {
            int left = At.X - (Line.Width * (int)Anchor / 2);
            return new(left, At.Y - (TextLine.Height / 2), left + Line.Width, At.Y + (TextLine.Height / 2));
        }
    }
}
