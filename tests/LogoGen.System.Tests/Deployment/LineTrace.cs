using System.Globalization;
using System.Text.RegularExpressions;

namespace LogoGen.SystemTests.Deployment;

/// <summary>Every write to a GPIO line and every request for one, as the board's kernel has noted them.</summary>
internal sealed partial class LineTrace
{
    private const string Request = "request";

    private readonly List<Access> _accesses;

    /// <param name="text">What 'plant seen' prints.</param>
    public LineTrace(string text)
    {
        Assert.Matches(@"entries-written: (\d+)/\1 ", text);
        int first = int.Parse(text[..text.IndexOf('\n')], CultureInfo.InvariantCulture);
        _accesses =
        [
            .. Note().Matches(text).Select(note => new Access(
                int.Parse(note.Groups["gpio"].Value, CultureInfo.InvariantCulture) - first,
                note.Groups["process"].Value,
                note.Groups["level"].Success ? note.Groups["level"].Value : Request)),
        ];
    }

    /// <summary>What has been done to a line, without repeats: "1 request 0".</summary>
    public string Of(int line) => string.Join(' ', WithoutRepeats(On(line).Select(access => access.Level)));

    /// <summary>The processes that have touched a line, in their turns.</summary>
    public List<string> TurnsOn(int line) => WithoutRepeats(On(line).Select(access => access.Process));

    /// <summary>How often a process has begun with another level than the opposite of the one that the process before has left.</summary>
    public int MissedBeatsOn(int line) =>
        On(line).Zip(On(line).Skip(1))
            .Where(pair => pair.First.Process != pair.Second.Process)
            .Count(pair => pair.First.Level + pair.Second.Level is not ("01" or "10"));

    private static List<string> WithoutRepeats(IEnumerable<string> words)
    {
        List<string> all = [.. words];
        return [.. all.Where((word, index) => index == 0 || word != all[index - 1])];
    }

    [GeneratedRegex(@"-\d+ +\( *(?<process>[-\d]+)\).*: gpio_\w+: (?<gpio>\d+) +(set (?<level>\d))?")]
    private static partial Regex Note();

    private IEnumerable<Access> On(int line) => _accesses.Where(access => access.Line == line);

    private sealed record Access(int Line, string Process, string Level);
}
