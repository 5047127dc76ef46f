namespace LogoGen.Cli.DiagramEditor;

/// <summary>The pieces of a sketch as a page gets them.</summary>
/// <param name="Id">What the page calls these in its next request.</param>
/// <param name="Pieces">Each is its markup, or its position among the pieces that the page has.</param>
internal sealed record SentPieces(int Id, List<object> Pieces);

/// <summary>Remembers the pieces that were sent last. A gesture changes few, so the rest need not travel again.</summary>
internal sealed class PieceCache
{
    private Dictionary<string, int> _positions = [];
    private int _id;

    /// <param name="pieces">The markup of each wire and symbol.</param>
    /// <param name="known">The id of the pieces that the page has.</param>
    public SentPieces Pack(List<string> pieces, int? known)
    {
        Dictionary<string, int> before = known == _id ? _positions : [];
        _positions = new Dictionary<string, int>(pieces.Count);
        List<object> packed = [];
        foreach (string piece in pieces)
        {
            _positions[piece] = packed.Count;
            packed.Add(before.TryGetValue(piece, out int position) ? position : piece);
        }

        return new SentPieces(++_id, packed);
    }
}
