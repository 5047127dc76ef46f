namespace LogoGen.Deployment.Tests.Releases;

/// <summary>A folder that stands for the disk of a board.</summary>
internal sealed class Disk : IDisposable
{
    private readonly TemporaryFolder _root = new();

    public Disk()
    {
        Layout = new Layout(_root.Path);
        Directory.CreateDirectory(Layout.Units);
    }

    public Layout Layout { get; }

    public Service this[string name] => new(name, Layout);

    public Release Store(string name, string program)
    {
        Service service = this[name];
        Release release = new()
        {
            Number = service.NextNumber,
            Executable = service.ExecutableOf(service.NextNumber),
            Program = program,
            Installed = DateTimeOffset.UnixEpoch,
            StateDirectory = $"logogen/{name}",
            Groups = ["gpio"],
            HasLowPort = false,
            Outputs = [],
        };
        service.Store(release, [1, 2, 3]);
        return release;
    }

    public Release Install(string name, string program)
    {
        Release release = Store(name, program);
        this[name].Confirm(release);
        this[name].RemoveUnused(running: null);
        return release;
    }

    public void Dispose() => _root.Dispose();
}
