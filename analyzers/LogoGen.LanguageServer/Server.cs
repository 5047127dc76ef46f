using System.IO.Pipelines;
using System.Reactive.Threading.Tasks;
using LogoGen.Compiler.Binding.Naming;
using LogoGen.LanguageServer.Documents;
using LogoGen.LanguageServer.Features;
using Microsoft.Extensions.DependencyInjection;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Server;
using ProtocolServer = OmniSharp.Extensions.LanguageServer.Server.LanguageServer;

namespace LogoGen.LanguageServer;

/// <summary>Connects the protocol's requests to the features.</summary>
internal sealed class Server
{
    public const string LanguageId = "logo";

    private static readonly TimeSpan TimeForLastRequests = TimeSpan.FromSeconds(2);

    private readonly Workspace _workspace;
    private readonly OpenBoards _boards;
    private readonly OpenRules _rules;
    private readonly SavedProofs _proofs;

    private Server(FileResolver disk, IProver prover)
    {
        _workspace = new Workspace(disk);
        _boards = new OpenBoards(_workspace);
        _rules = new OpenRules(_workspace, prover);
        _proofs = new SavedProofs(prover);
    }

    /// <summary>Serves until the client says 'exit' or goes away. Returns 0 if it said 'shutdown' first and 1 if not, as the protocol asks.</summary>
    public static async Task<int> RunAsync(Stream input, Stream output, FileResolver disk, IProver prover, CancellationToken cancellation)
    {
        // The library does not notice the end of its input, which is all that an editor leaves behind when it crashes.
        Pipe requests = new();
        Task inputEnded = input.CopyToAsync(requests.Writer, cancellation);
        using ProtocolServer server = ProtocolServer.PreInit(
            options => new Server(disk, prover).Register(options.WithInput(requests.Reader).WithOutput(output)));

        // Not WasShutDown: the library completes that later, on the thread pool, where the exit can overtake it.
        Task shutDown = server.Shutdown.ToTask(cancellation);
        Task exited = server.WaitForExit;
        _ = server.Initialize(cancellation);
        await Task.WhenAny(exited, inputEnded);
        await Task.WhenAny(exited, Task.Delay(TimeForLastRequests, cancellation));
        return shutDown.IsCompletedSuccessfully ? 0 : 1;
    }

    private static Lsp.CommandOrCodeActionContainer Actions(IEnumerable<Lsp.CodeAction> actions) =>
        new(actions.Select(action => new Lsp.CommandOrCodeAction(action)));

