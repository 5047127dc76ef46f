using System.Globalization;
using LogoGen.Compiler.Binding.Values;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Source;
using Definition = LogoGen.Compiler.Binding.Naming.Definition;

namespace LogoGen.Editor.Forms;

/// <summary>Makes the fields for the parameters of a block, from the catalog.</summary>
internal static class ParameterFields
{
    public static List<ParameterField> Of(Block block, WrittenCall call, ProgramIndex index)
    {
        Series series = index.Program.Circuit.Series;
        IEnumerable<Clause> clauses = block.Function.Clauses.Where(clause => clause.Since <= series && clause.Name is not ("Text" or "Text2"));
        IEnumerable<Setting> settings = block.Settings.Skip(block.Function.Operands).Where(setting => !setting.IsLacking && !setting.Parameter.IsOperated);
        return
        [
            .. settings.Select(setting => Of(block, setting, Given(call, setting.Parameter.Name, index), series)),
            .. clauses.Select(clause => Of(clause, Given(call, clause.Name, index), series)),
        ];
    }

    public static List<ParameterField> Of(Instance instance, WrittenCall call, ProgramIndex index)
    {
        Definition definition = index.Program.Definitions.Find(instance.Function)!;
        List<ParameterField> fields = [];
        foreach (PortSyntax port in definition.Parameters)
        {
            string name = port.Name.Value;
            string given = Given(call, name, index);
            ParameterField field = SetParameter.SettingOf(instance, name) is var (block, setting)
                ? Of(block, setting, given, index.Program.Circuit.Series)
                : new ParameterField(name, "", given);
            bool showsDecimals = given.Length == 0 && field.Step is not null;
            fields.Add(field with { Name = name, Default = showsDecimals ? ValueOf(instance, name) : definition.File[port.Default!.Span] });
        }

        return fields;
    }

    private static string ValueOf(Instance instance, string name) =>
        SetParameter.SettingOf(instance, name) is var (block, setting) ? ShownValue.Of(block, setting) : "";

    private static string Given(WrittenCall call, string name, ProgramIndex index) =>
        call.At(call.Signature.IndexOf(name)) is { } value ? index.File[value.Span].ReplaceLineEndings(" ") : "";

    private static ParameterField Of(Clause clause, string given, Series series) => clause.Value is { } parameter
        ? Of(parameter, given, series, value => ValueText.Format(parameter, value))
        : new ParameterField(clause.Name, clause.Summary, given) { Range = $"such as {clause.Example}" };

    private static ParameterField Of(Block block, Setting setting, string given, Series series)
    {
        Parameter parameter = setting.Parameter;
        if (parameter == Arithmetic.Watched || parameter == Arithmetic.Address)
        {
            return new ParameterField(parameter.Name, parameter.Summary, given);
        }

        int decimals = ShownValue.DecimalsOf(block, setting);
        bool isScaled = decimals > 0 && long.TryParse(given, CultureInfo.InvariantCulture, out _);
        ParameterField field = Of(parameter, isScaled ? ShownValue.Of(block, setting) : given, series, value => ShownValue.Of(block, setting, value));
        return field with
        {
            Step = field.Step / (decimal)Math.Pow(10, decimals),
            Range = field.Range + (parameter.ReferenceSince <= series ? $", or a block{(field.IsTime ? ": B3 * 1s" : "")}" : ""),
        };
    }

    private static ParameterField Of(Parameter parameter, string given, Series series, Func<long, string> format)
    {
        ValueRange range = parameter.RangeOn(series);
        int? scale = NumberText.ScaleOf(parameter.Quantity);
        bool isTime = parameter.Quantity == ValueKind.Time;
        IReadOnlyList<string> choices = parameter.Quantity == ValueKind.Bit ? ["false", "true"] : [.. parameter.Choices, .. parameter.Values.Select(format)];
        string takes = isTime || scale is not null ? $"{format(range.Minimum)} to {format(range.Maximum)}" : ValueText.Describe(parameter);
        return new ParameterField(parameter.Name, parameter.Summary, given)
        {
            Default = parameter.Default is long value ? format(value) : ValueText.Example(parameter),
            Range = choices.Count > 0 ? "" : takes,
            Choices = choices,
            IsTime = isTime,
            Step = scale is null ? null : Math.Max(0.01m, 1m / scale.Value),
        };
    }
}
