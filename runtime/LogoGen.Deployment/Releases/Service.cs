using System.Globalization;

namespace LogoGen.Deployment;

/// <summary>The files of one service on a board, as they were when this object was made. It need not be installed yet.</summary>
internal sealed class Service
{
    private const int ReleasesKept = 4;
    private const string ReleaseFile = "release";
    private const string SavedUnitFile = "unit";

    private readonly KeyValues _unit;

    public Service(string name, Layout layout)
    {
        (Name, Layout) = (name, layout);
        Unit = new SystemdUnit(name);
        _unit = new KeyValues(File.Exists(UnitPath) ? File.ReadAllText(UnitPath) : "");
        History = UnitFile.ReadHistory(_unit) ?? (UnitFile.IsByHand(_unit) ? [Release.ByHand] : []);
    }

    public string Name { get; }

    public Layout Layout { get; }

    public SystemdUnit Unit { get; }

    /// <summary>Carries out an update, so that one goes on when the connection to the board drops.</summary>
    public SystemdUnit UpdateUnit => new(Name + ServiceName.UpdateSuffix);

    /// <inheritdoc cref="UnitFile.History"/>
    public List<int> History { get; }

    public bool IsInstalled => History.Count > 0;

    public bool IsByHand => History is [Release.ByHand];

    /// <summary>The release that counts; null before the first.</summary>
    public Release? Current => field ??= IsByHand ? UnitFile.ReadByHand(_unit, UnitPath) : IsInstalled ? Read(History[0]) : null;

    /// <inheritdoc cref="UnitFile.SettingsLostFrom"/>
    public List<string> SettingsByHand => IsByHand ? UnitFile.SettingsLostFrom(_unit) : [];

    /// <summary>The unit file that was there before the first release.</summary>
    public string UnitByHand => File.ReadAllText(Path.Combine(FolderOf(Release.ByHand), SavedUnitFile));

    public string UnitPath => Path.Combine(Layout.Units, Unit.FileName);

    public string TrialPath => Path.Combine(Layout.TrialUnits, Unit.FileName);

    public string ProgressPath => Path.Combine(Layout.Progress, $"{Name}.log");

    public string SecretsPath => Path.Combine(Layout.Secrets, $"{Name}.env");

    /// <summary>A number that no release of it has.</summary>
    public int NextNumber => StoredNumbers().Concat(History).DefaultIfEmpty().Max() + 1;

    private string Folder => Path.Combine(Layout.Programs, Name);

    private string ReleasesFolder => Path.Combine(Folder, "releases");

    private string LinkPath => Path.Combine(Folder, Layout.ExecutableName);

    /// <summary>The services of a board, with those that were installed by hand.</summary>
    public static List<Service> All(Layout layout) =>
    [
        .. Directory.EnumerateFiles(layout.Units, "*.service")
            .Where(path => new FileInfo(path).LinkTarget is null)
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Where(ServiceName.IsValid)
            .Order(StringComparer.Ordinal)
            .Select(name => new Service(name, layout))
            .Where(service => service.IsInstalled),
    ];

    public string ExecutableOf(int release) => Path.Combine(FolderOf(release), Layout.ExecutableName);

    public string StateFolderOf(Release release) => Path.Combine(Layout.States, release.StateDirectory);

    /// <exception cref="DeploymentException">Its file is damaged.</exception>
    public Release Read(int release)
    {
        string path = Path.Combine(FolderOf(release), ReleaseFile);
        return Release.Parse(File.Exists(path) ? File.ReadAllText(path) : "", path);
    }

    /// <summary>The number of the release that a running executable belongs to; null if it is none of this service's.</summary>
    public int? NumberOf(string? executable) => StoredNumbers().Cast<int?>().FirstOrDefault(number => ExecutableOf(number!.Value) == executable);

    /// <summary>Puts a release on the disk, where nothing refers to it yet.</summary>
    public void Store(Release release, byte[] executable)
    {
        if (IsByHand)
        {
            DurableFile.Write(Path.Combine(FolderOf(Release.ByHand), SavedUnitFile), File.ReadAllText(UnitPath));
            Describe(Current!);
        }

        DurableFile.Write(release.Executable, executable, DurableFile.Executable);
        Describe(release);
    }

    /// <summary>Makes a release the one that counts. One that is in the history is gone back to, and those after it are forgotten.</summary>
    public void Confirm(Release release)
    {
        List<int> history = History.Contains(release.Number) ? History[History.IndexOf(release.Number)..] : [release.Number, .. History];
        string text = release.Number == Release.ByHand
            ? UnitByHand
            : new UnitFile(Name, release, Layout) { History = [.. history.Take(ReleasesKept)] }.ToString();
        if (release.Number != Release.ByHand)
        {
            DurableFile.Link(LinkPath, release.Executable);
        }

        DurableFile.Link(Path.Combine(Layout.Units, "multi-user.target.wants", Unit.FileName), UnitPath);
        DurableFile.Write(UnitPath, text);
    }

    /// <summary>Removes the releases that nothing refers to, and whatever a power cut has left of one.</summary>
    /// <param name="running">The executable that runs, if one does.</param>
    public void RemoveUnused(string? running)
    {
        string? linked = new FileInfo(LinkPath).LinkTarget;
        foreach (int number in StoredNumbers().Where(number => !History.Contains(number) && ExecutableOf(number) != running && ExecutableOf(number) != linked))
        {
            Directory.Delete(FolderOf(number), recursive: true);
        }

        if (Directory.Exists(Folder) && StoredNumbers().Count == 0 && !IsInstalled)
        {
            Directory.Delete(Folder, recursive: true);
        }
    }

    private string FolderOf(int release) => Path.Combine(ReleasesFolder, release.ToString(CultureInfo.InvariantCulture));

    private void Describe(Release release) => DurableFile.Write(Path.Combine(FolderOf(release.Number), ReleaseFile), release.ToBytes(), DurableFile.Readable);

    private List<int> StoredNumbers()
    {
        List<int> numbers = [];
        foreach (string folder in Directory.Exists(ReleasesFolder) ? Directory.GetDirectories(ReleasesFolder) : [])
        {
            if (int.TryParse(Path.GetFileName(folder), NumberStyles.None, CultureInfo.InvariantCulture, out int number) && folder == FolderOf(number))
            {
                numbers.Add(number);
            }
        }

        return numbers;
    }
}