    private void Register(LanguageServerOptions options)
    {
        options
            .WithServerInfo(new() { Name = "logogen", Version = typeof(Server).Assembly.GetName().Version!.ToString(3) })
            .WithServices(services => services.AddSingleton(_workspace).AddSingleton(_boards).AddSingleton(_rules).AddSingleton(_proofs))
            .WithServices(services => services.AddSingleton<Publisher>())
            .WithHandler<Synchronization>()
            .OnInitialized((_, request, result, _) =>
            {
                Capabilities.AddUnmentioned(request.Capabilities?.TextDocument ?? new(), result.Capabilities);
                IEnumerable<DocumentUri?> folders = request.WorkspaceFolders?.Select(folder => folder.Uri) ?? [];
                _workspace.Folders = [.. folders.Append(request.RootUri).OfType<DocumentUri>().Select(Paths.Of).Distinct()];
                return Task.CompletedTask;
            });
        options.OnCompletion(
            request => AtAsync(
                request,
                (document, offset) => new Lsp.CompletionList(new Completion(document, offset).Items(), isIncomplete: true),
                (board, offset) => new Lsp.CompletionList(new BoardCompletion(board, offset).Items(), isIncomplete: true),
                (rules, offset) => new Lsp.CompletionList(RulesFeatures.Completions(rules, offset), isIncomplete: true))!,
            (_, _) => new() { TriggerCharacters = Capabilities.CompletionTriggers });
        options.OnSignatureHelp(request => AtAsync(request, SignatureHelp.At), (_, _) => new() { TriggerCharacters = Capabilities.SignatureTriggers });
        options.OnHover(request => AtAsync(request, Hover.At, BoardHover.At), (_, _) => new());
        options.OnDefinition(
            request => AtAsync(
                request,
                (document, offset) => LinkTo(Navigation.Definition(_workspace, document, offset)),
                ofRules: (rules, offset) => LinkTo(RulesFeatures.Definition(rules, offset))),
            (_, _) => new());
        options.OnReferences(
            request => AtAsync(request, (document, offset) =>
                new Lsp.LocationContainer(Navigation.References(_workspace, document, offset, request.Context?.IncludeDeclaration ?? true)
                    .Select(_workspace.Locate))),
            (_, _) => new());
        options.OnPrepareRename(
            request =>
                AtAsync(request, (document, offset) => Rename.Prepare(document, offset) is { } range ? new Lsp.RangeOrPlaceholderRange(range) : null),
            (_, _) => new() { PrepareProvider = true });
        options.OnRename(
            request => InAsync(
                request.TextDocument, document => Rename.Apply(_workspace, _rules, document, document.File.OffsetOf(request.Position), request.NewName)),
            (_, _) => new() { PrepareProvider = true });
        options.OnCodeAction(
            request => InAsync(
                request.TextDocument,
                document => Actions(Diagnostics.QuickFixes(document, document.File.SpanOf(request.Range))),
                board => Actions(Diagnostics.QuickFixes(board, board.File.SpanOf(request.Range))),
                rules => Actions(Diagnostics.QuickFixes(rules, rules.File.SpanOf(request.Range)))),
            (_, _) => new() { CodeActionKinds = new(Lsp.CodeActionKind.QuickFix) });
        options.OnCodeLens(
            request => InAsync(request.TextDocument, document => new Lsp.CodeLensContainer(MemoryReport.Lenses(document))), (_, _) => new());
        options.OnDocumentSymbol(
            request => InAsync(request.TextDocument, document => new Lsp.SymbolInformationOrDocumentSymbolContainer(
                Outline.Of(document).Select(symbol => new Lsp.SymbolInformationOrDocumentSymbol(symbol)))),
            (_, _) => new());
        options.OnDocumentFormatting(
            request => InAsync(
                request.TextDocument,
                document => new Lsp.TextEditContainer(Formatting.Of(document)),
                board => new(Formatting.Of(board)),
                rules => new(Formatting.Of(rules))),
            (_, _) => new());
    }

    private Lsp.LocationOrLocationLinks? LinkTo(Compiler.Text.Location? place) => place is { } found ? new(_workspace.Locate(found)) : null;

    private Task<T?> AtAsync<T>(
        Lsp.TextDocumentPositionParams request,
        Func<Document, int, T?> answer,
        Func<BoardDocument, int, T?>? ofBoard = null,
        Func<RulesDocument, int, T?>? ofRules = null)
        where T : class => InAsync(
            request.TextDocument,
            document => answer(document, document.File.OffsetOf(request.Position)),
            board => ofBoard?.Invoke(board, board.File.OffsetOf(request.Position)),
            rules => ofRules?.Invoke(rules, rules.File.OffsetOf(request.Position)));

    private Task<T?> InAsync<T>(
        Lsp.TextDocumentIdentifier? file, Func<Document, T?> answer, Func<BoardDocument, T?>? ofBoard = null, Func<RulesDocument, T?>? ofRules = null)
        where T : class
    {
        if (file?.Uri is not { } uri)
        {
            return Task.FromResult<T?>(null);
        }

        if (_boards.Find(uri) is { } board)
        {
            return Task.FromResult(ofBoard?.Invoke(board));
        }

        if (_rules.Find(uri) is { } rules)
        {
            return Task.FromResult(ofRules?.Invoke(rules));
        }

        return Task.FromResult(_workspace.Find(uri) is { } document ? answer(document) : null);
    }
}
