using System.Xml.Linq;
using LogoGen.Compiler;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;
using LogoGen.Diagrams.Routing;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Tests;

internal static class Drawings
{
    public static Circuit Compile(string text)
    {
        Compilation compilation = Compilation.Create(new SourceFile("Test.logo", text));
        Assert.False(compilation.HasErrors, string.Join('\n', compilation.Diagnostics));
        return compilation.Circuit;
    }

    public static Diagram Lay(string text) => Diagram.Of(new Sheet(Compile(text)));

    public static string Draw(string text, Notation notation = Notation.Blocks, string? inside = null)
    {
        Circuit circuit = Compile(text);
        return Illustrator.Svg(new Sheet(circuit, inside is null ? null : circuit.Instances.Single(use => use.Path == inside)), notation);
    }

    public static XElement Svg(string text, Notation notation = Notation.Blocks, string? inside = null) =>
        XElement.Parse(Draw(text, notation, inside), LoadOptions.PreserveWhitespace);

    public static string[] Texts(this XElement parent) =>
        [.. parent.Descendants().Where(element => element.Name.LocalName == "text" && element.Attribute("visibility") is null).Select(text => text.Value)];

    public static IEnumerable<XElement> OfClass(this XElement parent, string name) =>
        parent.Descendants().Where(element => ((string?)element.Attribute("class"))?.Split(' ').Contains(name) == true);

    public static XElement Symbol(this XElement svg, string path) =>
        svg.OfClass("symbol").Single(symbol => (string?)symbol.Attribute("data-path") == path);

    public static List<Symbol> Symbols(this Diagram diagram) => [.. diagram.Networks.SelectMany(network => network.Symbols)];

    public static Symbol Symbol(this Diagram diagram, string path) => diagram.Symbols().Single(symbol => symbol.Path == path);

    /// <summary>Asserts all that makes a drawing true and legible, from its geometry alone.</summary>
    public static void AssertSound(this Diagram diagram)
    {
        List<(Symbol Symbol, Box Box)> boxes =
            [.. diagram.Symbols().SelectMany(symbol => symbol.Boxes.Select(box => (symbol, box.Moved(symbol.X, symbol.Y))))];
        List<Net> nets = [.. diagram.Networks.SelectMany(network => network.Nets)];
        List<(Net Net, Box Box)> segments = [.. nets.SelectMany(net => net.Segments.Select(segment => (net, segment)))];
        for (int i = 0; i < boxes.Count; i++)
        {
            (Symbol symbol, Box box) = boxes[i];
            int other = boxes.FindIndex(i + 1, later => later.Box.Overlaps(box));
            Assert.True(other < 0, other < 0 ? null : $"{symbol.Path} overlaps {boxes[other].Symbol.Path}.");
            Assert.False(segments.Exists(segment => segment.Box.Overlaps(box)), $"A wire runs through {symbol.Path}.");
        }

        Assert.All(segments, segment => Assert.True(segment.Box.Width == 0 || segment.Box.Height == 0));
        foreach (Net net in nets)
        {
            // Two nets may cross, but where one ends, turns or branches on the other they would look joined.
            foreach (Point corner in net.Branches.SelectMany(branch => branch))
            {
                Assert.False(
                    segments.Exists(other => other.Net != net && other.Box.DistanceTo(corner) == 0), $"{net.Source.Signal} touches another wire.");
            }

            for (int branch = 1; branch < net.Branches.Count; branch++)
            {
                IEnumerable<Box> earlier = net.Branches.Take(branch).SelectMany(corners => corners.Zip(corners.Skip(1), Box.Between));
                Assert.Contains(earlier, segment => segment.DistanceTo(net.Branches[branch][0]) == 0);
            }
        }

        foreach (Link link in diagram.Symbols().SelectMany(symbol => symbol.Sources))
        {
            List<Net> arriving = nets.FindAll(net => net.Branches.Exists(branch => branch[^1] == link.To.At));
            Assert.Equal(link.IsCut ? [] : [link.From.At], arriving.Select(net => net.Branches[0][0]));
            Assert.Equal(link.IsCut ? link.From.Reference : null, link.To.Tag?.Line.Runs[0].Text);
        }
    }
}
