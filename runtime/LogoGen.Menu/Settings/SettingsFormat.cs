using System.Globalization;
using System.Text;

namespace LogoGen.Menu.Settings;

/// <summary>The bytes of the file that keeps the <see cref="MenuSettings"/>. docs/internals/stored-files.md describes them.</summary>
internal static class SettingsFormat
{
    private const string Format = "Format";
    private const string Version = "1";
    private const string ChecksumKey = "Checksum=";

    public static byte[] Write(MenuSettings settings)
    {
        StringBuilder text = new();
        Add(Format, Version);
        Add(nameof(MenuSettings.Language), settings.Language?.ToString());
        Add(nameof(MenuSettings.StartScreen), settings.StartScreen.ToString());
        Add(nameof(MenuSettings.IsAlwaysLit), settings.IsAlwaysLit.ToString());
        Add(nameof(MenuSettings.AlertsOfFaults), settings.AlertsOfFaults.ToString());
        Add(nameof(MenuSettings.SummerTime), settings.SummerTime?.ToString());
        Add(nameof(MenuSettings.AdministratorPassword), Spell(settings.AdministratorPassword));
        Add(nameof(MenuSettings.ProgramPassword), Spell(settings.ProgramPassword));
        settings.EnteredTimes.ForEach(time => Add(nameof(EnteredTime), $"{time.Parameter} {time.Value.Text()} {time.Step.Text()}"));
        return Encoding.UTF8.GetBytes($"{text}{ChecksumLine(text.ToString())}");

        void Add(string key, string? value) => text.Append(value is null ? "" : $"{key}={value}\n");
    }

    /// <param name="bytes">The whole file.</param>
    /// <param name="path">Its name, for an error.</param>
    /// <returns>Null if the file is damaged.</returns>
    /// <exception cref="ControllerException">The file is sound, but in a later format.</exception>
    public static MenuSettings? Read(byte[] bytes, string path)
    {
        string text = Encoding.UTF8.GetString(bytes);
        int end = text.LastIndexOf(ChecksumKey, StringComparison.Ordinal);
        if (end <= 0 || text[end..] != ChecksumLine(text[..end]))
        {
            return null;
        }

        string[] lines = text[..end].Split('\n', StringSplitOptions.RemoveEmptyEntries);
        if (lines is not [$"{Format}={Version}", ..])
        {
            throw new ControllerException($"{path} is from a later LogoGen, and this one reads format {Version}. Update LogoGen, or delete that file.");
        }

        try
        {
            return lines.Aggregate(new MenuSettings(), (settings, line) => With(settings, line.Split('=', 2)));
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException or OverflowException)
        {
            return null;
        }
    }

    private static string ChecksumLine(string text) => $"{ChecksumKey}{((long)Checksum.Of(Encoding.UTF8.GetBytes(text))).Text("x8")}\n";

    // A key that this release does not know is passed over.
    private static MenuSettings With(MenuSettings settings, string[] line) => line switch
    {
        [nameof(MenuSettings.Language), string value] => settings with { Language = Enum.Parse<MenuLanguage>(value) },
        [nameof(MenuSettings.StartScreen), string value] => settings with { StartScreen = Enum.Parse<StartScreen>(value) },
        [nameof(MenuSettings.IsAlwaysLit), string value] => settings with { IsAlwaysLit = bool.Parse(value) },
        [nameof(MenuSettings.AlertsOfFaults), string value] => settings with { AlertsOfFaults = bool.Parse(value) },
        [nameof(MenuSettings.SummerTime), string value] => settings with { SummerTime = SummerRule.Parse(value) ?? throw new FormatException() },
        [nameof(MenuSettings.AdministratorPassword), string value] => settings with { AdministratorPassword = ReadHash(value) },
        [nameof(MenuSettings.ProgramPassword), string value] => settings with { ProgramPassword = ReadHash(value) },
        [nameof(EnteredTime), string value] => settings with { EnteredTimes = settings.EnteredTimes.Add(ReadTime(value)) },
        _ => settings,
    };

    private static string? Spell(PasswordHash? hash) =>
        hash is null ? null : $"{hash.Iterations.Text()} {Convert.ToBase64String(hash.Salt)} {Convert.ToBase64String(hash.Hash)}";

    private static PasswordHash ReadHash(string text)
    {
        PasswordHash? read = text.Split(' ') is [string iterations, string salt, string hash]
            ? new(int.Parse(iterations, CultureInfo.InvariantCulture), Convert.FromBase64String(salt), Convert.FromBase64String(hash))
            : null;
        return read is { IsSound: true } ? read : throw new FormatException();
    }

    private static EnteredTime ReadTime(string text) => text.Split(' ') is [string parameter, string value, string step]
        ? new EnteredTime(parameter, long.Parse(value, CultureInfo.InvariantCulture), long.Parse(step, CultureInfo.InvariantCulture))
        : throw new FormatException();
}
