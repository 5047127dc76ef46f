using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Boards;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Rules;

namespace LogoGen.Cli.Checking;

/// <summary>A program with its rules, and with its board file if it has one.</summary>
internal sealed record CheckedProgram(string File, Compilation Program, BoardCompilation? Board, RuleCompilation Rules)
{
    public IEnumerable<Diagnostic> Diagnostics => Program.Diagnostics.Concat(Board?.Diagnostics ?? []).Concat(Rules.Diagnostics);

    public bool HasErrors => Rules.HasErrors || Board?.HasErrors == true;

    /// <param name="file">A program's file, a board file or a rules file.</param>
    /// <param name="boardPath">The board file to take in place of the one beside a program.</param>
    /// <param name="rulesPath">The same for the rules file.</param>
    /// <exception cref="CommandException">A board or a rules file has no program.</exception>
    public static IEnumerable<CheckedProgram> Of(string file, string? boardPath, string? rulesPath)
    {
        bool isBoard = BoardPaths.IsBoard(file);
        if (!(isBoard || RulePaths.IsRules(file)) || !System.IO.File.Exists(file))
        {
            return ProgramReader.ReadAll(file).Select(program => Of(file, program, boardPath, rulesPath));
        }

        Compilation owner = Companions.FindProgram(file) ?? throw new CommandException(
            ExitCode.BadInput, $"No program beside {file} has its name. Name both: logogen check PROGRAM {(isBoard ? "--board" : "--rules")} {file}");
        return [Of(owner.Tree.File.Path, owner, isBoard ? file : boardPath, isBoard ? rulesPath : file)];
    }

    private static CheckedProgram Of(string file, Compilation program, string? boardPath, string? rulesPath)
    {
        BoardCompilation? board = !program.IsLibrary && (boardPath ?? BoardReader.FindBeside(program)) is { } path ? BoardReader.Compile(path, program) : null;
        return new CheckedProgram(file, program, board, RulesReader.Compile(program, rulesPath));
    }
}
