namespace LogoGen.Menu.Text;

/// <summary>Some words of the menu, in each of its languages.</summary>
internal sealed record Phrase(string English, string German, string Spanish, string Chinese)
{
    /// <summary>Words that are the same in all, such as an address or a name.</summary>
    public static Phrase Of(string text) => new(text, text, text, text);

    public string In(MenuLanguage language) => language switch
    {
        MenuLanguage.German => German,
        MenuLanguage.Spanish => Spanish,
        MenuLanguage.Chinese => Chinese,
        _ => English,
    };
}
