using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Syntax;

internal sealed record SyntaxTree(SourceFile File, IReadOnlyList<StatementSyntax> Statements, IReadOnlyList<Diagnostic> Diagnostics)
{
    public static SyntaxTree Parse(SourceFile file) => TooLarge(file) ?? new ProgramParser(file).ParseFile();

    public static SyntaxTree ParseBoard(SourceFile file) => TooLarge(file) ?? new BoardParser(file).ParseFile();

    public static SyntaxTree ParseRules(SourceFile file) => TooLarge(file) ?? new RuleParser(file).ParseFile();

    private static SyntaxTree? TooLarge(SourceFile file) =>
        file.Text.Length > SourceFile.MaxLength ? new(file, [], [Problems.FileTooLarge.At(file.At(default), SourceFile.MaxLength)]) : null;
}
