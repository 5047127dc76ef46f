using LogoGen.Cli.Workbench;
using LogoGen.Compiler;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.Editor;
using LogoGen.Menu.Model;
using LogoGen.Web;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>Hands the editor's draft to the workbench and to the prover whenever the user pauses, and watches the disk meanwhile.</summary>
internal sealed class EditedProgram : IProgramSource, IDisposable
{
    private const int QuietPolls = 8;

    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(50);

    private readonly Document _document;
    private readonly SourceWatcher _watcher;
    private CancellationTokenSource _proving = new();
    private Draft? _handedOver;

    public EditedProgram(Document document)
    {
        _document = document;
        Editor = new EditorRoutes(document);
        KeyEditor = new KeyedDocument(document).Current;
        Compilation program = document.Draft.Program;
        _watcher = new SourceWatcher(document.Path, program);
        _watcher.Follow(CompanionPaths.Of(document.Path, RulePaths.Extension));
        First = CanRun(program) ? program : Compilation.Create(new SourceFile(document.Path, "program Empty"));
    }

    /// <summary>What runs at the start: an empty program, if the file has none that can.</summary>
    public Compilation First { get; }

    public IPanelExtension? Editor { get; }

    public Func<ICircuitEditor>? KeyEditor { get; }

    public async Task<Compilation> NextAsync(CancellationToken cancellation)
    {
        Draft? seen = null;
        for (int quiet = 0; quiet < QuietPolls || seen == _handedOver; quiet++)
        {
            await Task.Delay(Period, cancellation);
            Draft current = Poll();
            quiet = current == seen ? quiet : 0;
            seen = current;
        }

        _handedOver = seen!;
        _watcher.Follow(_handedOver.Program);
        Prove(_handedOver);
        return _handedOver.Program.IsLibrary && !_handedOver.Program.HasErrors ? First : _handedOver.Program;
    }

    public bool CanRunOn(Compilation running, Compilation next) => LogicOf(running).SequenceEqual(LogicOf(next));

    public void Report(string problem)
    {
        lock (_document.Gate)
        {
            _document.Tell(problem);
        }
    }

    public void Dispose()
    {
        _proving.Cancel();
        _proving.Dispose();
    }

    private static bool CanRun(Compilation program) => !program.HasErrors && !program.IsLibrary;

    /// <summary>All that the running program is made from: not its positions, and not its free comments.</summary>
    private static IEnumerable<string?> LogicOf(Compilation program) => program.Tree.Statements
        .Where(statement => statement is not PlaceSyntax)
        .SelectMany(statement => new[] { program.Tree.File[statement.Span], statement.Summary })
        .Concat(program.Definitions.All.Select(definition => definition.File[definition.Syntax.Span]))
        .Concat(program.Circuit.Terminals.Select(terminal => terminal.Address.ToString()));

    private Draft Poll()
    {
        bool hasChanged = _watcher.Poll();
        lock (_document.Gate)
        {
            if (hasChanged)
            {
                _document.ReadDisk();

                // It may have been the rules file.
                _handedOver = null;
            }

            return _document.Draft;
        }
    }

    private void Prove(Draft draft)
    {
        Dispose();
        _proving = new CancellationTokenSource();
        CancellationToken cancellation = _proving.Token;
        RuleVerdicts unproved = RuleVerdicts.Unproved(draft);
        Publish(unproved, cancellation);
        if (unproved.CanBeProved)
        {
            _ = Task.Run(() => Publish(TryProve(unproved, cancellation), cancellation), cancellation);
        }
    }

    private static RuleVerdicts TryProve(RuleVerdicts unproved, CancellationToken cancellation)
    {
        try
        {
            return unproved.Proved(cancellation);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return unproved with { Summary = $"Rules not proved: {exception.Message}" };
        }
    }

    private void Publish(RuleVerdicts verdicts, CancellationToken cancellation)
    {
        lock (_document.Gate)
        {
            // Without rules there is nothing new for a page to fetch.
            if (!cancellation.IsCancellationRequested && (verdicts.Summary.Length > 0 || _document.Verdicts is not null))
            {
                _document.Verdicts = verdicts;
            }
        }
    }
}
