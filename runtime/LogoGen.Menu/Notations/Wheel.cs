namespace LogoGen.Menu.Notations;

/// <summary>One place of an entry, which UP and DOWN turn through its options. With a single option, it is fixed text.</summary>
internal sealed record Wheel(IReadOnlyList<string> Options, int Index)
{
    public const string Digits = "0123456789";

    public string Text => Options[Index];

    public bool CanTurn => Options.Count > 1;

    public static Wheel Fixed(string text) => new([text], 0);

    /// <summary>A wheel of characters. One that it does not have is added, so that showing a value never changes it.</summary>
    public static Wheel Of(string alphabet, char shown)
    {
        string options = alphabet.Contains(shown, StringComparison.Ordinal) ? alphabet : alphabet + shown;
        return new Wheel([.. options.Select(option => option.ToString())], options.IndexOf(shown, StringComparison.Ordinal));
    }

    /// <summary>A wheel for each digit of a text, and fixed text between them.</summary>
    public static Wheel[] OfDigits(string text) => [.. text.Select(shown => char.IsAsciiDigit(shown) ? Of(Digits, shown) : Fixed(shown.ToString()))];

    public static Wheel Sign(long value) => Of("+-", value < 0 ? '-' : '+');

    public static string TextOf(IEnumerable<Wheel> wheels) => string.Concat(wheels.Select(wheel => wheel.Text));

    public Wheel Turned(int steps) => this with { Index = (Index + steps + Options.Count) % Options.Count };
}
