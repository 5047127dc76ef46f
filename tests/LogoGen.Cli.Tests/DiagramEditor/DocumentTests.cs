using LogoGen.Cli.DiagramEditor;
using LogoGen.Compiler.Text;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Text;

namespace LogoGen.Cli.Tests.DiagramEditor;

public sealed class DocumentTests : IDisposable
{
    private const string Original = "Q1 = I1\n";
    private const string Mine = "Q1 = hi\n";
    private const string Theirs = "Q1 = I2\n";

    private readonly TemporaryFolder _folder = new();

    private string OnDisk => File.ReadAllText(_folder["Lamp.logo"]);

    private IEnumerable<string> Rescued => Directory.GetFiles(_folder["rescued"]).Select(File.ReadAllText);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_change_on_disk_is_picked_up_and_can_be_undone()
    {
        Document document = Open();

        _folder.Write("Lamp.logo", Theirs);
        document.ReadDisk();

        Assert.Equal((Theirs, true, null), (document.Draft.Text, document.IsSaved, document.Rival));
        document.Undo();
        Assert.Equal((Original, false), (document.Draft.Text, document.IsSaved));
    }

    [Theory]
    [InlineData(true, Mine, Theirs)]
    [InlineData(false, Theirs, Mine)]
    public void A_conflict_stops_a_save_even_if_it_has_not_been_noticed_and_loses_neither_version(bool keepsMine, string chosen, string other)
    {
        Document document = Edited();
        _folder.Write("Lamp.logo", Theirs);

        Assert.Throws<RefusalException>(document.Save);
        Assert.Equal((Theirs, Theirs, Mine), (OnDisk, document.Rival, document.Draft.Text));

        document.Resolve(keepsMine);
        document.Save();
        Assert.Equal(chosen, OnDisk);
        Assert.Equal([other], Rescued);
    }

    [Fact]
    public void What_was_typed_into_a_text_that_the_disk_has_replaced_meanwhile_is_a_conflict()
    {
        Document document = Open();
        _folder.Write("Lamp.logo", Theirs);
        document.ReadDisk();

        document.Overtake(Mine);

        Assert.Equal((Mine, Theirs), (document.Draft.Text, document.Rival));
    }

    [Fact]
    public void A_draft_that_is_not_saved_in_the_end_is_kept_elsewhere()
    {
        Assert.Null(Open().RescueUnsaved());
        Assert.Equal((Mine, Original), (File.ReadAllText(Edited().RescueUnsaved()!), OnDisk));
    }

    [Fact]
    public void A_file_that_has_gone_is_not_called_saved_and_is_written_again()
    {
        Document document = Open();
        File.Delete(_folder["Lamp.logo"]);
        document.ReadDisk();

        Assert.False(document.IsSaved);
        document.Save();
        Assert.Equal(Original, OnDisk);
    }

    [Fact]
    public void A_save_that_fails_says_so_and_leaves_the_file_and_no_other()
    {
        Document document = Edited();
        File.SetAttributes(_folder["Lamp.logo"], FileAttributes.ReadOnly);

        Assert.StartsWith("Not saved", Assert.Throws<RefusalException>(document.Save).Message, StringComparison.Ordinal);
        Assert.Equal((false, Original), (document.IsSaved, OnDisk));
        Assert.Single(Directory.GetFileSystemEntries(_folder.Path));
        File.SetAttributes(_folder["Lamp.logo"], FileAttributes.Normal);
    }

    [Fact]
    public void A_text_that_the_encoding_cannot_hold_is_saved_as_Unicode()
    {
        File.WriteAllBytes(_folder["Lamp.logo"], CodePage.Western.Encoding.GetBytes("I1 Tür\n"));
        Document document = new(EditedFile.Open(_folder["Lamp.logo"]), new Rescue(_folder["rescued"]));

        document.Change(document.Draft.After(new Comment("I1", "门")));
        document.Save();

        Assert.Equal("/// 门\nI1 Tür\n", OnDisk);
        Assert.Contains("UTF-8", document.Notice, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_could_not_be_written_back_as_it_is_is_not_opened()
    {
        File.WriteAllBytes(_folder["Lamp.logo"], [0xEF, 0xBB, 0xBF, .. "// "u8, 0xFF]);

        Assert.Throws<CommandException>(() => EditedFile.Open(_folder["Lamp.logo"]));
    }

    [Fact]
    public void Typing_in_a_browser_leaves_the_other_line_endings_alone()
    {
        PageText text = new(new SourceFile("", "a\r\nb\nc\r\nd"));

        Assert.Equal(("a\nb\nc\nd", 6), (text.Text, text.ToPage(8)));
        Assert.Equal("a\r\nb\ncx\r\ny\r\nd", text.Replace(5, 0, "x\ny"));
        Assert.Equal("ab\nc\r\nd", text.Replace(1, 1, ""));
    }

    private Document Open() => new(EditedFile.Open(_folder.Write("Lamp.logo", Original)), new Rescue(_folder["rescued"]));

    private Document Edited()
    {
        Document document = Open();
        document.Change(document.Draft.After(new Tie("Q1", 0, High: true)));
        return document;
    }
}
