using System.ComponentModel;

namespace LogoGen.Web;

/// <summary>A program whose block diagram was drawn when it was built. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IProgramDiagram
{
    /// <summary>The SVG in UTF-8, compressed with gzip, in Base64.</summary>
    ReadOnlySpan<byte> PackedSvg { get; }

    /// <summary>The other drawings, one to a line: the name, a blank, and the drawing as in <see cref="PackedSvg"/>.</summary>
    ReadOnlySpan<byte> PackedViews => [];

    /// <summary>The name of the drawing that the panel opens with.</summary>
    string FirstView => "blocks";
}
