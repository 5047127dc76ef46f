using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Optimization;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Emit;

/// <summary>Writes the code that builds a program's ProgramInfo: its names, ranges and initial parameters.</summary>
internal sealed class DescriptionEmitter(ClassLayout layout)
{
    // Compilers take more than linear time on a very long method.
    private const int CallsInMethod = 500;

    private readonly Circuit _circuit = layout.Circuit;
    private readonly string _method = layout.Names.Take("Describe");

    public string Field { get; } = layout.Names.Take("Description");

    public void WriteField(CodeWriter code) => code.Line($"private static readonly {CSharp.Runtime}.ProgramInfo {Field} = {_method}();");

    public void WriteMethods(CodeWriter code)
    {
        List<string> calls =
        [
            .. _circuit.Terminals.Select(DescribeTerminal),
            .. _circuit.Terminals.Where(terminal => terminal.SafeValue is not null).Select(DescribeSafeValue),
            .. layout.Banks.Select(DescribeBank),
            .. DescribeBlocks(),
            .. _circuit.Blocks.Where(block => block.Function == AnalogFunctions.Average).Select(DescribeSampleLimit),
            .. _circuit.Instances.SelectMany(DescribeInstance),
            .. _circuit.AddedSettings.Select(DescribeAddedSetting),
            .. new StepEmitter(layout).Describe(),
            .. new MappingEmitter(layout).Describe(),
            .. NetworkEmitter.Describe(layout),
            .. WiringEmitter.Describe(_circuit),
        ];
        List<List<string>> chunks = calls.InChunksOf(CallsInMethod);
        List<string> parts = [.. chunks.Skip(1).Select(_ => layout.Names.Take(_method))];
        code.Gap();
        code.Open($"private static {CSharp.Runtime}.ProgramInfo {_method}()");
        string arguments = $"{CSharp.Literal(_circuit.Name)}, {CSharp.Runtime}.Series.{_circuit.Series}, {CSharp.Literal(_circuit.Summary)}";
        code.Line($"{CSharp.Support}.ProgramBuilder program = new({arguments});");
        WriteCalls(chunks.FirstOrDefault() ?? []);
        parts.ForEach(part => code.Line($"{part}(program);"));
        code.Line("return program.Build();");
        code.Close();
        for (int part = 0; part < parts.Count; part++)
        {
            code.Gap();
            code.Open($"private static void {parts[part]}({CSharp.Support}.ProgramBuilder program)");
            WriteCalls(chunks[part + 1]);
            code.Close();
        }

        void WriteCalls(List<string> chunk) => chunk.ForEach(call => code.Line($"program.{call};"));
    }

    private static string DescribeTerminal(TerminalNode terminal) =>
        $"AddTerminal({CSharp.Runtime}.TerminalKind.{terminal.Address.Prefix}, {terminal.Address.Number.Text()}, "
        + $"driven: {CSharp.Literal(terminal.Driver is not null)}"
        + $"{Optional("name", terminal.Name)}{Optional("summary", terminal.Summary)})";

    private static string DescribeSafeValue(TerminalNode output) =>
        $"SetSafeValue(analogOutput: {output.Address.Number.Text()}, value: {output.SafeValue!.Value.Text()})";

    private static bool IsWritable(Block block, Setting setting) => block.CanChangeByPath(setting) || setting.IsMappedForWriting;

    private static string Optional(string name, string? text) => text is null ? "" : $", {name}: {CSharp.Literal(text)}";

    private static string Slot(string name, ValueKind quantity, string role, ValueRange range, IEnumerable<string> choices) =>
        $"new({CSharp.Literal(name)}, {CSharp.Runtime}.ValueKind.{quantity}, {CSharp.Runtime}.SignalRole.{role}, "
        + $"{range.Minimum.Text()}, {range.Maximum.Text()}{string.Concat(choices.Select(choice => ", " + CSharp.Literal(choice)))})";

    private static string DecimalsMark(Function function, string value, ValueKind quantity) =>
        quantity == ValueKind.Number && function.HasDecimals(value) ? " { HasDecimals = true }" : "";

