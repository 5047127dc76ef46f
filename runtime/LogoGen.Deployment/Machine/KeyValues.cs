namespace LogoGen.Deployment;

/// <summary>Lines of the form <c>Key=value</c>, as in a unit file. A key may come several times, and other lines are passed over.</summary>
internal sealed class KeyValues
{
    private readonly List<Entry> _entries = [];

    public KeyValues(string text)
    {
        foreach (string line in text.Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line is not ['#' or ';', ..] && line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                _entries.Add(new Entry(key, value));
            }
        }
    }

    public IEnumerable<string> Keys => _entries.Select(entry => entry.Key).Distinct();

    /// <summary>The last value of a key; empty if there is none.</summary>
    public string this[string key] => _entries.FindLast(entry => entry.Key == key)?.Value ?? "";

    public IEnumerable<string> All(string key) => _entries.Where(entry => entry.Key == key).Select(entry => entry.Value);

    /// <summary>The words of all values of a key.</summary>
    public string[] Words(string key) => string.Join(' ', All(key)).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private sealed record Entry(string Key, string Value);
}
