namespace LogoGen.Web.Live;

/// <summary>The drawings of a program, by name: <c>blocks</c>, <c>ladder</c>, <c>blocks/Left</c> for an inside, <c>print-ladder</c>.</summary>
internal interface IDrawings
{
    /// <summary>The name of the one that the panel opens with.</summary>
    string First { get; }

    /// <summary>The SVG, compressed with gzip; null if there is none of that name.</summary>
    byte[]? Find(string name);
}
