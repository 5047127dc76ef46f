namespace LogoGen.Architecture.Tests;

/// <summary>The layers of a project, as docs/architecture.md draws them. Each may use only those in the rows below its own.</summary>
internal sealed class Layers
{
    private readonly Dictionary<string, int> _rows = [];

    /// <param name="drawing">One row of layers on each line. The names are capitalised, and what follows them is not.</param>
    public Layers(IEnumerable<string> drawing)
    {
        foreach ((int row, string line) in drawing.Index())
        {
            foreach (string name in line.Split(' ', StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => char.IsUpper(word[0])))
            {
                _rows.Add(name, row);
            }
        }
    }

    public IEnumerable<string> Names => _rows.Keys;

    public static Layers DrawnUnder(string heading, string page = "docs/architecture.md") => new(File.ReadLines(Repository.PathOf(page))
        .SkipWhile(line => line != heading)
        .SkipWhile(line => line != "```text")
        .Skip(1)
        .TakeWhile(line => line != "```"));

    public bool MayUse(string user, string used) => user == used || _rows[user] < _rows[used];
}
