namespace LogoGen.Menu;

/// <summary>The languages of the menu. The translations from English are model-made.</summary>
public enum MenuLanguage
{
    /// <summary>English.</summary>
    English,

    /// <summary>German.</summary>
    German,

    /// <summary>Spanish.</summary>
    Spanish,

    /// <summary>Simplified Chinese. An LCD does not have its characters, and shows English.</summary>
    Chinese,
}
