using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Syntax;

internal enum TokenKind
{
    /// <summary>A keyword, an address or a name.</summary>
    Word,

    /// <summary>Anything that starts with a digit. What it means depends on where it stands: <c>06:30</c>, <c>1m30s</c>, <c>0BA8</c>.</summary>
    Literal,
    Text,
    OpenParenthesis,
    CloseParenthesis,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Comma,
    Colon,
    Dot,
    DotDot,
    Equals,
    Arrow,
    Not,
    And,
    Xor,
    Or,
    Plus,
    Minus,
    Star,
    Slash,

    /// <summary>Such as <c>&lt;=</c>. Only the parser makes it, in a rule, from the one or two tokens that it is written with.</summary>
    Comparison,
    Comment,
    Documentation,
    NewLine,
    UnclosedText,
    BadCharacter,
    EndOfFile,
}

/// <summary>A piece of the file. The value is a word in composed form, a literal, or a text or comment without its marks.</summary>
internal readonly record struct Token(TokenKind Kind, TextSpan Span, string Value)
{
    public bool Is(string keyword) => Kind == TokenKind.Word && Value.Is(keyword);
}
