namespace LogoGen.Cli.Building;

/// <summary>What one build of a native executable works with.</summary>
/// <param name="Target">The kind of machine to build for.</param>
/// <param name="Folder">Takes all that the build leaves.</param>
/// <param name="Sdk">What does the work.</param>
/// <param name="Compiler">The C compiler that links, or null to leave that to the SDK.</param>
internal sealed record Toolchain(BuildTarget Target, WorkFolder Folder, DotnetSdk Sdk, string? Compiler)
{
    /// <summary>Where <see cref="Publish"/> puts its result.</summary>
    public string PublishFolder => Folder.PathOf("out");

    /// <exception cref="CommandException">Something is missing. The message says how to get it.</exception>
    public static async Task<Toolchain> FindAsync(BuildTarget target, WorkFolder folder, CancellationToken cancellation)
    {
        string? compiler = target.IsLinux ? await Linker.FindAsync(target, folder, cancellation) : null;
        return new Toolchain(target, folder, await DotnetSdk.FindAsync(DotnetSdk.Hosts(), cancellation), compiler);
    }

    /// <summary>The arguments of the dotnet command that publishes a project.</summary>
    public List<string> Publish(string project) =>
    [
        "publish", project, "-c", "Release", "-r", Target.Runtime, "-o", PublishFolder,
        "-nodeReuse:false", "-maxCpuCount:1", "-terminalLogger:off", "-verbosity:minimal",
        .. Compiler is null ? [] : new[] { $"-property:CppCompilerAndLinker={Compiler}" },
    ];
}
