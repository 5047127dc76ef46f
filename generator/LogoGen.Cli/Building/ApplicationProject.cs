using LogoGen.Cli.Loading;

namespace LogoGen.Cli.Building;

/// <summary>A throw-away project of a board's C# and the tool's own copies of the libraries, so that no LogoGen package is needed.</summary>
internal sealed class ApplicationProject(BoardCode code) : IApplication
{
    private const string Name = "Application";
    private const string StepMark = "step: ";

    public async Task<string> PublishAsync(Toolchain tools, TextWriter progress, CancellationToken cancellation)
    {
        Write(tools.Folder);
        List<string> arguments = [.. tools.Publish($"{Name}.csproj"), "-noAutoResponse", $"-property:ServesMenu={code.ServesMenu}"];
        ChildResult result = await tools.Sdk.RunAsync(arguments, tools.Folder, ShowStep, cancellation);
        if (!result.Succeeded)
        {
            throw new CommandException(ExitCode.BadInput, BuildFailure.Explain(result.Lines, tools.Target));
        }

        return Path.Combine(tools.PublishFolder, OperatingSystem.IsWindows() ? $"{Name}.exe" : Name);

        void ShowStep(string line)
        {
            if (line.TrimStart().StartsWith(StepMark, StringComparison.Ordinal))
            {
                progress.WriteLine(line.TrimStart()[StepMark.Length..]);
            }
        }
    }

    public void Write(WorkFolder folder)
    {
        using StreamReader project = new(typeof(ApplicationProject).Assembly.GetManifestResourceStream($"{Name}.proj")!);
        folder.Write($"{Name}.csproj", project.ReadToEnd());

        // Without one of its own, a global.json further up would choose the SDK.
        folder.Write("global.json", $$"""{ "sdk": { "version": "{{DotnetSdk.LowestVersion}}.0.100", "rollForward": "major" } }""");
        folder.Write("Main.cs", $"return new global::{code.ClassName}().Run(args);\n");
        foreach ((int index, string source) in code.EmitSources().Index())
        {
            folder.Write($"Source{index}.cs", source);
        }

        foreach (string library in code.FindLibraries())
        {
            File.Copy(library, folder.PathOf(Path.GetFileName(library)));
        }
    }
}
