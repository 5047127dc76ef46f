using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.LanguageServer.Documents;
using LogoGen.LanguageServer.Features;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace LogoGen.LanguageServer;

/// <summary>Tells the editor what the compiler and the proofs say about each open file.</summary>
internal sealed class Publisher(Workspace workspace, OpenRules rules, SavedProofs proofs, ILanguageServerFacade client)
{
    // A proof ends on a thread of its own, and must not overtake the report on a later edit.
    private readonly Lock _gate = new();

    public void Clear(DocumentUri uri) => Send(() => new() { Uri = uri, Diagnostics = new() });

    public void Publish(BoardDocument board) => Send(() => Diagnostics.Of(workspace, board));

    /// <summary>What is found in its rules file is shown here too while that is not open.</summary>
    public void PublishProgram(DocumentUri uri) => Send(() =>
    {
        if (workspace.Find(uri) is not { } document)
        {
            return null;
        }

        RulesDocument? open = rules.FindOf(document.File);
        IEnumerable<Diagnostic> found = proofs.Of(document.File, open?.File).Where(each => open is null || each.Location.File.Path == document.File.Path);
        return Diagnostics.Of(workspace, document, found);
    });

    public void PublishRules(DocumentUri uri) => Send(() =>
    {
        if (rules.Find(uri) is not { } document)
        {
            return null;
        }

        IReadOnlyList<Diagnostic> found = document.Rules is { } compiled ? proofs.Of(compiled.Program.Tree.File, document.File) : [];
        return Diagnostics.Of(workspace, document, found.Where(each => each.Location.File.Path == document.File.Path));
    });

    public async Task ProveAsync(RuleCompilation compilation)
    {
        if (await proofs.ProveAsync(compilation))
        {
            PublishProgram(Paths.ToUri(compilation.Program.Tree.File.Path));
            if (rules.FindOf(compilation.Program.Tree.File) is { } open)
            {
                PublishRules(open.Uri);
            }
        }
    }

    private void Send(Func<Lsp.PublishDiagnosticsParams?> describe)
    {
        lock (_gate)
        {
            if (describe() is { } report)
            {
                client.TextDocument.PublishDiagnostics(report);
            }
        }
    }
}
