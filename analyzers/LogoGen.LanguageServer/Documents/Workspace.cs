using System.Collections.Immutable;
using LogoGen.Compiler;
using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Import;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.LanguageServer.Documents;

/// <summary>The open files, which hide their versions on disk. Changes come one at a time; requests may read at any time.</summary>
internal sealed class Workspace(FileResolver disk)
{
    private volatile ImmutableDictionary<string, Document> _open = ImmutableDictionary.Create<string, Document>(Paths.Comparer);

    /// <summary>The folders in which to look for programs that are not open.</summary>
    public IReadOnlyList<string> Folders { get; set; } = [];

    public Document? Find(DocumentUri uri) => _open.GetValueOrDefault(Paths.Of(uri));

    /// <summary>Opens a file or replaces its text, and returns the documents whose diagnostics may have changed.</summary>
    public IReadOnlyList<Document> Update(DocumentUri uri, string text, int? version)
    {
        // The editor decodes the file itself, perhaps wrongly, and only the bytes on disk tell. One that was beyond doubt stays so.
        string path = Paths.Of(uri);
        EncodingDoubt? doubt = Find(uri) is { File.Doubt: null } ? null : disk(path)?.File.Doubt;
        Document document = new(uri, SyntaxTree.Parse(new SourceFile(path, text) { Doubt = doubt }), Resolve, version);
        _open = _open.SetItem(document.File.Path, document);
        return [document, .. RefreshUsersOf(uri)];
    }

    /// <summary>Closes a file, and returns the documents whose diagnostics may have changed.</summary>
    public IReadOnlyList<Document> Close(DocumentUri uri)
    {
        _open = _open.Remove(Paths.Of(uri));
        return RefreshUsersOf(uri);
    }

    /// <summary>Compiles the open documents that use a file again, and returns them.</summary>
    public IReadOnlyList<Document> RefreshUsersOf(DocumentUri uri)
    {
        string path = Paths.Of(uri);
        List<Document> users = [.. _open.Values
            .Where(document => !Paths.Comparer.Equals(document.File.Path, path) && document.Uses(path))
            .Select(document => new Document(document.Uri, document.Tree, Resolve, document.Version))];
        _open = _open.SetItems(users.Select(user => KeyValuePair.Create(user.File.Path, user)));
        return users;
    }

    /// <summary>A file and every file that uses it, open or not.</summary>
    public IReadOnlyList<Document> WithUsers(string path)
    {
        // A file outside every folder of the editor is most likely used by its neighbours.
        string home = Path.GetDirectoryName(path) ?? "";
        IEnumerable<string> neighbours = Directory.Exists(home)
            ? Directory.EnumerateFiles(home, "*.logo").Select(file => Definitions.PathOf("", file))
            : [];
        return [.. _open.Keys.Prepend(path).Concat(neighbours).Concat(Folders.SelectMany(Paths.ProgramsUnder))
            .Distinct(Paths.Comparer)
            .Select(Load)
            .OfType<Document>()
            .Where(document => Paths.Comparer.Equals(document.File.Path, path) || document.Uses(path))];
    }

    public SyntaxTree? Resolve(string path) => _open.GetValueOrDefault(path)?.Tree ?? disk(path);

    /// <summary>The program of a board file or a rules file; null if there is none.</summary>
    public Compilation? ProgramOf(string companionPath) =>
        CompanionPaths.ProgramOf(companionPath, _open.Keys.Concat(ProgramsBeside(companionPath))) is { } path && Resolve(path) is { } tree
            ? Compilation.Create(tree, Resolve)
            : null;

    public Lsp.Location Locate(Location location) =>
        new() { Uri = _open.GetValueOrDefault(location.File.Path)?.Uri ?? Paths.ToUri(location.File.Path), Range = location.File.RangeOf(location.Span) };

    /// <summary><c>Plant.Boiler.board</c> may be for a device of a network project.</summary>
    private static IEnumerable<string> ProgramsBeside(string companionPath)
    {
        string folder = Path.GetDirectoryName(companionPath) ?? "";
        string device = Path.GetExtension(Path.GetFileNameWithoutExtension(companionPath)).TrimStart('.');
        List<string> imported = [.. Paths.FilesIn(folder).Where(SoftComfort.HasExtension)];
        return Paths.FilesIn(folder).Where(path => Path.GetExtension(path).Is(".logo")).Concat(imported).Concat(imported.Select(path => $"{path}#{device}"));
    }

    private Document? Load(string path) =>
        _open.GetValueOrDefault(path) ?? (disk(path) is { } tree ? new Document(Paths.ToUri(path), tree, Resolve) : null);
}
