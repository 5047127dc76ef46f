using System.CommandLine;
using System.Text.Json;
using LogoGen.Compiler;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.Cli.Checking;

internal sealed class CheckCommand : ICommand
{
    public Command Create(Streams streams)
    {
        Argument<string[]> files = new("FILE") { Description = "The program files, or their board or rules files.", Arity = ArgumentArity.OneOrMore };
        Option<string> board = new("--board") { HelpName = "F", Description = "The board file. [default: the one beside the program, if any]" };
        Option<string> rules = Arguments.RulesFile();
        Option<bool> json = new("--json") { Description = "Print one JSON list instead of text." };
        files.Validators.Add(Arguments.RefuseUnknownOptions);
        Command command = new("check", "Show the diagnostics and the memory use of programs, and check their board and rules files.")
        {
            files, board, rules, json,
        };
        command.SetAction(call =>
        {
            List<CheckedProgram> programs =
                [.. call.GetRequiredValue(files).SelectMany(file => CheckedProgram.Of(file, call.GetValue(board), call.GetValue(rules)))];
            foreach (CheckedProgram entry in programs)
            {
                foreach (Diagnostic diagnostic in entry.Diagnostics)
                {
                    streams.Error.WriteLine(diagnostic);
                }

                if (!call.GetValue(json))
                {
                    WriteSummaries(entry, streams.Output);
                }
            }

            if (call.GetValue(json))
            {
                streams.Output.WriteLine(JsonText.OfList(programs, Write));
            }

            return programs.Exists(entry => entry.HasErrors) ? ExitCode.BadInput : ExitCode.Success;
        });
        return command;
    }

    private static void WriteSummaries(CheckedProgram entry, TextWriter output)
    {
        if (entry.Program.Tree.Statements.Count > 0 || !entry.Program.HasErrors)
        {
            output.WriteLine($"{entry.File}: {Summary(entry.Program)}");
        }

        if (entry.Board is { HasErrors: false, Board: var board })
        {
            int bound = board.Bindings.Count + board.Links.Count;
            output.WriteLine(
                $"{board.File.Path}: {Count(board.Devices.Count, "device")}, {Count(bound, "pin")} bound, {board.Unwired.Count} unwired, "
                + Count(board.Servers.Count, "server"));
        }

        if (entry.Rules is { HasErrors: false, Rules.Rules.Count: > 0 and int count })
        {
            output.WriteLine($"{entry.Rules.Tree?.File.Path ?? entry.File}: {Count(count, "rule")}, which 'logogen prove' decides");
        }

        static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
    }

    private static string Summary(Compilation program)
    {
        SeriesLimits limits = SeriesLimits.Of(program.Circuit.Series);
        return program.IsLibrary
            ? $"a library of {string.Join(", ", program.Definitions.All.Select(definition => definition.Name))}"
            : $"{program.Circuit.Name}, series {program.Circuit.Series.Name()}, {Of(program.Memory.Blocks, limits.Blocks)} blocks, "
                + $"{Of(program.Memory.Bytes, limits.Bytes)} bytes, {Of(program.Memory.RetentiveBytes, limits.RetentiveBytes)} retentive bytes";

        static string Of(int used, int limit) => limit == int.MaxValue ? $"{used}" : $"{used} of {limit}";
    }

    private static void Write(Utf8JsonWriter json, CheckedProgram entry)
    {
        Compilation program = entry.Program;
        json.WriteStartObject();
        json.WriteString("file", entry.File);
        if (entry.Board is { } board)
        {
            json.WriteString("board", board.File.Path);
        }

        json.WriteString("program", program.Circuit.Name);
        json.WriteString("series", program.Circuit.Series.Name());
        json.WriteNumber("blocks", program.Memory.Blocks);
        json.WriteNumber("bytes", program.Memory.Bytes);
        json.WriteNumber("rem", program.Memory.RetentiveBytes);
        json.WriteStartArray("diagnostics");
        foreach (Diagnostic diagnostic in entry.Diagnostics)
        {
            json.WriteStartObject();
            json.WriteString("code", diagnostic.Problem.Code);
            json.WriteString("severity", diagnostic.SeverityName);
            json.WriteString("file", diagnostic.Location.File.Path);
            json.WriteNumber("line", diagnostic.Location.Start.Line);
            json.WriteNumber("column", diagnostic.Location.Start.Column);
            json.WriteString("message", diagnostic.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
