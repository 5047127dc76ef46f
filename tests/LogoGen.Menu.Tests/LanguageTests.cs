using LogoGen.Menu.Text;

namespace LogoGen.Menu.Tests;

public sealed class LanguageTests : IDisposable
{
    private readonly TemporaryFolder _state = new();

    public void Dispose() => _state.Dispose();

    [Theory]
    [InlineData(typeof(Labels), 11)]
    [InlineData(typeof(WideLabels), 15)]
    public void Every_item_fits_beside_the_mark_in_every_language(Type labels, int cells) =>
        Assert.DoesNotContain(TextsOf(labels).Except(TextsOf(Labels.Weekdays)), text => Cells.WidthOf(text) > cells);

    [Fact]
    public void Every_sentence_fits_the_smallest_device_without_breaking_a_word()
    {
        Assert.DoesNotContain(TextsOf(typeof(Sentences)), text => Cells.Wrap(text, 12).Count > 4);
        Assert.DoesNotContain(TextsOf(typeof(Sentences)).SelectMany(text => text.Split(' ', '\n')), word => word.Length > 12);
    }

    [Fact]
    public void A_language_is_chosen_marked_as_model_made_and_kept()
    {
        using (Cabinet first = new("Q1 = I1", _state.Path))
        {
            first.Press("ESC");
            Assert.Equal("Language|>English       <| Deutsch*| Español*| 中文*|*model-made", first.Choose("Setup", "Menu Language"));
            Assert.Equal("*由模型翻译", first.Choose("中文"));
        }

        using Cabinet second = new("Q1 = I1", _state.Path, new MenuOptions { Language = MenuLanguage.German });
        Assert.Equal(">停止| 编程| 设置| 网络| 诊断", second.Press("ESC"));
        Assert.All(second.Screen.Lines, line => Assert.Equal(16, line.Length));
    }

    [Theory]
    [InlineData(MenuLanguage.German, ">Stopp| Programm")]
    [InlineData(MenuLanguage.Spanish, ">Parar| Programa")]
    [InlineData(MenuLanguage.Chinese, ">Stop| Program")]
    public void A_display_without_Chinese_characters_shows_English_instead(MenuLanguage language, string shown)
    {
        using Cabinet cabinet = new("Q1 = I1", null, new MenuOptions { Language = language }, new Seat("the LCD") { Rows = 2, ShowsChinese = false });

        Assert.Equal(shown, cabinet.Press("ESC"));
    }

    private static IEnumerable<string> TextsOf(Type phrases) => phrases.GetProperties().SelectMany(property => TextsOf((Phrase)property.GetValue(null)!));

    private static IEnumerable<string> TextsOf(Phrase phrase) => Enum.GetValues<MenuLanguage>().Select(phrase.In);
}
