using System.Net;
using System.Text.Encodings.Web;
using System.Text.Json;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;
using LogoGen.Editor.Canvas;
using LogoGen.Editor.Forms;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Text;
using LogoGen.Web;
using LogoGen.Web.Http;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>The editor's page, and what it asks of the document. No request names a file.</summary>
internal sealed class EditorRoutes(Document document) : IPanelExtension
{
    // The longest text, with every character as an escape.
    private const long LargestBody = 6L * Draft.LongestText;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowOutOfOrderMetadataProperties = true,

        // The answers are never markup, and SVG with every bracket escaped is twice as long.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly PieceCache _pieces = new();
    private Clipboard? _clipboard;

    // The version that typing made last. More typing on it is the same step to undo.
    private int? _typedVersion;

    public string EditorPath => "/edit";

    public IEnumerable<Route> Routes =>
    [
        Get(EditorPath, call => SendAsync(call, "editor.html")),
        .. typeof(EditorRoutes).Assembly.GetManifestResourceNames()
            .Where(name => Path.GetExtension(name) is ".js" or ".css")
            .Select(name => Get($"/{name}", call => SendAsync(call, name))),
        Get("/api/editor/palette", call => ReplyAsync(call, () => Palette.Of(document.Draft.Program))),
        Get("/api/editor/form", call => ReplyAsync(call, () => new { Form = PageState.FormOf(document.Draft, call.Query("path") ?? "") })),
        Post("state", request => request.Selection),
        Post("gesture", request => Apply(request, Required(request.Gesture))),
        Post("copy", Copy),
        Post("paste", request => Apply(request, new Paste(_clipboard ?? throw new RefusalException("Nothing has been copied."), request.At))),
        Post("type", Type),
        Post("undo", request => Do(request, document.Undo)),
        Post("redo", request => Do(request, document.Redo)),
        Post("save", request => Do(request, document.Save)),
        Post("keep-mine", request => Do(request, () => document.Resolve(keepsDraft: true))),
        Post("take-other", request => Do(request, () => document.Resolve(keepsDraft: false))),
    ];

    public void WriteTo(Utf8JsonWriter json) => json.WriteNumber("editor", document.Revision);

    private static Route Get(string path, Func<Call, Task> handle) => Route.Get(path, AccessLevel.Administrator, handle);

    private static Task SendAsync(Call call, string name) => Assets.SendAsync(call, typeof(EditorRoutes).Assembly, name);

    private static T Required<T>(T? part) => part ?? throw new RequestException("The request is incomplete.");

    private static Request Read(Call call)
    {
        try
        {
            return call.Body.Deserialize<Request>(Json)!;
        }
        catch (Exception exception) when (exception is JsonException or NotSupportedException)
        {
            throw new RequestException("The editor has no such request.");
        }
    }

    private static IReadOnlyList<string> Do(Request request, Action action)
    {
        action();
        return request.Selection;
    }

    /// <param name="name">The end of its path.</param>
    /// <param name="act">Does it, and returns what is selected afterwards.</param>
    private Route Post(string name, Func<Request, IReadOnlyList<string>> act)
    {
        PageState Answer(Request request) => new(document, act(request), _pieces.Pack(SketchWriter.Write(document.Draft.Sketch), request.Sketch));
        Task HandleAsync(Call call) => ReplyAsync(call, () => Answer(Read(call)));
        return Route.Post($"/api/editor/{name}", AccessLevel.Administrator, HandleAsync) with { LargestBody = LargestBody };
    }

    private Task ReplyAsync(Call call, Func<object> answer)
    {
        try
        {
            lock (document.Gate)
            {
                return call.ReplyAsync("application/json", new MemoryStream(JsonSerializer.SerializeToUtf8Bytes(answer(), Json)));
            }
        }
        catch (RefusalException refusal)
        {
            throw new RequestException(refusal.Message);
        }
    }

    private Draft DraftFor(Request request) => request.Version == document.Version
        ? document.Draft
        : throw new RequestException(HttpStatusCode.Conflict, "The program has changed meanwhile, so nothing was done. Try again.");

    private IReadOnlyList<string> Apply(Request request, Gesture gesture)
    {
        Draft before = DraftFor(request);
        Draft after = before.After(gesture);
        document.Change(after);
        if (after == before)
        {
            return request.Selection;
        }

        IReadOnlyDictionary<string, string> successors = after.Sketch.Successors;
        return gesture is Add or Paste
            ? [.. after.Sketch.Symbols.Select(symbol => symbol.Path).Except(successors.Values)]
            : [.. request.Selection.Select(path => successors.GetValueOrDefault(path ?? "")).OfType<string>()];
    }

    private IReadOnlyList<string> Copy(Request request)
    {
        Draft draft = DraftFor(request);
        List<Symbol> symbols = draft.Sketch.Symbols.FindAll(symbol => request.Selection.Contains(symbol.Path));
        _clipboard = draft.CanBeDrawnOn && symbols.Count > 0 ? new Clipboard(draft.Index, symbols) : throw new RefusalException("Select something to copy.");
        return request.Selection;
    }

    private IReadOnlyList<string> Type(Request request)
    {
        Typing typing = Required(request.Typing);
        if (request.Version == document.Version)
        {
            string text = new PageText(document.Draft.Index.File).Replace(typing.Start, typing.Length, typing.Text);
            document.Change(document.Draft.WithText(text), isSameStep: typing.GoesOn && _typedVersion == document.Version);
        }
        else
        {
            document.Overtake(typing.Whole.ReplaceLineEndings(document.Draft.Index.File.NewLine()));
        }

        _typedVersion = document.Version;
        return request.Selection;
    }

    /// <param name="Version">The text that the page shows.</param>
    /// <param name="Selection">The paths that it has selected.</param>
    private sealed record Request(int Version, IReadOnlyList<string> Selection)
    {
        /// <summary>The id of the pieces that it shows.</summary>
        public int? Sketch { get; init; }

        public Gesture? Gesture { get; init; }

        public Typing? Typing { get; init; }

        public Point At { get; init; }
    }

    /// <param name="Start">Where the page's text was changed.</param>
    /// <param name="Length">How much of it went.</param>
    /// <param name="Text">What came in its place.</param>
    /// <param name="Whole">The result, in case the document has moved on.</param>
    /// <param name="GoesOn">Whether it follows other typing without a pause.</param>
    private sealed record Typing(int Start, int Length, string Text, string Whole, bool GoesOn);
}
