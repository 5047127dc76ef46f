using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Documents;
using MediatR;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;

namespace LogoGen.LanguageServer;

/// <summary>Keeps the workspace in step with the editor, and answers each change with diagnostics. A save also starts the proofs.</summary>
internal sealed class Synchronization(Workspace workspace, OpenBoards boards, OpenRules rules, Publisher publisher)
    : TextDocumentSyncHandlerBase, IDidChangeWatchedFilesHandler
{
    public override TextDocumentAttributes GetTextDocumentAttributes(DocumentUri uri) => new(uri, Server.LanguageId);

    public override Task<Unit> Handle(Lsp.DidOpenTextDocumentParams request, CancellationToken cancellationToken) =>
        UpdateAsync(request.TextDocument.Uri, request.TextDocument.Text, request.TextDocument.Version);

    public override Task<Unit> Handle(Lsp.DidChangeTextDocumentParams request, CancellationToken cancellationToken)
    {
        DocumentUri uri = request.TextDocument.Uri;
        if ((workspace.Find(uri)?.File ?? boards.Find(uri)?.File ?? rules.Find(uri)?.File) is not { } before)
        {
            return Unit.Task;
        }

        SourceFile changed = request.ContentChanges.Aggregate(before, (file, change) =>
            file.With(change.Range is null ? new TextSpan(0, file.Text.Length) : file.SpanOf(change.Range), change.Text));
        return UpdateAsync(uri, changed.Text, request.TextDocument.Version);
    }

    public override Task<Unit> Handle(Lsp.DidSaveTextDocumentParams request, CancellationToken cancellationToken)
    {
        DocumentUri uri = request.TextDocument.Uri;
        if ((workspace.Find(uri) is { } program ? rules.Of(program.Compilation) : rules.Find(uri)?.Rules) is { } saved)
        {
            _ = publisher.ProveAsync(saved);
        }

        return Unit.Task;
    }

    public override Task<Unit> Handle(Lsp.DidCloseTextDocumentParams request, CancellationToken cancellationToken)
    {
        boards.Close(request.TextDocument.Uri);
        rules.Close(request.TextDocument.Uri);
        IReadOnlyList<Document> users = workspace.Close(request.TextDocument.Uri);
        publisher.Clear(request.TextDocument.Uri);
        return PublishAsync(users);
    }

    public Task<Unit> Handle(Lsp.DidChangeWatchedFilesParams request, CancellationToken cancellationToken) =>
        PublishAsync(request.Changes.SelectMany(file => workspace.RefreshUsersOf(file.Uri)));

    public Lsp.DidChangeWatchedFilesRegistrationOptions GetRegistrationOptions(
        DidChangeWatchedFilesCapability capability, ClientCapabilities clientCapabilities) => new()
        {
            Watchers = new(new Lsp.FileSystemWatcher
            {
                GlobPattern = new("**/*.{logo,lma,lsc,lld,lnp,mnp,snp}"),
                Kind = Lsp.WatchKind.Create | Lsp.WatchKind.Change | Lsp.WatchKind.Delete,
            }),
        };

    protected override Lsp.TextDocumentSyncRegistrationOptions CreateRegistrationOptions(
        TextSynchronizationCapability capability, ClientCapabilities clientCapabilities) =>
        new(TextDocumentSyncKind.Incremental);

    private Task<Unit> UpdateAsync(DocumentUri uri, string text, int? version)
    {
        if (OpenRules.IsRules(uri))
        {
            publisher.PublishRules(rules.Update(uri, text, version).Uri);
            return Unit.Task;
        }

        if (!OpenBoards.IsBoard(uri))
        {
            return PublishAsync(workspace.Update(uri, text, version));
        }

        publisher.Publish(boards.Update(uri, text, version));
        return Unit.Task;
    }

    /// <summary>Reports on programs that have changed, and on the boards and rules, which depend on theirs.</summary>
    private Task<Unit> PublishAsync(IEnumerable<Document> documents)
    {
        foreach (Document document in documents)
        {
            publisher.PublishProgram(document.Uri);
        }

        foreach (BoardDocument board in boards.Refresh())
        {
            publisher.Publish(board);
        }

        foreach (RulesDocument document in rules.Refresh())
        {
            publisher.PublishRules(document.Uri);
        }

        return Unit.Task;
    }
}
