using System.CommandLine;
using System.Globalization;
using LogoGen.Cli.Drawing.Png;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Boards.Model;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Text;
using LogoGen.Diagrams;
using LogoGen.Diagrams.Printing;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Cli.Drawing;

internal sealed class DrawCommand : ICommand
{
    private const int UsesListed = 12;

    private readonly Argument<string> _file = Arguments.ProgramFile();
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write to this .svg or .png file instead of standard output; with --print, to an .html or .svg file.",
        HelpName = "F",
    };

    private readonly Option<bool> _ladder = new("--ladder") { Description = "Draw a ladder diagram, as is the default for a ladder file." };
    private readonly Option<bool> _blocks = new("--blocks") { Description = "Draw a block diagram, as is the default for any other file." };
    private readonly Option<string> _inside = new("--inside") { HelpName = "NAME", Description = "Draw the inside of this use of a user-defined function." };
    private readonly Option<bool> _print = new("--print") { Description = "Make A4 pages with a title block, the I/O list and the parameter list." };
    private readonly Option<string> _board = new("--board")
    {
        HelpName = "F",
        Description = "With --print, the board file whose pins are listed. [default: the one beside the program]",
    };

    public Command Create(Streams streams)
    {
        Command command = new("draw", "Draw a program as a block or ladder diagram.") { _file, _output, _ladder, _blocks, _inside, _print, _board };
        command.SetAction(call => Run(call, streams));
        return command;
    }

    private static Instance FindUse(Circuit circuit, string name)
    {
        string wanted = string.Join('.', name.Split('.').Select(word => AddressText.ParseBlockNumber(word) is int number ? $"B{number.Text()}" : word));
        if (circuit.Instances.Find(use => use.Path.Is(wanted) || use.Label.Is(wanted)) is { } found)
        {
            return found;
        }

        List<Instance> ofFunction = circuit.Instances.FindAll(use => use.Function.Is(name));
        if (ofFunction is [var only])
        {
            return only;
        }

        IEnumerable<string> uses = (ofFunction.Count > 0 ? ofFunction : circuit.Instances).Select(use => use.Path).Take(UsesListed);
        throw new CommandException(
            ExitCode.WrongCall,
            circuit.Instances.Count == 0
                ? $"--inside: {circuit.Name} uses no user-defined function."
                : $"--inside: '{name}' is not one use of a user-defined function. Name one, such as {string.Join(", ", uses)}.");
    }

    private int Run(ParseResult call, Streams streams)
    {
        CheckOptions(call);
        string[] formats = call.GetValue(_print) ? [".html", ".svg"] : [".svg", ".png"];
        OutputFile? target = call.GetValue(_output) is { } path ? new("-o", path, formats) : null;
        if (ProgramReader.Read(call.GetRequiredValue(_file), streams.Error) is not { } program)
        {
            return ExitCode.BadInput;
        }

        string format = target?.Format ?? formats[0];
        if (Draw(call, program, format, streams) is not { } drawing)
        {
            return ExitCode.BadInput;
        }

        target?.KeepApartFrom(OutputFile.SourcesOf(program));
        if (target is null)
        {
            streams.Output.Write(drawing);
        }
        else if (format == ".png")
        {
            target.Write(SvgPainter.Paint(drawing, new Typefaces()).ToPng());
        }
        else
        {
            target.Write(drawing);
        }

        return ExitCode.Success;
    }

    private void CheckOptions(ParseResult call)
    {
        if (call.GetValue(_ladder) && call.GetValue(_blocks))
        {
            throw new CommandException(ExitCode.WrongCall, "Give --ladder or --blocks, not both.");
        }

        if (call.GetValue(_board) is not null && !call.GetValue(_print))
        {
            throw new CommandException(ExitCode.WrongCall, "--board needs --print, which lists the pins.");
        }
    }

    /// <returns>Null if the board file has errors, which have been printed.</returns>
    private string? Draw(ParseResult call, Compilation program, string format, Streams streams)
    {
        Circuit circuit = program.Circuit;
        Notation notation = call.GetValue(_ladder) ? Notation.Ladder : call.GetValue(_blocks) ? Notation.Blocks : Illustrator.NotationOf(circuit);
        Sheet sheet = new(circuit, call.GetValue(_inside) is { } name ? FindUse(circuit, name) : null);
        if (!call.GetValue(_print))
        {
            return Illustrator.Svg(sheet, notation);
        }

        string? boardPath = call.GetValue(_board) ?? BoardReader.FindBeside(program);
        Board? board = boardPath is null ? null : BoardReader.Read(program, call.GetRequiredValue(_file), boardPath, streams.Error)?.Board;
        if (boardPath is not null && board is null)
        {
            return null;
        }

        Printout pages = sheet.Inside is null ? Illustrator.Print(circuit, board, notation) : new Printout(circuit, Illustrator.Print(sheet, notation));
        pages = pages with { Date = DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) };
        return format == ".html" ? pages.ToHtml() : pages.ToSvg();
    }
}
