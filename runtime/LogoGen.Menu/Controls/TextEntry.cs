namespace LogoGen.Menu.Controls;

/// <summary>A kind of text that is entered letter by letter. Its alphabet starts with the blank.</summary>
internal sealed record TextEntry(string Alphabet, int Length)
{
    private const string Capitals = " ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public static TextEntry Password { get; } = new(Capitals, 10);

    /// <summary>The manuals' 16 places, with those of their characters that a name in a program may have.</summary>
    public static TextEntry Name { get; } = new($"{Capitals}{Wheel.Digits}_abcdefghijklmnopqrstuvwxyz", 16);

    /// <summary>Whether a text can be entered.</summary>
    public bool Takes(string text) => text.Length <= Length && text.All(letter => letter != ' ' && Alphabet.Contains(letter, StringComparison.Ordinal));

    /// <param name="situation">Gives the width of a line, and the key that leads from the blank to A: UP on a LOGO! 8, and DOWN before.</param>
    /// <param name="above">The lines above the text.</param>
    /// <param name="text">What it starts with, if the keys could enter that.</param>
    /// <param name="accept">What OK does with the text, from which blanks are removed.</param>
    public EntryPage Open(Situation situation, Phrase[] above, string text, Func<string, Step> accept)
    {
        string alphabet = situation.IsLogo8 ? Alphabet : " " + string.Concat(Alphabet.Skip(1).Reverse());
        IEnumerable<Field> fields = (Takes(text) ? text : "").PadRight(Length)
            .Select(letter => Wheel.Of(alphabet, letter))
            .Chunk(situation.Columns)
            .Select((wheels, index) => new Field(above.Length + index, "", [.. wheels]));
        return new EntryPage(
            now => new Picture(null, Array.ConvertAll(above, now.Say)),
            new Entry([.. fields]),
            entered => accept(string.Concat(entered.Select(field => field.Text)).Replace(" ", "", StringComparison.Ordinal)));
    }
}
