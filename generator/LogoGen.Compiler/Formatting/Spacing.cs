using LogoGen.Compiler.Syntax;

namespace LogoGen.Compiler.Formatting;

/// <summary>Decides where a blank stands between two tokens of a line.</summary>
internal static class Spacing
{
    private static readonly string[] Prepositions = ["at", "from", "to", "else"];

    /// <param name="code">The file's tokens without comments and line breaks.</param>
    /// <param name="index">A token that is not the first of its line.</param>
    public static bool IsBlankBefore(List<Token> code, int index) => (code[index - 1].Kind, code[index].Kind) switch
    {
        (TokenKind.OpenParenthesis or TokenKind.OpenBracket or TokenKind.Dot or TokenKind.DotDot or TokenKind.Not, _) => false,
        (_, TokenKind.CloseParenthesis or TokenKind.CloseBracket or TokenKind.Dot or TokenKind.DotDot or TokenKind.Comma or TokenKind.Colon) => false,

        // The two halves of a comparison in a rule.
        (TokenKind.BadCharacter or TokenKind.Equals, TokenKind.BadCharacter or TokenKind.Equals) => false,
        (TokenKind.Word, TokenKind.OpenParenthesis) => IsPreposition(code, index - 1),
        (TokenKind.Minus or TokenKind.Plus, _) => FollowsValue(code, index - 1) && !IsPreposition(code, index - 2) && !IsHyphen(code, index - 1),
        _ => !IsHyphen(code, index),
    };

    // Keywords are not reserved, so 'at' is one only where no value can start.
    private static bool IsPreposition(List<Token> code, int index) =>
        Array.Exists(Prepositions, code[index].Is) && FollowsValue(code, index) && !code[index - 1].Is("block");

    private static bool FollowsValue(List<Token> code, int index) =>
        index > 0 && code[index - 1].Kind is TokenKind.Word or TokenKind.Literal or TokenKind.Text or TokenKind.CloseParenthesis or TokenKind.CloseBracket;

    // 2026-12-15 is a date only without blanks, so a minus that touches two literals stays as it is.
    private static bool IsHyphen(List<Token> code, int index) => code[index].Kind == TokenKind.Minus && index > 0
        && code[index - 1] is { Kind: TokenKind.Literal } left && left.Span.End == code[index].Span.Start
        && code[index + 1] is { Kind: TokenKind.Literal } right && right.Span.Start == code[index].Span.End;
}
