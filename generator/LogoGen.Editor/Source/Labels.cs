namespace LogoGen.Editor.Source;

/// <summary>Hands out block numbers, addresses and names that a program does not have yet.</summary>
internal sealed class Labels(ProgramIndex index)
{
    // A word that only a mistake has is taken too, or a new block would become what that meant.
    private readonly Lazy<HashSet<string>> _taken = new(() => new HashSet<string>(
        Lexer.Split(index.File.Text).Where(token => token.Kind == TokenKind.Word).Select(token => Plain(token.Value)), StringComparer.OrdinalIgnoreCase));

    /// <summary>What the text calls a terminal or a block that has a statement.</summary>
    public static string? Of(Element element) => element.Name ?? AddressOf(element);

    public static string? AddressOf(Element element) => element switch
    {
        TerminalNode terminal => terminal.Address.ToString(),
        IPart { Number: int number } => "B" + number.Text(),
        _ => null,
    };

    /// <summary>Null unless the label is free.</summary>
    public string? Reuse(string? label) => label is null ? null : Claim([label]);

    public string NextBlock() => Claim(Enumerable.Range(1, int.MaxValue - 1).Select(number => "B" + number.Text()))!;

    /// <summary>Null if the series has no more of the kind.</summary>
    public string? NextTerminal(TerminalKind kind)
    {
        IEnumerable<int> numbers = Enumerable.Range(1, SeriesLimits.TerminalCount(index.Program.Circuit.Series, kind));
        return Claim(numbers.Select(number => new Address(kind, number)).Where(IsOrdinary).Select(address => address.ToString()));
    }

    /// <summary><c>Pump2</c> for <c>Pump</c>.</summary>
    public string NextName(string name)
    {
        string stem = name.TrimEnd("0123456789".ToCharArray());
        IEnumerable<string> names = Enumerable.Range(2, int.MaxValue - 2).Select(number => stem + number.Text());
        return Claim((Address.Parse(stem + "2") is null && !stem.Is("B") ? names : names.Select(next => "_" + next)).Prepend(name))!;
    }

    // M8 is high in the first scan, and M25 to M31 work the display.
    private static bool IsOrdinary(Address address) => address is not { Kind: TerminalKind.M, Number: 8 or (>= 25 and <= 31) };

    private static string Plain(string word) =>
        AddressText.ParseBlockNumber(word) is int number ? "B" + number.Text() : Address.Parse(word)?.ToString() ?? word;

    private string? Claim(IEnumerable<string> candidates) => candidates.FirstOrDefault(_taken.Value.Add);
}
