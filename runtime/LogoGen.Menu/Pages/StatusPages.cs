namespace LogoGen.Menu.Pages;

/// <summary>The pages that only tell something.</summary>
internal static class StatusPages
{
    private static readonly Dictionary<ControllerFaults, Phrase> FaultNames = new()
    {
        [ControllerFaults.LinkDown] = Sentences.LinkDown,
        [ControllerFaults.DeviceFailed] = Sentences.DeviceFailed,
        [ControllerFaults.StorageFailed] = Sentences.StorageFailed,
        [ControllerFaults.NoStorage] = Sentences.NoStorage,
        [ControllerFaults.StorageFull] = Sentences.StorageFull,
    };

    public static Page ProgramName { get; } = new TextPage(Labels.ProgramName, situation => situation.Program.Name);

    public static Page Address { get; } =
        Listing(Labels.Address, Sentences.None, situation => situation.Diagnosis.Adapters.Select(adapter => Describe(adapter, situation)));

    public static Page Links { get; } = Listing(
        Labels.Links,
        Sentences.None,
        situation => situation.Diagnosis.Links.OrderBy(link => link.IsUp)
            .Select(link => $"{situation.Say(link.IsUp ? Sentences.Up : Sentences.Down)}: {link.Name}"));

    public static Page Hardware { get; } = Listing(
        Labels.Hardware,
        Sentences.NoFault,
        situation => FaultNames.Where(fault => situation.Diagnosis.Faults.HasFlag(fault.Key)).Select(fault => situation.Say(fault.Value)));

    public static Page Software { get; } = new TextPage(Labels.Software, situation => string.Join(
        '\n',
        $"LogoGen {typeof(StatusPages).Assembly.GetName().Version!.ToString(3)}",
        situation.Program.Series.ToString().Replace("Logo", "", StringComparison.Ordinal),
        $"{situation.Say(Sentences.LongestCycle)} {((long)situation.Diagnosis.LongestCycle.TotalMicroseconds).Text()}µs"));

    private static TextPage Listing(Phrase title, Phrase ifEmpty, Func<Situation, IEnumerable<string>> entries) =>
        new(title, situation => string.Join('\n', entries(situation).DefaultIfEmpty(situation.Say(ifEmpty))));

    private static string Describe(Adapter adapter, Situation situation)
    {
        string?[] lines =
        [
            adapter.Name,
            adapter.Address is null ? situation.Say(Sentences.Down) : Broken(adapter.Address, '.', situation),
            adapter.Mask is null ? null : $"{situation.Say(Sentences.Mask)}\n{Broken(adapter.Mask, '.', situation)}",
            adapter.Gateway is null ? null : $"{situation.Say(Sentences.Gateway)}\n{Broken(adapter.Gateway, '.', situation)}",
            $"MAC\n{Broken(adapter.Hardware, ':', situation)}",
        ];
        return string.Join('\n', lines);
    }

    // An address that is cut inside a number would read as another.
    private static string Broken(string address, char separator, Situation situation) =>
        address.Length <= situation.Columns ? address : address.Insert(address.LastIndexOf(separator, situation.Columns - 1) + 1, "\n");
}
