using LogoGen.LanguageServer.Documents;
using LogoGen.LanguageServer.Features;
using Newtonsoft.Json.Linq;

namespace LogoGen.LanguageServer.Tests.Features;

public sealed class RulesTests : IDisposable
{
    private const string Program = "I1 Start\nB1 Wait = OnDelay(Start, T: 1s)\nQ1 Motor = Wait";

    private readonly Editor _editor = new();

    public RulesTests() => _editor.Folder.Write("Pump.logo", Program);

    public void Dispose() => _editor.Dispose();

    [Theory]
    [InlineData("ne‸", "never", "Motor")]
    [InlineData("assume ‸", "scan", "possible")]
    [InlineData("never Start & Mo‸", "Motor", "never")]
    [InlineData("never Wait.‸", "Ta", "Motor")]
    [InlineData("always Motor ‸", "within", "Start")]
    [InlineData("always Motor within 2s ‸", "of", "when")]
    [InlineData("always Motor within 2s of ‸", "I1", "of")]
    public void Completion_offers_what_fits(string line, string offered, string withheld)
    {
        RulesDocument document = _editor.Rules.Update(Paths.ToUri(_editor.Folder["Pump.rules"]), "never Q1\n" + line.TrimEnd('‸'), 1);

        List<string> labels = [.. RulesFeatures.Completions(document, document.File.Text.Length).Select(item => item.Label)];

        Assert.Contains(offered, labels);
        Assert.DoesNotContain(withheld, labels);
    }

    [Fact]
    public void A_rename_reaches_the_rules_in_the_program_and_in_a_file_that_is_not_open()
    {
        _editor.Folder.Write("Pump.rules", "never motor & Q1");
        (Document document, int cursor) = _editor.Open(Program + "\npossible Mo‸tor", "Pump.logo");

        var changes = Rename.Apply(_editor.Workspace, _editor.Rules, document, cursor, "Pump").Changes!;

        Assert.EndsWith("Q1 Pump = Wait\npossible Pump", Editor.Apply(document.File, changes[document.Uri]));
        Assert.Equal("never Pump & Q1", Editor.Apply(new("", "never motor & Q1"), changes[Paths.ToUri(_editor.Folder["Pump.rules"])]));
    }

    [Theory]
    [InlineData("Pump.rules", "never Motor")]
    [InlineData("Pump.logo", Program)]
    public async Task Rules_are_proved_on_a_save_and_not_on_an_edit(string name, string text)
    {
        _editor.Folder.Write("Pump.rules", "never Motor");
        using Client client = new();
        await client.InitializeAsync();
        string uri = new Uri(_editor.Folder[name]).AbsoluteUri;
        async Task<List<string?>> AfterAsync(string method, object parameters)
        {
            await client.NotifyAsync($"textDocument/{method}", parameters);
            return [.. (await client.NextDiagnosticsAsync()).SelectTokens("diagnostics[*].code").Values<string>()];
        }

        Assert.Empty(await AfterAsync("didOpen", new { textDocument = new { uri, languageId = "logo", version = 1, text } }));
        Assert.Equal(["LG1101"], await AfterAsync("didSave", new { textDocument = new { uri } }));
        Assert.Empty(await AfterAsync("didChange", new { textDocument = new { uri, version = 2 }, contentChanges = new[] { new { text = text + "\n" } } }));
    }
}
