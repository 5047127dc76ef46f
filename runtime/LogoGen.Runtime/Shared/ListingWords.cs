#if COMPILER
namespace LogoGen.Compiler;
#else
namespace LogoGen;
#endif

/// <summary>The words of a circuit's listing, which the compiler writes for the menu. docs/internals/menu.md describes its lines.</summary>
internal static class ListingWords
{
    public const string Output = "output";
    public const string Block = "block";
    public const string Inner = "inner";
    public const string Pin = "pin";
    public const string Parameters = "par";
    public const string Value = "value";
    public const string Follows = "follows";

    /// <summary>Stands before a source that is negated.</summary>
    public const char Negation = '!';
}
