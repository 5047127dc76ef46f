using System.Text;
using LogoGen.Cli.Drawing.Png;
using LogoGen.Compiler.Catalog;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Cli.Tests.Drawing;

/// <summary>These need no font. The system suite compares a whole PNG with what a browser makes of the SVG.</summary>
public sealed class SvgPainterTests
{
    [Theory]
    [InlineData("""<rect x="2" y="2" width="4" height="3" fill="#000000"/>""", 12)]
    [InlineData("""<circle cx="10" cy="10" r="5" fill="#000000"/>""", Math.PI * 25)]
    [InlineData("""<path d="M2 5h12" fill="none" stroke="#000000" stroke-width="2" stroke-dasharray="5 3"/>""", 18)]
    [InlineData("""<path d="M0 0h10v10h-10zM2 2v5h5v-5z" fill="#000000"/>""", 75)]
    [InlineData("""<g transform="translate(15 0)"><rect width="10" height="10" fill="#000000"/></g>""", 50)]
    [InlineData("""<text y="10" font-size="4" fill="#000000">a<tspan>b</tspan></text><text visibility="hidden">c</text>""", 32)]
    public void A_shape_covers_its_area(string shape, double area)
    {
        Raster raster = SvgPainter.Paint($"""<svg viewBox="0 0 20 20">{shape}</svg>""", new Squares());

        double covered = raster.Pixels.Sum(channel => 255 - channel) / 255.0 / Raster.Channels * 400 / (raster.Width * raster.Height);
        Assert.InRange(covered, area * 0.98, area * 1.02);
    }

    [Fact]
    public void The_sign_of_every_function_is_read_and_stays_within_its_box() => Assert.All(
        Functions.All.Select(function => Glyph.Of(function.Name).Path).OfType<string>().SelectMany(path => PathData.Read(path).Runs).SelectMany(run => run),
        point => Assert.True(Math.Abs(point.X) <= 18.01 && Math.Abs(point.Y) <= 13.01));

    [Fact]
    public void A_drawing_that_would_be_too_small_to_read_is_refused() =>
        Assert.Throws<CommandException>(() => SvgPainter.Paint("""<svg viewBox="0 0 20000 20000"/>""", new Squares()));

    private sealed class Squares : ITypefaces
    {
        public Letter Find(Rune character, bool isBold) => new(PathData.Read("M0 0h1v-1h-1z"), Advance: 1);
    }
}
