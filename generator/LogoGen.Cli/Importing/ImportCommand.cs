using System.CommandLine;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Text;

namespace LogoGen.Cli.Importing;

internal sealed class ImportCommand : ICommand
{
    private const string Extension = ".logo";

    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly Option<bool> _force = new("--force") { Description = "Overwrite a file even if it has been edited since it was imported." };
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write to this .logo file instead of standard output. A folder gets one file for each device of a network project.",
        HelpName = "F",
    };

    public Command Create(Streams streams)
    {
        Command command = new("import", "Print a program of LOGO!Soft Comfort as .logo text.") { _file, _output, _force };
        command.SetAction(call => Run(call, streams));
        return command;
    }

    private static List<Import> Plan(IReadOnlyList<Compilation> programs, string? target)
    {
        if (target is not null && IsFolder(target, programs.Count))
        {
            return [.. programs.Select(program => new Import(program, new("-o", Path.Combine(target, program.Circuit.Name + Extension), Extension)))];
        }

        return [new Import(ProgramReader.TheOne(programs), target is null ? null : new("-o", target, Extension))];
    }

    private static bool IsFolder(string target, int programs) => Directory.Exists(target) || Path.EndsInDirectorySeparator(target)
        || (programs > 1 && target.Length > 0 && !Path.HasExtension(target) && !File.Exists(target));

    private static void Guard(Import import, bool force)
    {
        if (import.Target is not { } target)
        {
            return;
        }

        target.KeepApartFrom(OutputFile.SourcesOf(import.Program));
        if (!force && target.HasContent && !IsUnedited(target, import.Program))
        {
            throw new CommandException(
                ExitCode.BadInput,
                $"'{target.Name}' has been edited, or is not known to come from an import, so nothing was written. "
                + "Give -o another name, or add --force to overwrite it.");
        }
    }

    private static bool IsUnedited(OutputFile target, Compilation program)
    {
        try
        {
            return ImportSeal.IsUnedited(TextDecoder.Decode(ProgramReader.ReadBytes(target.Name)), program.Tree.File.Text);
        }
        catch (IOException)
        {
            // What cannot be read is not known to be an import.
            return false;
        }
    }

    // A .logo file was written by someone, and its copy must not pass for an import.
    public static string TextOf(SourceFile file) => Path.GetExtension(file.Path).Is(Extension) ? file.Text : ImportSeal.AddTo(file.Text);

    private int Run(ParseResult call, Streams streams)
    {
        IReadOnlyList<Compilation> programs = ProgramReader.ReadAll(call.GetRequiredValue(_file));
        List<Import> imports = Plan(programs, call.GetValue(_output));
        foreach (Diagnostic diagnostic in programs.SelectMany(program => program.Diagnostics))
        {
            streams.Error.WriteLine(diagnostic);
        }

        // A program with errors is still written, so that they can be mended in the text; a file that could not be read is not.
        imports.RemoveAll(import => import.Program.Tree.Statements.Count == 0);

        // All are checked before any is written, so that a project is never half new.
        imports.ForEach(import => Guard(import, call.GetValue(_force)));
        foreach ((Compilation program, OutputFile? target) in imports)
        {
            if (target is null)
            {
                streams.Output.Write(TextOf(program.Tree.File));
            }
            else
            {
                target.Write(TextOf(program.Tree.File));
            }
        }

        return programs.Any(program => program.HasErrors) ? ExitCode.BadInput : ExitCode.Success;
    }

    /// <summary>A program and where it goes: without a target, to standard output.</summary>
    private sealed record Import(Compilation Program, OutputFile? Target);
}
