using LogoGen.Compiler;
using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Analysis;
using LogoGen.LanguageServer.Documents;
using OmniSharp.Extensions.JsonRpc;

namespace LogoGen.LanguageServer.Features;

/// <summary>Changes a name, a block number or an address wherever it stands, and refuses where that would change the circuit.</summary>
internal static class Rename
{
    private const int RequestFailed = -32803;

    public static Lsp.Range? Prepare(Document document, int offset) =>
        NameIndex.Of(document).At(offset) is { } use ? document.File.RangeOf(use.Location.Span) : null;

    /// <exception cref="RpcErrorException">It cannot be done; the message says why.</exception>
    public static Lsp.WorkspaceEdit Apply(Workspace workspace, OpenRules rules, Document document, int offset, string name)
    {
        Location declaration = NameIndex.Of(document).At(offset)?.Declaration ?? throw Refusal("There is no name here to change.");
        if (!declaration.File.Equals(document.File) && !declaration.File.Path.EndsWith(".logo", StringComparison.OrdinalIgnoreCase))
        {
            throw Refusal($"{declaration.Text} is declared in {Path.GetFileName(declaration.File.Path)}, which is not a text file.");
        }

        if (Objection(document, declaration, name) is { } objection)
        {
            throw Refusal(objection);
        }

        Dictionary<Document, List<TextSpan>> places = Navigation.Reach(workspace, document, declaration).ToDictionary(
            reached => reached,
            reached => NameIndex.Of(reached).All.Where(use => use.Declaration == declaration).Select(use => use.Location.Span).ToList());
        Rehearse(workspace, places, name);
        Dictionary<DocumentUri, IEnumerable<Lsp.TextEdit>> changes = places.Where(entry => entry.Value.Count > 0).ToDictionary(
            entry => entry.Key.Uri, entry => entry.Value.ConvertAll(span => entry.Key.File.Edit(span, name)).AsEnumerable());
        List<Location> inRules = [.. rules.Of(document.Compilation).Uses.Where(use => use.Declaration == declaration).Select(use => use.Location)];
        if (inRules is [{ File: var file }, ..])
        {
            changes[rules.FindOf(document.File)?.Uri ?? Paths.ToUri(file.Path)] = inRules.ConvertAll(use => file.Edit(use.Span, name));
        }

        return new() { Changes = changes };
    }

    private static string? Objection(Document document, Location declaration, string name)
    {
        bool inDefinition = declaration.File.Path != document.File.Path || document.DefinitionAt(declaration.Span.Start) is not null;
        if (Lexer.Split(name) is not [{ Kind: TokenKind.Word } word, _] || word.Span.Length != name.Length)
        {
            return $"'{name}' is not a name. A name is one word of letters, digits and underscores, and starts with no digit.";
        }

        if (AddressText.ParseBlockNumber(declaration.Text) is not null)
        {
            return AddressText.ParseBlockNumber(name) is null
                ? $"{declaration.Text} can only get another number. To name the block, write '{declaration.Text} {name} ='."
                : null;
        }

        if (!inDefinition && Address.Parse(declaration.Text) is { } old)
        {
            return Address.Parse(name) is not { } address || address.Kind != old.Kind
                ? $"{old} can only become another {old.Prefix}. To name it, write '{old} {name}'."
                : address != old && document.Compilation.Circuit.Terminals.Exists(terminal => terminal.Address == address)
                    ? $"{address} is already in use."
                : null;
        }

        return Names.Objection(name, inDefinition) is { } reason ? $"'{name}' cannot be a name: {reason}." : null;
    }

    /// <summary>Compiles the files as they would be. A clash shows as a new error, or as a name that finds another declaration.</summary>
    private static void Rehearse(Workspace workspace, Dictionary<Document, List<TextSpan>> places, string name)
    {
        Dictionary<string, SyntaxTree> renamed =
            places.ToDictionary(entry => entry.Key.File.Path, entry => Replace(entry.Key.File, entry.Value, name), Paths.Comparer);
        foreach (Document document in places.Keys)
        {
            Compilation before = document.Compilation;
            Compilation after = Compilation.Create(renamed[document.File.Path], path => renamed.GetValueOrDefault(path) ?? workspace.Resolve(path));
            HashSet<(Problem, string, int)> known = [.. before.Diagnostics.Select(Place)];
            if (after.Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsError && !known.Contains(Place(diagnostic))) is { } error)
            {
                throw Refusal(
                    $"That would cause an error in {Path.GetFileName(error.Location.File.Path)}, line {error.Location.Start.Line}: {error.Message}");
            }

            if (!before.HasErrors && Declarations(before) != Declarations(after))
            {
                throw Refusal($"'{name}' is already in use.");
            }
        }

        static (Problem, string, int) Place(Diagnostic diagnostic) => (diagnostic.Problem, diagnostic.Location.File.Path, diagnostic.Location.Start.Line);

        static int Declarations(Compilation compilation) => compilation.Uses.Select(use => use.Declaration).Distinct().Count();
    }

    private static SyntaxTree Replace(SourceFile file, List<TextSpan> spans, string name) =>
        SyntaxTree.Parse(Enumerable.Reverse(spans).Aggregate(file, (text, span) => text.With(span, name)));

    private static RpcErrorException Refusal(string message) => new(RequestFailed, null!, message);
}
