using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Testing;

/// <summary>Changes the text of a program, but not what it does.</summary>
public static class Rewrites
{
    /// <summary>Turns each block that is an OR into the NAND of the inverted inputs, with those in the other order.</summary>
    public static string WithoutOr(string text)
    {
        SourceFile file = new("Rewritten.logo", text);
        IEnumerable<ExpressionSyntax> values = SyntaxTree.Parse(file).Statements.OfType<DeclarationSyntax>()
            .Select(statement => statement.Value)
            .OfType<ExpressionSyntax>();
        foreach (ExpressionSyntax value in values.Reverse())
        {
            List<string> inputs = [.. InputsOfOr(value).Select(input => file[input.Span]).Where(input => input != "x").Reverse()];
            if (inputs.Count is > 0 and <= 4)
            {
                string inverted = string.Join(", ", inputs.Select(input =>
                    input.StartsWith('!') && !input.Contains(' ', StringComparison.Ordinal) ? input[1..] : $"!({input})"));
                text = $"{text[..value.Span.Start]}Nand({inverted}){text[value.Span.End..]}";
            }
        }

        return text;
    }

    private static IEnumerable<ExpressionSyntax> InputsOfOr(ExpressionSyntax value) => value switch
    {
        CallSyntax call when call.Function.Is("Or") => call.Arguments.Select(argument => argument.Value),
        ChainSyntax { Operators: [{ Kind: TokenKind.Or }, ..] } chain => chain.Operands,
        _ => [],
    };
}
