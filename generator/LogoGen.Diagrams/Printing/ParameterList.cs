using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Printing;

/// <summary>The parameters that the program gives, and all that can be changed in RUN, also inside functions.</summary>
internal static class ParameterList
{
    private static readonly Column[] Columns = [new("Block", 230), new("Function", 190), new("Parameter", 90), new("Value", 150), new("Comment", 292)];

    public static Table Of(Circuit circuit) =>
        new("Parameters", Columns, [.. circuit.Instances.SelectMany(RowsOf), .. circuit.Blocks.SelectMany(RowsOf)]);

    private static IEnumerable<Run[]> RowsOf(Instance instance) => RowsOf(
        instance,
        instance.Function + (instance.IsProtected ? ", protected" : ""),
        instance.VisibleParameters.Select(parameter => new Entry(parameter.Name, Captions.Value(instance, parameter))));

    private static IEnumerable<Run[]> RowsOf(Block block)
    {
        bool isRetentive = block.IsRetentive && block.Function.Retentivity == Retentivity.Optional;
        IEnumerable<Setting> listed = block.Settings
            .Where(setting => !setting.Parameter.IsOperated && (setting.Location is not null || block.CanChangeByPath(setting)));
        return RowsOf(
            block,
            block.Function.Name + (isRetentive ? ", retentive" : "") + (block.IsProtected ? ", protected" : ""),
            listed.Select(setting => new Entry(setting.Parameter.Name, Captions.Value(block, setting))));
    }

    // Only a block's first row names it.
    private static IEnumerable<Run[]> RowsOf(IPart part, string function, IEnumerable<Entry> entries)
    {
        string title = part is { Parent: null, Number: int number, Name: { } name } ? FormattableString.Invariant($"B{number} {name}") : part.Path;
        return entries.Select<Entry, Run[]>((entry, index) => index == 0
            ? [new(title, TextStyle.Name), new(function), new(entry.Name), entry.Value, new(part.Summary ?? "")]
            : [new(""), new(""), new(entry.Name), entry.Value, new("")]);
    }

    private sealed record Entry(string Name, Run Value);
}
