using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Printing;

/// <summary>What stands on one sheet of A4 paper, lying on its side.</summary>
/// <param name="Title">What its title block calls it.</param>
/// <param name="Markup">Its SVG, within <see cref="Content"/>.</param>
internal sealed record Page(string Title, string Markup)
{
    /// <summary>In the units of a drawing, whose text so comes out at 8 pt.</summary>
    public static Box Paper { get; } = new(0, 0, 1040, 735);

    public static Box Content { get; } = new(44, 44, 996, 640);
}
