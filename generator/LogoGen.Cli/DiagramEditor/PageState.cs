using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Checks;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;
using LogoGen.Editor.Forms;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>A part of the page's text that belongs to a symbol.</summary>
internal sealed record SymbolSpan(string Path, int Start, int End);

/// <summary>One of the three things that a LOGO! counts. Without a limit, that is null.</summary>
internal sealed record MemoryFigure(string Name, int Used, int? Limit);

/// <summary>All that the editor's page shows. <c>editor-state.js</c> has the same members.</summary>
internal sealed class PageState(Document document, IReadOnlyList<string> selection, SentPieces sketch)
{
    private readonly Draft _draft = document.Draft;
    private readonly PageText _text = new(document.Draft.Index.File);

    public int Revision => document.Revision;

    public int Version => document.Version;

    public string File => Path.GetFileName(document.Path);

    public string Text => _text.Text;

    public bool IsSaved => document.IsSaved;

    public bool CanUndo => document.CanUndo;

    public bool CanRedo => document.CanRedo;

    public bool IsDrawn => _draft.CanBeDrawnOn;

    public string? Rival => document.Rival;

    public string? Notice => document.Notice;

    public string Rules => document.Verdicts?.Summary ?? "";

    /// <summary>Changes whenever the palette does.</summary>
    public string Palette => string.Join(' ', _draft.Program.Definitions.All.Select(function => function.Name).Prepend(_draft.Program.Circuit.Series.Name()));

    public SentPieces Sketch => sketch;

    public List<string> Selection { get; } = [.. selection.Distinct().Where(path => document.Draft.Sketch.Find(path) is not null)];

    public Form? Form => Selection is [var only] ? FormOf(_draft, only) : null;

    public List<SymbolSpan> Spans => !IsDrawn ? [] :
    [
        .. from symbol in _draft.Sketch.Symbols
           from span in _draft.Index.SpansOf(symbol.Element)
           select new SymbolSpan(symbol.Path, _text.ToPage(span.Start), _text.ToPage(span.End)),
    ];

    public List<PageProblem> Problems => new ProblemList(_draft, document.Verdicts, _text).All();

    public List<MemoryFigure> Memory
    {
        get
        {
            MemoryUse used = _draft.Program.Memory;
            SeriesLimits limits = SeriesLimits.Of(_draft.Program.Circuit.Series);
            return
            [
                Figure("Blocks", used.Blocks, limits.Blocks),
                Figure("Bytes", used.Bytes, limits.Bytes),
                Figure("Retentive", used.RetentiveBytes, limits.RetentiveBytes),
            ];
        }
    }

    public static Form? FormOf(Draft draft, string path) =>
        draft.CanBeDrawnOn && draft.Sketch.Find(path) is Symbol found
            ? FormBuilder.Of(found, draft.Index, draft.Sketch.Symbols)
            : null;

    private static MemoryFigure Figure(string name, int used, int limit) => new(name, used, limit == int.MaxValue ? null : limit);
}
