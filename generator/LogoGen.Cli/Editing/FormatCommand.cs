using System.CommandLine;
using LogoGen.Cli.Loading;
using LogoGen.Compiler.Boards;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Formatting;
using LogoGen.Compiler.Import;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Cli.Editing;

internal sealed class FormatCommand : ICommand
{
    public Command Create(Streams streams)
    {
        Argument<string[]> files = new("FILE") { Description = "The .logo, .board and .rules files.", Arity = ArgumentArity.OneOrMore };
        Option<bool> check = new("--check") { Description = "Change nothing; list the files that are not formatted, and fail if there are any." };
        files.Validators.Add(Arguments.RefuseUnknownOptions);
        Command command = new("fmt", "Format programs, board files and rules files in place.") { files, check };
        command.SetAction(call =>
        {
            bool succeeded = true;
            foreach (string file in call.GetRequiredValue(files))
            {
                succeeded &= Format(file, call.GetValue(check), streams);
            }

            return succeeded ? ExitCode.Success : ExitCode.BadInput;
        });
        return command;
    }

    private static bool Format(string path, bool checkOnly, Streams streams)
    {
        if (Read(path, streams.Error) is not { } file)
        {
            return false;
        }

        SourceFile source = new(path, file.Text);
        bool isBoard = BoardPaths.IsBoard(path);
        SyntaxTree tree = isBoard ? SyntaxTree.ParseBoard(source) : RulePaths.IsRules(path) ? SyntaxTree.ParseRules(source) : SyntaxTree.Parse(source);
        if ((isBoard ? Formatter.FormatBoard(tree) : Formatter.Format(tree)) is not { } formatted)
        {
            tree.Diagnostics.ToList().ForEach(streams.Error.WriteLine);
            return false;
        }

        if (formatted == file.Text)
        {
            return true;
        }

        if (checkOnly)
        {
            streams.Output.WriteLine(path);
            return false;
        }

        try
        {
            file.Replace(formatted);
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            streams.Error.WriteLine($"logogen: {path} is left as it was: {exception.Message}");
            return false;
        }
    }

    private static TextFile? Read(string path, TextWriter errors)
    {
        if (SoftComfort.HasExtension(path))
        {
            errors.WriteLine($"logogen: {path} is a Soft Comfort file, which has no text to format. 'logogen import' prints it as .logo.");
            return null;
        }

        try
        {
            return new TextFile(path, ProgramReader.ReadBytes(path));
        }
        catch (IOException exception)
        {
            errors.WriteLine(Problems.UnreadableFile.At(new SourceFile(path, "").At(default), exception.Message));
            return null;
        }
    }
}
