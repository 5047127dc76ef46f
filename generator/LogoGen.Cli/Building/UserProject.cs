namespace LogoGen.Cli.Building;

/// <summary>A user's own C# project, published with NativeAOT.</summary>
internal sealed class UserProject : IApplication
{
    private const string Extension = ".csproj";

    private readonly string _path;

    private UserProject(string path) => _path = Path.GetFullPath(path);

    /// <param name="path">A project file, a folder with one, or anything else.</param>
    /// <returns>Null for anything else.</returns>
    /// <exception cref="CommandException">There is no such project, or there are several.</exception>
    public static UserProject? Find(string path)
    {
        if (Directory.Exists(path))
        {
            return Directory.GetFiles(path, $"*{Extension}") is [string only]
                ? new UserProject(only)
                : throw new CommandException(ExitCode.WrongCall, $"{path} is a folder, and not that of one C# project. Name the program or project file.");
        }

        if (!path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return File.Exists(path) ? new UserProject(path) : throw new CommandException(ExitCode.BadInput, $"There is no project {path}.");
    }

    public async Task<string> PublishAsync(Toolchain tools, TextWriter progress, CancellationToken cancellation)
    {
        await progress.WriteLineAsync($"Publishing {Path.GetFileName(_path)} for {tools.Target.Runtime}, which takes a minute");
        List<string> arguments = [.. tools.Publish(_path), "--disable-build-servers"];

        // On the command line the property also reaches referenced projects, which may refuse it.
        if (!(await AskAsync("PublishAot")).Equals("true", StringComparison.OrdinalIgnoreCase))
        {
            arguments.Add("-property:PublishAot=true");
        }

        await RunAsync(arguments);
        string executable = Path.Combine(tools.PublishFolder, await AskAsync("AssemblyName"));
        return File.Exists(executable)
            ? executable
            : throw new CommandException(ExitCode.BadInput, $"{Path.GetFileName(_path)} makes no executable. Its OutputType must be Exe.");

        async Task<string> AskAsync(string property) =>
            (await RunAsync(["msbuild", _path, "-nodeReuse:false", "-property:Configuration=Release", $"-getProperty:{property}"])) is [.., string value]
                ? value
                : "";

        async Task<IReadOnlyList<string>> RunAsync(List<string> command)
        {
            ChildResult result = await tools.Sdk.RunAsync(command, tools.Folder, hear: null, cancellation, Path.GetDirectoryName(_path));
            return result.Succeeded ? result.Lines : throw new CommandException(ExitCode.BadInput, BuildFailure.ExplainProject(result.Lines));
        }
    }
}
