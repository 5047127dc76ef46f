using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using LogoGen.Cli.Loading;
using LogoGen.Compiler.Text;
using LogoGen.Proofs;
using LogoGen.Web.Api;

namespace LogoGen.Cli.Simulation;

/// <summary>Reads the CSV file that drives the inputs of a simulation.</summary>
internal sealed class StimulusFile
{
    private const string BadLayout = "LG0801";
    private const string BadColumn = "LG0802";
    private const string BadCell = "LG0803";
    private const string UnlikelyCell = "LG0804";
    private const int MaxTitleRows = 20;
    private const int MaxErrors = 20;
    private const int MaxWarnings = 20;

    private static readonly string[] Separators = [",", ";", "\t", "|"];
    private static readonly string[] TimeHeadings = ["time", "time_ms", "time(ms)", "time[ms]"];
    private static readonly string[] RemarkHeadings = ["comment", "comments", "description", "note", "notes", "remark", "remarks"];

    private readonly string _path;
    private readonly TextWriter _errors;
    private readonly List<Change> _parameterChanges = [];
    private int _errorCount;
    private int _warningCount;

    private StimulusFile(string path, TextWriter errors) => (_path, _errors) = (path, errors);

    /// <summary>Schedules every cell of the file, and tells whether all could be read.</summary>
    /// <param name="path">The file.</param>
    /// <param name="program">The simulator's instance of the program.</param>
    /// <param name="spare">An instance of the program other than the simulator's, on which the parameters are tried out.</param>
    /// <param name="simulator">What runs the program.</param>
    /// <param name="errors">Where diagnostics go.</param>
    public static bool TrySchedule(string path, LogoProgram program, LogoProgram spare, Simulator simulator, TextWriter errors)
    {
        StimulusFile file = new(path, errors);
        try
        {
            string text = TextDecoder.Decode(ProgramReader.ReadBytes(path), word => spare.Info.Find(word) is not null);
            file.Read(text, program, simulator);
            file.FindConflicts(spare);
        }
        catch (IOException exception)
        {
            file.Report(1, 0, "LG0010", $"The file cannot be read: {exception.Message}");
        }

        return file._errorCount == 0;
    }

