using System.Text.RegularExpressions;

namespace LogoGen.Web.Tests;

public class TranslationTests
{
    private static readonly string Assets = Repository.PathOf("runtime/LogoGen.Web/Assets");

    // The texts that are too long for a line are joined with a plus.
    private static readonly string[][] Rows =
    [
        .. Regex.Matches(Regex.Replace(File.ReadAllText(Path.Combine(Assets, "translations.js")), @"'\s+\+ '", ""), "'([^']*)'(?=,|])")
            .Select(text => text.Groups[1].Value).Chunk(4),
    ];

    [Fact]
    public void Every_tagged_text_of_a_script_and_every_text_of_a_page_has_a_row()
    {
        IEnumerable<string> tagged =
            from script in Directory.GetFiles(Assets, "*.js")
            from text in Regex.Matches(File.ReadAllText(script), @"(?<=\bt`)(?=((?:[^`$]|\$\{(?:[^{}]|\{[^{}]*\})*\})*)`)")
            select Numbered(text.Groups[1].Value);
        IEnumerable<string> written =
            from page in Directory.GetFiles(Assets, "*.html")
            from text in Regex.Matches(File.ReadAllText(page), @">\s*(\w[^<]*?)\s*<|aria-label=""([^""]+)")
            select text.Groups[1].Value + text.Groups[2].Value;

        Assert.Equal(["LogoGen"], tagged.Concat(written).Except(Rows.Select(row => row[0])));
        Assert.InRange(tagged.Count(), 100, int.MaxValue);
    }

    [Fact]
    public void Every_translation_has_the_values_of_its_English() =>
        Assert.All(Rows, row => Assert.Single(
            row.Select(text => string.Concat(Regex.Matches(text, @"\{\d\}").Select(value => value.Value).Order())).Distinct()));

    private static string Numbered(string template)
    {
        int count = 0;
        return Regex.Replace(template, @"\$\{(?:[^{}]|\{[^{}]*\})*\}", _ => $"{{{count++}}}");
    }
}
