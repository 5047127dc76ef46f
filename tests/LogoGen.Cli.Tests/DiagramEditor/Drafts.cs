using LogoGen.Compiler.Text;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;

namespace LogoGen.Cli.Tests.DiagramEditor;

internal static class Drafts
{
    public static Draft Of(string text) => Draft.Open(new SourceFile("Test.logo", text), _ => null);

    public static Symbol Symbol(this Draft draft, string path) => draft.Sketch.Symbols.Single(symbol => symbol.Path == path);
}
