using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Documents;

namespace LogoGen.LanguageServer.Tests;

/// <summary>A workspace in a folder of its own. A ‸ in a text marks the cursor.</summary>
internal sealed class Editor : IDisposable
{
    public Editor() => Workspace = new Workspace(ReadFromDisk) { Folders = [Folder.Path] };

    public TemporaryFolder Folder { get; } = new();

    public Workspace Workspace { get; }

    public OpenRules Rules => field ??= new OpenRules(Workspace, new FailingProver());

    public static SyntaxTree? ReadFromDisk(string path) => File.Exists(path) ? SyntaxTree.Parse(new SourceFile(path, File.ReadAllText(path))) : null;

    public static string Apply(SourceFile file, IEnumerable<Lsp.TextEdit> edits) =>
        edits.Select(edit => (Span: file.SpanOf(edit.Range), edit.NewText)).Reverse().Aggregate(
            file, (text, edit) => text.With(edit.Span, edit.NewText)).Text;

    public (Document Document, int Cursor) Open(string text, string name = "Test.logo") =>
        (Workspace.Update(Paths.ToUri(Folder[name]), text.Replace("‸", "", StringComparison.Ordinal), 1)[0], text.IndexOf('‸', StringComparison.Ordinal));

    public void Dispose() => Folder.Dispose();
}
