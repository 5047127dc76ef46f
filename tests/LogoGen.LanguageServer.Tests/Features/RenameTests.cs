using LogoGen.LanguageServer.Documents;
using LogoGen.LanguageServer.Features;
using OmniSharp.Extensions.JsonRpc;

namespace LogoGen.LanguageServer.Tests.Features;

public sealed class RenameTests : IDisposable
{
    private readonly Editor _editor = new();

    public void Dispose() => _editor.Dispose();

    [Theory]
    [InlineData("I1 ‸Old\nQ1 = old & I1 // Old", "New", "I1 New\nQ1 = New & I1 // Old")]
    [InlineData("Q1 ‸Old\nQ1 Old = I1\nQ2 = Old", "New", "Q1 New\nQ1 New = I1\nQ2 = New")]
    [InlineData("I1 ‸T\nQ1 = OnDelay(T, T: 1s)", "New", "I1 New\nQ1 = OnDelay(New, T: 1s)")]
    [InlineData("I1 ‸Old\nQ1 = Old &\nQ2 = Typo(Old)", "New", "I1 New\nQ1 = New &\nQ2 = Typo(New)")]
    [InlineData("I1 ‸A\nblock F(A) -> (Y) { Y = A }\nQ1 = F(A: A)", "New", "I1 New\nblock F(A) -> (Y) { Y = A }\nQ1 = F(A: New)")]
    [InlineData("B1 N = Counter(I1)\nQ1 = ‸B1\nmap B1.Cnt at VD0\nplace B1 at (0, 0)", "B7",
        "B7 N = Counter(I1)\nQ1 = B7\nmap B7.Cnt at VD0\nplace B7 at (0, 0)")]
    [InlineData("device ‸D = S7(\"localhost\")\nNI1 from D.Q1", "Plc", "device Plc = S7(\"localhost\")\nNI1 from Plc.Q1")]
    [InlineData("‸N = Counter(I1)\nB2 = Message(N, Text: [\"N {N.Cnt}\"])", "Z", "Z = Counter(I1)\nB2 = Message(Z, Text: [\"N {Z.Cnt}\"])")]
    [InlineData("Q1 = ‸I1\nI1 Button", "I5", "Q1 = I5\nI5 Button")]
    public void Every_use_changes_and_nothing_else(string text, string name, string expected)
    {
        (Document document, int cursor) = _editor.Open(text);

        Assert.Equal(expected, Editor.Apply(document.File, Rename.Apply(_editor.Workspace, _editor.Rules, document, cursor, name).Changes![document.Uri]));
    }

    [Theory]
    [InlineData("I1 ‸A\nI2 B\nQ1 = A & B", "b", "already declared")]
    [InlineData("Q1 Lamp\n‸A = I1\nQ2 = A", "Lamp", "already in use")]
    [InlineData("I1 ‸A", "two words", "not a name")]
    [InlineData("I1 ‸A", "hi", "word of the language")]
    [InlineData("I1 ‸A", "Q7", "address")]
    [InlineData("Q1 = ‸I1 & I2", "I2", "already in use")]
    [InlineData("Q1 = ‸I1", "I99", "does not exist")]
    [InlineData("Q1 = ‸I1", "Button", "write 'I1 Button'")]
    [InlineData("Q1 = La‸tch(I1, I2)", "Other", "no name here")]
    public void A_name_that_would_change_the_circuit_is_refused(string text, string name, string reason)
    {
        (Document document, int cursor) = _editor.Open(text);

        Assert.Contains(
            reason,
            Assert.Throws<RpcErrorException>(() => Rename.Apply(_editor.Workspace, _editor.Rules, document, cursor, name)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void An_output_of_a_library_is_renamed_in_programs_that_are_not_open()
    {
        string program = _editor.Folder.Write("plant/Main.logo", "use \"../Lib.logo\"\nP = Pass(I1)\nQ1 Out = P.Out\nQ2 = Pass(I2).out");
        _editor.Folder.Write("Unrelated.logo", "block Pass(In) -> (Out) { Out = In }");
        (Document library, int cursor) = _editor.Open("block Pass(In) -> (‸Out) { Out = In }", "Lib.logo");

        var changes = Rename.Apply(_editor.Workspace, _editor.Rules, library, cursor, "Y").Changes!;

        Assert.Equal(2, changes.Count);
        Assert.Equal("block Pass(In) -> (Y) { Y = In }", Editor.Apply(library.File, changes[library.Uri]));
        Assert.Equal("use \"../Lib.logo\"\nP = Pass(I1)\nQ1 Out = P.Y\nQ2 = Pass(I2).Y",
            Editor.Apply(Editor.ReadFromDisk(program)!.File, changes[Paths.ToUri(program)]));
    }
}
