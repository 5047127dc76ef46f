using System.IO.Compression;
using System.Xml.Linq;
using LogoGen.Cli.Tests.DiagramEditor;
using LogoGen.Diagrams;
using LogoGen.Editor;
using LogoGen.Editor.Forms;

namespace LogoGen.Cli.Tests.Drawing;

public sealed class EveryViewTests
{
    [Fact]
    public void In_a_program_of_every_function_each_view_names_only_signals_that_there_are_and_each_symbol_has_a_form()
    {
        string text = RandomCircuit.OfEveryFunction(seed: 3, blocks: 60);
        Draft draft = Drafts.Of(text);
        ProgramInfo running = Logo.Load(text).Info;
        PanelViews views = new(draft.Program.Circuit, board: null);

        Assert.All(views.Names(mostInsides: 1), name =>
        {
            using GZipStream svg = new(new MemoryStream(views.Draw(name, default)!), CompressionMode.Decompress);
            List<string> signals = [.. XElement.Load(svg).Descendants().Attributes("data-signal").Select(signal => signal.Value)];
            Assert.NotEmpty(signals);
            Assert.DoesNotContain(signals, signal => running.Find(signal) is null);
        });
        Assert.All(draft.Sketch.Symbols, symbol => Assert.NotEmpty(FormBuilder.Of(symbol, draft.Index, draft.Sketch.Symbols).Title));
    }
}
