using System.Text.RegularExpressions;
using LogoGen.Compiler;
using LogoGen.Compiler.Emit;
using LogoGen.Compiler.Formatting;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.LanguageServer.Documents;
using LogoGen.LanguageServer.Features;
using OmniSharp.Extensions.JsonRpc;

namespace LogoGen.LanguageServer.Tests;

/// <summary>Edits the samples at random, from a fixed seed.</summary>
public sealed partial class RandomEditTests : IDisposable
{
    private const int EditsOfEachSample = 150;

    private static readonly string[] Fragments =
    [
        "(", ")", "[", "]", "{", "}", ",", ":", ".", "..", "=", "->", "!", "&", "-", "*", "\"", "//", "///", "\n", "\r\n", "\r", " ", "\t", "😀",
        "\uD83D", "é", "\0",
        "block ", "use ", "map ", " at ", " from ", " to ", "series ", "program ", "device ", "transfer ", "B1", "I1", "M1", "x", "5s",
        "99999999999999999999", "OnDelay(",
        "\nblock F(A, T: 1s) -> (Y) {\n Y = OnDelay(A, T: T)\n}\n", "F(I1).Y", "Message(I1, Text: [\"{B1}\"])", "Math(hi, Value: 1 + B1)",
    ];

    private readonly Editor _editor = new();

    public static TheoryData<string> Samples { get; } =
        [.. Paths.ProgramsUnder(Repository.PathOf("samples")).Select(path => Path.GetRelativePath(Repository.Root, path)).Order(StringComparer.Ordinal)];

    public void Dispose() => _editor.Dispose();

    [Theory]
    [MemberData(nameof(Samples))]
    public void Half_typed_text_breaks_no_feature(string sample)
    {
        Random random = new(1);
        SourceFile original = Editor.ReadFromDisk(Repository.PathOf(sample))!.File, file = original;
        for (int edit = 0; edit < EditsOfEachSample; edit++)
        {
            file = edit % 10 == 0 ? original : file;
            int start = random.Next(file.Text.Length + 1), rest = file.Text.Length - start;
            string typed = random.Next(3) == 0 ? "" : Fragments[random.Next(Fragments.Length)];
            file = file.With(new TextSpan(start, random.Next(25) == 0 ? rest : Math.Min(random.Next(typed.Length == 0 ? 20 : 3), rest)), typed);
            Document document = _editor.Workspace.Update(Paths.ToUri(file.Path), file.Text, edit)[0];

            Exception? failure = Record.Exception(() => UseEveryFeature(document, [start + typed.Length, random.Next(file.Text.Length + 1)]));

            Assert.True(failure is null, $"After edit {edit} at {start}: {failure}\n{file.Text}");
        }
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void Formatting_undoes_stray_blanks_and_keeps_the_circuit(string sample)
    {
        Random random = new(2);
        SyntaxTree original = Editor.ReadFromDisk(Repository.PathOf(sample))!;
        List<Token> tokens = Lexer.Split(original.File.Text);

        // A blank beside a minus would take a date apart.
        SourceFile scattered = Enumerable.Range(1, tokens.Count - 1).Reverse()
            .Where(i => tokens[i].Kind != TokenKind.Minus && tokens[i - 1].Kind != TokenKind.Minus)
            .Aggregate(original.File,
                (file, i) => file.With(new TextSpan(tokens[i].Span.Start, 0), new string(random.Next(2) == 0 ? ' ' : '\t', random.Next(3))));
        string formatted = Formatter.Format(SyntaxTree.Parse(scattered))!;

        Assert.Equal(Formatter.Format(original), formatted);
        Assert.Equal(CodeOf(original.File), CodeOf(new SourceFile(original.File.Path, formatted)));
    }

    // The generated code, without what quotes the program's text or tells where it stands.
    private static string CodeOf(SourceFile file) =>
        Quotations().Replace(ProgramEmitter.Emit(Compilation.Create(file, Editor.ReadFromDisk), new EmitOptions("", Optimize: false)), "");

    private static List<(TokenKind, string)> TokensOf(string text) =>
        [.. Lexer.Split(text).Where(token => token.Kind != TokenKind.NewLine).Select(token => (token.Kind, token.Value))];

    [GeneratedRegex(@"^\s*(#line|#pragma checksum|// ).*$", RegexOptions.Multiline)]
    private static partial Regex Quotations();

    private void UseEveryFeature(Document document, int[] offsets)
    {
        Lsp.Position end = document.File.RangeOf(new TextSpan(0, document.File.Text.Length)).End;
        Assert.All(Diagnostics.Of(_editor.Workspace, document).Diagnostics, diagnostic => Assert.True(diagnostic.Range.End <= end));
        Assert.All(Diagnostics.QuickFixes(document, new TextSpan(0, document.File.Text.Length)), fix => Assert.NotEmpty(fix.Edit!.Changes![document.Uri]));
        Assert.All(Outline.Of(document),
            symbol => Assert.True(symbol.Range.Start <= symbol.SelectionRange.Start && symbol.SelectionRange.End <= symbol.Range.End));
        Assert.All(MemoryReport.Lenses(document), lens => Assert.NotEmpty(lens.Command!.Title));
        foreach (int offset in offsets)
        {
            Assert.All(new Completion(document, offset).Items(), item => Assert.NotEmpty(item.Label));
            _ = (SignatureHelp.At(document, offset), Hover.At(document, offset), Navigation.Definition(_editor.Workspace, document, offset));
            _ = Navigation.References(_editor.Workspace, document, offset, withDeclaration: true).ToList();
            Assert.True(Record.Exception(() => Rename.Apply(_editor.Workspace, _editor.Rules, document, offset, "Renamed")) is null or RpcErrorException);
        }

        if (Formatter.Format(document.Tree) is { } formatted)
        {
            Document after = new(document.Uri, SyntaxTree.Parse(new SourceFile(document.File.Path, formatted)), Editor.ReadFromDisk);
            Assert.Equal(TokensOf(document.File.Text), TokensOf(formatted));
            Assert.Equal(formatted, Formatter.Format(after.Tree));
            Assert.Equal(document.Compilation.Diagnostics.Select(found => found.Problem), after.Compilation.Diagnostics.Select(found => found.Problem));
        }
    }
}
