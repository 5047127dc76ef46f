using System.Drawing;
using System.Numerics;
using System.Xml.Linq;

namespace LogoGen.Cli.Drawing.Png;

/// <summary>Paints the part of SVG that a drawing consists of.</summary>
/// <remarks>The libraries that paint all of SVG wrap Skia, which adds more than 10 MB of native code for each kind of machine.</remarks>
internal sealed class SvgPainter(Raster raster, ITypefaces typefaces)
{
    private const float UsualScale = 2;
    private const float SmallestScale = 0.9f;
    private const float MostPixels = 60_000_000;

    /// <exception cref="CommandException">The drawing is too large, or the machine has no font.</exception>
    public static Raster Paint(string svg, ITypefaces typefaces)
    {
        XElement root = XElement.Parse(svg, LoadOptions.PreserveWhitespace);
        float[] view = PathData.Numbers((string)root.Attribute("viewBox")!);
        float scale = Math.Min(UsualScale, MathF.Sqrt(MostPixels / (view[2] * view[3])));
        if (scale < SmallestScale)
        {
            throw new CommandException(ExitCode.BadInput, "The drawing is too large to be read as one PNG. Draw it as SVG, or on pages with --print.");
        }

        Raster raster = new((int)(view[2] * scale), (int)(view[3] * scale));
        new SvgPainter(raster, typefaces).Paint(root, Matrix3x2.CreateTranslation(-view[0], -view[1]) * Matrix3x2.CreateScale(scale));
        return raster;
    }

    private static float Number(XElement element, string name) => (float?)element.Attribute(name) ?? 0;

    private static string? Inherited(XElement element, string name) =>
        element.AncestorsAndSelf().Select(owner => (string?)owner.Attribute(name)).FirstOrDefault(value => value is not null);

    private static Color? ColourOf(XElement element, string name) => Inherited(element, name) is ['#', ..] html ? ColorTranslator.FromHtml(html) : null;

    private static Outline? OutlineOf(XElement element)
    {
        float Get(string name) => Number(element, name);
        FormattableString? path = element.Name.LocalName switch
        {
            "path" => $"{element.Attribute("d")!.Value}",
            "rect" => $"M{Get("x")} {Get("y")}h{Get("width")}v{Get("height")}h{-Get("width")}z",
            "circle" => $"M{Get("cx") - Get("r")} {Get("cy")}a1 1 0 1 0 {2 * Get("r")} 0a1 1 0 1 0 {-2 * Get("r")} 0",
            _ => (FormattableString?)null,
        };
        return path is null ? null : PathData.Read(FormattableString.Invariant(path));
    }

    private void Paint(XElement element, Matrix3x2 transform)
    {
        if (PathData.Numbers((string?)element.Attribute("transform") ?? "") is [var x, var y])
        {
            transform = Matrix3x2.CreateTranslation(x, y) * transform;
        }

        if (OutlineOf(element) is { } outline)
        {
            PaintShape(element, outline, transform);
        }
        else if (element.Name.LocalName == "text")
        {
            PaintText(element, transform);
        }
        else
        {
            element.Elements().ToList().ForEach(child => Paint(child, transform));
        }
    }

    private void PaintShape(XElement element, Outline outline, Matrix3x2 transform)
    {
        if (ColourOf(element, "fill") is { } fill)
        {
            Fill(outline.Runs, fill, transform);
        }

        if (ColourOf(element, "stroke") is { } stroke)
        {
            float[] dashes = PathData.Numbers((string?)element.Attribute("stroke-dasharray") ?? "");
            foreach (List<Vector2> piece in outline.Stroke((float?)element.Attribute("stroke-width") ?? 1, dashes))
            {
                Fill([piece], stroke, transform);
            }
        }
    }

    private void PaintText(XElement text, Matrix3x2 transform)
    {
        if ((string?)text.Attribute("visibility") == "hidden")
        {
            return;
        }

        float size = PathData.Numbers(Inherited(text, "font-size")!)[0];
        List<(Letter Letter, Color Colour)> letters =
        [
            .. from words in text.DescendantNodes().OfType<XText>()
               from character in words.Value.EnumerateRunes()
               select (typefaces.Find(character, Inherited(words.Parent!, "font-weight") == "bold"), ColourOf(words.Parent!, "fill")!.Value),
        ];
        float share = (string?)text.Attribute("text-anchor") switch { "middle" => 0.5f, "end" => 1, _ => 0 };
        float x = Number(text, "x") - (share * size * letters.Sum(next => next.Letter.Advance));
        foreach ((Letter letter, Color colour) in letters)
        {
            Fill(letter.Outline.Runs, colour, Matrix3x2.CreateScale(size) * Matrix3x2.CreateTranslation(x, Number(text, "y")) * transform);
            x += letter.Advance * size;
        }
    }

    private void Fill(List<List<Vector2>> outlines, Color colour, Matrix3x2 transform) =>
        raster.Fill(outlines.ConvertAll(outline => outline.Select(point => Vector2.Transform(point, transform)).ToArray()), colour);
}
