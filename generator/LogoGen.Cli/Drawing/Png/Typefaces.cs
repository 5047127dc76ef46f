using System.Numerics;
using System.Text;
using SixLabors.Fonts;
using SixLabors.Fonts.Unicode;

namespace LogoGen.Cli.Drawing.Png;

/// <summary>The shape of one character at a font size of 1, standing on the origin.</summary>
internal sealed record Letter(Outline Outline, float Advance);

internal interface ITypefaces
{
    Letter Find(Rune character, bool isBold);
}

/// <summary>Takes each character from the first of this machine's fonts that has it.</summary>
internal sealed class Typefaces : ITypefaces
{
    private const float Size = 1000;

    private static readonly string[] Preferred = ["Segoe UI", "Helvetica", "Arial", "Liberation Sans", "DejaVu Sans", "Noto Sans"];

    private readonly Dictionary<(Rune, bool), Letter> _letters = [];
    private readonly List<FontFamily> _families =
        [.. SystemFonts.Families.OrderBy(family => (uint)Array.IndexOf(Preferred, family.Name)).ThenBy(family => family.Name, StringComparer.Ordinal)];

    public Letter Find(Rune character, bool isBold)
    {
        if (!_letters.TryGetValue((character, isBold), out Letter? letter))
        {
            // What no font has is a question mark, so that it is seen to be missing.
            letter = Trace(character, isBold) ?? Trace(new Rune('?'), isBold) ?? throw new CommandException(
                ExitCode.BadInput, "A PNG needs a font, and this machine has none. Install one, such as fonts-dejavu-core, or draw SVG.");
            _letters.Add((character, isBold), letter);
        }

        return letter;
    }

    private static Letter? Trace(Rune character, Font font)
    {
        if (!font.TryGetGlyphs(new CodePoint(character.Value), out IReadOnlyList<Glyph>? glyphs) || glyphs[0].GlyphMetrics.GlyphType == GlyphType.Fallback)
        {
            return null;
        }

        // The library places a line by its top. The foot of an H tells where its baseline is then.
        TextOptions options = new(font) { ColorFontSupport = ColorFontSupport.None };
        Tracer tracer = new(baseline: TextMeasurer.MeasureBounds("H", options).Bottom);
        TextRenderer.RenderTextTo(tracer, character.ToString(), options);
        return new Letter(tracer.Outline, (float)glyphs[0].GlyphMetrics.AdvanceWidth / glyphs[0].GlyphMetrics.UnitsPerEm);
    }

    private Letter? Trace(Rune character, bool isBold)
    {
        foreach (FontFamily family in _families)
        {
            try
            {
                if (Trace(character, family.CreateFont(Size, isBold ? FontStyle.Bold : FontStyle.Regular)) is { } letter)
                {
                    return letter;
                }
            }
            catch (Exception exception) when (exception is FontException or InvalidFontFileException or IOException or NotSupportedException)
            {
                // A machine has fonts of many kinds, and the next may do.
            }
        }

        return null;
    }

    private sealed class Tracer(float baseline) : IGlyphRenderer
    {
        public Outline Outline { get; } = new();

        public void MoveTo(Vector2 point) => Outline.MoveTo(Unit(point));

        public void LineTo(Vector2 point) => Outline.LineTo(Unit(point));

        public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) => Outline.CurveTo(Unit(secondControlPoint), Unit(point));

        public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point) =>
            Outline.CurveTo(Unit(secondControlPoint), Unit(thirdControlPoint), Unit(point));

        public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

        public TextDecorations EnabledDecorations() => TextDecorations.None;

        public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness)
        {
        }

        public void BeginText(in FontRectangle bounds)
        {
        }

        public void BeginFigure()
        {
        }

        public void EndFigure()
        {
        }

        public void EndGlyph()
        {
        }

        public void EndText()
        {
        }

        private Vector2 Unit(Vector2 point) => new Vector2(point.X, point.Y - baseline) / Size;
    }
}