    /// <summary>The rows that hold anything, with the line on which each starts.</summary>
    private static IEnumerable<(int Line, string[] Cells)> Rows(string text, string separator)
    {
        using CsvParser parser = new(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        });
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            string[] cells = [.. parser.Record!.Select(cell => cell.Trim().Trim('\uFEFF', '\u200B', '\u001A'))];
            if (Array.Exists(cells, cell => cell.Length > 0) && !IsComment(cells[0]))
            {
                yield return (line, cells);
            }
        }
    }

    // Not every '#' starts a comment: a spreadsheet writes #REF! or ##### for a number that it has lost.
    private static bool IsComment(string cell) => cell is "#" or ['#', ' ', ..] or ['/', '/', ..];

    private static bool IsTimeHeading(string cell) => Array.Exists(TimeHeadings, string.Concat(cell.Where(c => !char.IsWhiteSpace(c))).Is);

    private static string Shortened(string cell) => (cell.Length > 40 ? cell[..40] + "..." : cell).ReplaceLineEndings(" ");

    private void Read(string text, LogoProgram running, Simulator simulator)
    {
        ProgramInfo program = running.Info;

        // The heading row shows the separator; whatever stands above it is a title.
        (string? separator, int headingLine, string[] headings) = Separators
            .SelectMany(separator => Rows(text, separator)
                .Take(MaxTitleRows)
                .Where(row => Array.Exists(row.Cells, IsTimeHeading))
                .Select(row => (separator, row.Line, row.Cells)))
            .OrderByDescending(row => row.Cells.Count(cell => program.Find(cell) is not null))
            .FirstOrDefault();
        if (separator is null)
        {
            Report(1, 0, BadLayout, "There is no heading row with a 'time' column. Start the file with a row such as 'time,I1,I2'.");
            return;
        }

        int timeColumn = Array.FindIndex(headings, IsTimeHeading);
        SignalInfo?[] signals = FindColumns(headings, timeColumn, headingLine, program);
        StimulusCells reader = new(decimalComma: separator == ";");
        foreach ((int line, string[] cells) in Rows(text, separator).Where(row => row.Line > headingLine).TakeWhile(_ => _errorCount < MaxErrors))
        {
            string timeCell = cells.ElementAtOrDefault(timeColumn) ?? "";
            if (reader.ReadTime(timeCell, out string expected) is not long time)
            {
                Report(line, timeColumn, BadCell, $"The time must be {expected}, not '{Shortened(timeCell)}'.");
                continue;
            }

            new ScanCue(time).Schedule(simulator, running);
            foreach ((int column, string cell) in cells.Index().Where(cell => cell.Index != timeColumn && cell.Item.Length > 0))
            {
                if (column >= headings.Length || headings[column].Length == 0)
                {
                    Report(line, column, BadLayout, $"'{Shortened(cell)}' stands in a column without a heading. Add one, or remove the cell.");
                }
                else if (headings[column].Is(EventCue.Heading))
                {
                    ReadEvent(cell, time, line, column)?.Schedule(simulator, running);
                }
                else if (signals[column] is { } signal)
                {
                    if (reader.ReadValue(cell, signal, out expected) is long value)
                    {
                        Schedule(new Change(line, column, time, signal, value), simulator);
                    }
                    else
                    {
                        Report(line, column, BadCell, $"{headings[column]} must be {expected}, not '{Shortened(cell)}'.");
                    }
                }
            }
        }
    }

    private EventCue? ReadEvent(string cell, long time, int line, int column)
    {
        EventCue? cue = EventCue.Parse(time, cell);
        if (cue is null)
        {
            Report(line, column, BadCell, $"An event must be {EventCue.Spellings}, not '{Shortened(cell)}'.");
        }

        return cue;
    }

    private void Schedule(Change change, Simulator simulator)
    {
        simulator.Schedule(new TimeSpan(change.Time), change.Signal, change.Value);
        if (change.Signal.Role == SignalRole.Parameter)
        {
            _parameterChanges.Add(change);
        }
        else if (AnalogInput.Doubt(change.Signal, change.Value) is { } doubt)
        {
            Warn(change.Line, change.Column, UnlikelyCell, doubt);
        }
    }

    // Rows may stand in any order, and those of one time count together.
    private void FindConflicts(LogoProgram spare)
    {
        foreach (IGrouping<long, Change> moment in _parameterChanges.GroupBy(change => change.Time).OrderBy(moment => moment.Key))
        {
            foreach (Change change in moment)
            {
                spare.Write(change.Signal, change.Value);
            }

            HashSet<string> reported = [];
            foreach (Change change in moment)
            {
                if (spare.FindConflict(change.Signal, spare.Read(change.Signal)) is { } conflict && reported.Add(conflict))
                {
                    Report(change.Line, change.Column, BadCell, conflict);
                }
            }
        }
    }

    private SignalInfo?[] FindColumns(string[] headings, int timeColumn, int line, ProgramInfo program)
    {
        var signals = new SignalInfo?[headings.Length];
        HashSet<string> seen = [];
        foreach ((int column, string heading) in headings.Index().Where(heading => heading.Index != timeColumn && heading.Item.Length > 0))
        {
            SignalInfo? signal = _errorCount < MaxErrors ? program.Find(heading) : null;
            if (signal is null && (Array.Exists(RemarkHeadings, heading.Is) || heading.Is(EventCue.Heading)))
            {
                continue;
            }

            string? problem = _errorCount >= MaxErrors ? ""
                : signal is null ? $"{program.Name} has no terminal '{Shortened(heading)}'.{SignalNames.Suggestion(program, heading)}"
                : !signal.IsWritable ? $"{heading} cannot be set, because the program drives or protects it. Remove the column."
                : !seen.Add(signal.Path) ? $"{heading} has a column already. Remove one of the two."
                : null;
            signals[column] = problem is null ? signal : null;
            if (problem is not null)
            {
                Report(line, column, BadColumn, problem);
            }
        }

        return signals;
    }

    private void Report(int line, int column, string code, string message)
    {
        if (_errorCount++ < MaxErrors)
        {
            _errors.WriteLine($"{_path}({line},{column + 1}): error {code}: {message}");
        }
    }

    private void Warn(int line, int column, string code, string message)
    {
        if (_warningCount++ < MaxWarnings)
        {
            _errors.WriteLine($"{_path}({line},{column + 1}): warning {code}: {message}");
        }
    }

    /// <summary>A cell that sets a signal at a time, in ticks.</summary>
    private readonly record struct Change(int Line, int Column, long Time, SignalInfo Signal, long Value);
}
