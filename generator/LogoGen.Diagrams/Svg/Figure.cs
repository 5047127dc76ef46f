using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Svg;

/// <summary>A part of a drawing that no page break may cut: a network, or a rung.</summary>
internal sealed record Figure(Box Bounds, string Markup);
