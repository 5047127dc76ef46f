using System.CommandLine;
using System.CommandLine.Parsing;

namespace LogoGen.Cli;

/// <summary>Arguments and options that several commands have.</summary>
internal static class Arguments
{
    public static Argument<string> ProgramFile(string name = "FILE", string description = "The program file.")
    {
        Argument<string> file = new(name) { Description = description };
        file.Validators.Add(RefuseUnknownOptions);
        return file;
    }

    public static Option<string> BoardFile() =>
        new("--board") { HelpName = "F", Description = "The board file. [default: the .board file with the name of FILE]" };

    public static Option<string> RulesFile() =>
        new("--rules") { HelpName = "F", Description = "The rules file. [default: the .rules file with the name of FILE, if any]" };

    public static Option<bool> ScanAtRows() =>
        new("--scan-at-rows") { Description = "Scan at the time of each row of --inputs, and otherwise only when --scan is given and has passed." };

    /// <summary>A misspelt option would otherwise be taken for a file.</summary>
    public static void RefuseUnknownOptions(ArgumentResult result)
    {
        if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-')) is { } option)
        {
            result.AddError($"There is no option '{option.Value}'.");
        }
    }

    /// <summary>An option that takes a time as a program writes it, from <paramref name="minimum"/> to 100 years.</summary>
    public static Option<TimeSpan> Time(string name, string description, TimeSpan minimum, TimeSpan? defaultValue = null) => new(name)
    {
        Description = defaultValue is { } time ? $"{description} [default: {TimeText.Format(time.Ticks)}]" : description,
        HelpName = "TIME",
        Required = defaultValue is null,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (TimeText.Parse(text) is long ticks && ticks >= minimum.Ticks && ticks <= TimeSpan.TicksPerDay * 36525)
            {
                return new TimeSpan(ticks);
            }

            result.AddError(
                $"{name} takes a time from {TimeText.Format(minimum.Ticks)} to 36525d with its unit, such as 10ms, 1m30s or 365d, not '{text}'.");
            return default;
        },
    };

    /// <summary>The items of an option that may be repeated, and may hold a list with commas.</summary>
    public static string[] SplitLists(string[]? lists) =>
        [.. (lists ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];

    /// <summary>The value of a <see cref="Time"/> option.</summary>
    public static TimeSpan GetTime(this ParseResult call, Option<TimeSpan> option, TimeSpan defaultValue) =>
        call.GetResult(option) is null ? defaultValue : call.GetValue(option);
}
