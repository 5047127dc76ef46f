using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using LogoGen.Cli.Loading;
using LogoGen.Cli.Proving;
using LogoGen.Compiler;
using LogoGen.Compiler.Rules;

namespace LogoGen.Cli.Building;

internal sealed class BuildCommand : ICommand
{
    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly Option<string> _output = new("--output", "-o") { HelpName = "OUT", Description = "The executable file to make.", Required = true };
    private readonly Option<string> _runtime = new("--runtime", "-r")
    {
        HelpName = "RID",
        Description = "The kind of machine to build for: linux-arm64 or linux-x64. [default: that of this one]",
    };

    private readonly Option<string> _board = Arguments.BoardFile();
    private readonly Option<string> _rules = Arguments.RulesFile();

    public Command Create(Streams streams)
    {
        Command command = new("build", "Make one native executable from a program and its board file.") { _file, _output, _runtime, _board, _rules };
        command.SetAction((call, cancellation) => RunAsync(call, streams, cancellation));
        return command;
    }

    private async Task<int> RunAsync(ParseResult call, Streams streams, CancellationToken cancellation)
    {
        Stopwatch time = Stopwatch.StartNew();
        ExecutableFile executable = new(call.GetRequiredValue(_output));
        BuildTarget target = BuildTarget.Choose(call.GetValue(_runtime), BuildTarget.Host);
        string file = call.GetRequiredValue(_file);
        if (ProgramReader.Read(file, streams.Error) is not Compilation program
            || BoardReader.Read(program, file, call.GetValue(_board), streams.Error) is not { } board
            || !ToolProver.Admits(program, call.GetValue(_rules), streams.Error, cancellation))
        {
            return ExitCode.BadInput;
        }

        string rules = call.GetValue(_rules) ?? Companions.Find(program, RulePaths.Extension) ?? "";
        executable.KeepApartFrom([.. OutputFile.SourcesOf(program), board.File.Path, rules]);
        executable.CheckPlace();
        using ShutdownSignals interrupt = new(cancellation);
        try
        {
            await BuildAsync(new BoardCode(board), target, executable, streams.Error, interrupt.Token);
        }
        catch (OperationCanceledException)
        {
            throw new CommandException(ExitCode.BadInput, $"The build was interrupted, and '{executable.Name}' was not written.");
        }

        double megabytes = new FileInfo(executable.Name).Length / 1e6;
        await streams.Output.WriteLineAsync(string.Create(
            CultureInfo.InvariantCulture,
            $"{executable.Name}: {program.Circuit.Name} for {target.Runtime}, {megabytes:0.0} MB, built in {time.Elapsed.TotalSeconds:0} s"));
        return ExitCode.Success;
    }

    private static async Task BuildAsync(BoardCode code, BuildTarget target, ExecutableFile executable, TextWriter progress, CancellationToken cancellation)
    {
        using WorkFolder folder = new();
        Toolchain tools = await Toolchain.FindAsync(target, folder, cancellation);
        executable.ReplaceWith(await new ApplicationProject(code).PublishAsync(tools, progress, cancellation));
    }
}
