namespace LogoGen.Gpio;

/// <summary>The GPIO chips of this machine, and the search for a pin among them.</summary>
/// <param name="chips">The chips that could be inspected.</param>
/// <param name="obstacle">Why another chip could not be, if so. That only matters when a pin is not found.</param>
internal sealed class ChipDirectory(IReadOnlyList<Chip> chips, string? obstacle = null)
{
    // Some boards keep an old number alive as a link to the same chip.
    public static IEnumerable<string> Paths => OperatingSystem.IsLinux() && Directory.Exists("/dev")
        ? Directory.EnumerateFiles("/dev", "gpiochip*").Where(path => new FileInfo(path).LinkTarget is null).Order(StringComparer.Ordinal)
        : [];

    public static ChipDirectory Inspect()
    {
        List<Chip> chips = [];
        string? obstacle = null;
        foreach (string path in Paths)
        {
            try
            {
                chips.Add(Chip.Inspect(path));
            }
            catch (Exception exception) when (exception is UnauthorizedAccessException or IOException)
            {
                obstacle ??= exception is IOException ? exception.Message : DeviceFile.NoPermission(path, "gpio");
            }
        }

        return new(chips, obstacle);
    }

    /// <summary>Finds a free line for each wanted one, or reports all that are missing or busy.</summary>
    /// <param name="label">The chip, or null for all.</param>
    /// <param name="lines">The wanted lines.</param>
    /// <param name="inherited">Lines that are not free, but come from the process before.</param>
    public ChipPlace[] Locate(string? label, IReadOnlyList<Line> lines, List<LineSet>? inherited = null)
    {
        List<Chip> candidates = Candidates(label);
        var places = new ChipPlace[lines.Count];
        List<string> problems = [];
        for (int index = 0; index < lines.Count; index++)
        {
            Line line = lines[index];
            List<ChipPlace> matches = Matches(candidates, line.Pin);
            string? problem = line.Pin.Name is null && label is null && (chips.Count > 1 || obstacle is not null)
                ? $"a number needs its chip. Use the line's name, or give LinuxGpio a label: {List(chips)}."
                : matches switch
                {
                    [] => obstacle ?? $"there is no such line on {List(candidates)}. 'gpioinfo' lists the lines.",
                    [var place] when Array.IndexOf(places, place) is >= 0 and int first => $"it is already bound to {lines[first].Owner}.",
                    [var place] when inherited?.Exists(set => set.Find(place) is not null) == true => null,
                    [var place] => WhyBusy(place.Chip.Lines[place.Offset]),
                    _ => $"there are {matches.Count} such lines. Give LinuxGpio a label, and the line by number: {List(candidates)}.",
                };
            if (problem is null)
            {
                places[index] = matches[0];
            }
            else
            {
                problems.Add($"{line.Owner} cannot have {line.Pin}: {problem}");
            }
        }

        return problems.Count == 0 ? places : throw new ControllerException(string.Join(Environment.NewLine, problems));
    }

    /// <summary>The lines that a pin may mean, free or not.</summary>
    public List<ChipPlace> Matches(string? label, DigitalPin pin) => Matches([.. chips.Where(chip => HasLabel(chip, label))], pin);

    private static bool HasLabel(Chip chip, string? label) => label is null || label == chip.Label || label == chip.Path;

    private static List<ChipPlace> Matches(List<Chip> candidates, DigitalPin pin) =>
    [
        .. candidates.SelectMany(chip => Enumerable.Range(0, chip.Lines.Length)
            .Where(offset => pin.Name is null ? offset == pin.Number : chip.Lines[offset].Name == pin.Name)
            .Select(offset => new ChipPlace(chip, offset))),
    ];

    private static string? WhyBusy(ChipLine line) => line.Consumer is null
        ? null
        : $"it is in use by {(line.Consumer.Length == 0 ? "the kernel" : $"'{line.Consumer}'")}. "
            + "Stop that program, disable that interface, or use another line.";

    private static string List(IEnumerable<Chip> chips) => string.Join(", ", chips);

    private List<Chip> Candidates(string? label)
    {
        List<Chip> candidates = [.. chips.Where(chip => HasLabel(chip, label))];
        return candidates.Count > 0 ? candidates : throw new ControllerException(obstacle ?? (chips.Count == 0
            ? "This machine has no GPIO chip (/dev/gpiochip*). In a container, pass the device in; without hardware, use VirtualGpio."
            : $"No GPIO chip has the label '{label}'. This machine has {List(chips)}."));
    }
}