    private static string Traits(IPart part, params (bool Has, string Name)[] traits) =>
        string.Join(" | ", traits.Append((Has: !part.IsNamed(), Name: "Unnamed"))
            .Where(trait => trait.Has)
            .Select(trait => $"{CSharp.Support}.BlockTraits.{trait.Name}")
            .DefaultIfEmpty("0"));

    private static string DescribeAddedSetting(AddedSetting added)
    {
        Parameter parameter = added.Parameter;
        return $"AddSetting({added.Block.Index.Text()}, {Slot(parameter.Name, parameter.Quantity, "Parameter", parameter.Range, parameter.Choices)}, "
            + $"{added.Value.Text()}, writable: {CSharp.Literal(added.IsWritable)})";
    }

    private string DescribeBank(Bank bank)
    {
        IEnumerable<string> values = bank.Function.Values.Select((value, slot) => Slot(
            value.Name,
            value.Quantity,
            slot == 0 ? "Output" : "ActualValue",
            value.Quantity == ValueKind.Bit ? new(0, 1) : new(long.MinValue, long.MaxValue),
            []) + DecimalsMark(bank.Function, value.Name, value.Quantity));
        IEnumerable<string> parameters = bank.Function.Parameters.Select(parameter =>
            Slot(parameter.Name, parameter.Quantity, "Parameter", parameter.RangeOn(_circuit.Series), parameter.Choices)
            + (parameter.Values.Count == 0
                ? DecimalsMark(bank.Function, parameter.Name, parameter.Quantity)
                : $" {{ Values = {CSharp.List(parameter.Values)} }}"));
        return $"AddBank({CSharp.Literal(bank.Function.Name)}, [{string.Join(", ", values.Concat(parameters))}])";
    }

    private IEnumerable<string> DescribeBlocks()
    {
        HashSet<IPart> referenced =
        [
            .. _circuit.Blocks.SelectMany(block => block.References).Select(reference => reference.Source),
            .. _circuit.Mappings.Select(mapping => mapping.Owner),
        ];
        foreach (Block block in _circuit.Blocks)
        {
            string traits = Traits(
                block,
                (block.IsRetentive, "Retentive"),
                (referenced.Contains(block), "Referenced"),
                (block.Function.Needs.HasFlag(Needs.Clock), "UsesClock"));
            string parameters = block.Settings.Length == 0 ? "" : $", {CSharp.List(block.Settings.Select(setting => setting.Value))}, "
                + CSharp.Hex((ulong)block.Settings.Select((setting, index) => IsWritable(block, setting) ? 1L << index : 0).Sum());
            yield return $"AddBlock({layout.PlaceOf(block).Bank.Number.Text()}, {CSharp.Literal(block.Path)}, {(block.Number ?? 0).Text()}, "
                + $"{traits}{parameters}{Optional("summary", block.Summary)})";
        }
    }

    // The one rule of ParameterRules that refuses a pair of values. The others warn.
    private string DescribeSampleLimit(Block average) =>
        $"AddLimit(count: {layout.SignalOf(average, average["Samples"]).Text()}, time: {layout.SignalOf(average, average["Period"]).Text()}, "
        + $"step: {TimeBases.Hundredth.Text()})";

    private IEnumerable<string> DescribeInstance(Instance instance) =>
    [
        $"AddInstance({CSharp.Literal(instance.Function)}, {CSharp.Literal(instance.Path)}, {(instance.Number ?? 0).Text()}, "
            + $"{Traits(instance)}{Optional("summary", instance.Summary)})",
        .. instance.Outputs.Select(output => $"AddPort({CSharp.Literal(output.Name)}, writable: false, [{layout.FirstSignalOf(output).Text()}])"),
        .. instance.VisibleParameters.Select(parameter =>
            $"AddPort({CSharp.Literal(parameter.Name)}, writable: {CSharp.Literal(instance.CanChangeByPath(parameter))}, "
            + $"{CSharp.List(parameter.Targets.Select(target => (long)layout.SignalOf(target.Block, target.Setting)))})"),
    ];
}
