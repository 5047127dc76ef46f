using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Documents;
using static LogoGen.LanguageServer.Features.CompletionItems;

namespace LogoGen.LanguageServer.Features;

/// <summary>Completion and navigation in a rules file.</summary>
internal static class RulesFeatures
{
    public static Location? Definition(RulesDocument document, int offset) =>
        document.Rules?.Uses.Where(use => use.Location.Span.Touches(offset)).Select(use => (Location?)use.Declaration).FirstOrDefault();

    public static IEnumerable<Lsp.CompletionItem> Completions(RulesDocument document, int offset)
    {
        SourceFile file = document.File;
        int lineStart = file.LineStarts[file.PositionOf(offset).Line - 1];
        List<Token> before = Lexer.Split(file[TextSpan.Between(lineStart, offset)])[..^1];
        if (before is [.., { Kind: TokenKind.Word } typing] && typing.Span.End == offset - lineStart)
        {
            before.RemoveAt(before.Count - 1);
        }

        return before switch
        {
            [] => Keywords(RuleParser.Keywords),
            [var only] when only.Is("assume") => Keywords("never", "always", "scan"),
            [.., { Kind: TokenKind.Comment or TokenKind.Documentation }] => [],
            [.., var owner, { Kind: TokenKind.Dot }] => Members(document.Rules?.Program.Names.Find(owner.Value)),
            [.., var within, { Kind: TokenKind.Literal }] when within.Is("within") => Keywords("of", "after"),
            [.., var last] when EndsValue(last) => Keywords("when", "within"),
            _ => Names(document),
        };
    }

    private static bool EndsValue(Token token) =>
        token.Kind is TokenKind.Word or TokenKind.Literal or TokenKind.CloseParenthesis
        && !RuleParser.Keywords.Concat(["when", "within", "of", "after"]).Any(token.Is);

    private static IEnumerable<Lsp.CompletionItem> Members(Symbol? owner) =>
        owner is ElementSymbol symbol ? MappableValue.Of(symbol.Element).Select(value => Item(value.Name, Lsp.CompletionItemKind.Field)) : [];

    private static IEnumerable<Lsp.CompletionItem> Names(RulesDocument document) => document.Rules?.Program is not { } program
        ? []
        : program.Names.Symbols.Where(known => known.Value is ElementSymbol).Select(known => known.Key)
            .Union(program.Circuit.Terminals.Select(terminal => terminal.Address.ToString()))
            .Select(name => Item(name, Lsp.CompletionItemKind.Variable));
}
