using System.Collections.Immutable;
using LogoGen.Compiler.Boards;
using LogoGen.Compiler.Text;

namespace LogoGen.LanguageServer.Documents;

/// <summary>The open board files, each with its program as the workspace has it. Changes come one at a time; requests may read at any time.</summary>
internal sealed class OpenBoards(Workspace workspace)
{
    private volatile ImmutableDictionary<string, BoardDocument> _open = ImmutableDictionary.Create<string, BoardDocument>(Paths.Comparer);

    public static bool IsBoard(DocumentUri uri) => BoardPaths.IsBoard(Paths.Of(uri));

    public BoardDocument? Find(DocumentUri uri) => _open.GetValueOrDefault(Paths.Of(uri));

    /// <summary>Opens a file or replaces its text.</summary>
    public BoardDocument Update(DocumentUri uri, string text, int? version)
    {
        string path = Paths.Of(uri);
        return Keep(new BoardDocument(uri, new SourceFile(path, text), Find(uri)?.Program ?? workspace.ProgramOf(path), version));
    }

    public void Close(DocumentUri uri) => _open = _open.Remove(Paths.Of(uri));

    /// <summary>Checks every open board again, after a program has changed.</summary>
    public IReadOnlyList<BoardDocument> Refresh() =>
        [.. _open.Values.Select(board => Keep(new BoardDocument(board.Uri, board.File, workspace.ProgramOf(board.File.Path), board.Version)))];

    private BoardDocument Keep(BoardDocument board)
    {
        _open = _open.SetItem(board.File.Path, board);
        return board;
    }
}
