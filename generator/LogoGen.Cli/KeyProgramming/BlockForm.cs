using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor.Gestures;
using LogoGen.Menu.Controls;
using LogoGen.Menu.Display;
using LogoGen.Menu.Model;
using LogoGen.Menu.Notations;
using LogoGen.Menu.Text;
using Position = LogoGen.Menu.Circuits.Position;
using Sheet = LogoGen.Menu.Controls.Sheet;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>The window behind Par: a block's protection and retentivity, and the parameters in its text.</summary>
internal sealed class BlockForm
{
    private const string FlagsKey = "";

    private readonly Site _site;
    private readonly Element _element;

    private BlockForm(Site site, Element element) => (_site, _element) = (site, element);

    /// <summary>A LOGO! 8 changes one line at a time. The series before it have one entry for all, which OK ends.</summary>
    public static Step Open(Site site, Situation situation)
    {
        if (At(site, situation) is not { } form)
        {
            return Step.Nothing;
        }

        if (situation.IsLogo8)
        {
            return Step.Open(new SheetPage(now => At(site, now)?.SheetIn(now)));
        }

        Sheet sheet = form.SheetIn(situation);
        Row[] all = [.. sheet.Rows];
        Row[] rows = Array.FindAll(all, row => row.IsEditable);
        Entry entry = new([.. rows.Select(row => row.FieldAt(Array.IndexOf(all, row), "", situation.Columns))]);
        return Step.Open(new EntryPage(
            now => new Picture(null, Array.ConvertAll(all, row => row.LineIn(now.Columns))),
            entry.At(field: 1),
            fields => sheet.Accept(rows, fields, new Menu.Model.Move(Closed: 2, site.CircuitAt(site.Next)))));
    }

    /// <summary>The form of the block that is at a site now; null if that has gone.</summary>
    private static BlockForm? At(Site site, Situation situation)
    {
        Position position = site.Position;
        return situation.Editor is KeyEditor editor && position.PartIn(editor.Circuit) is { } part && editor.SymbolOf(part) is { IsTerminal: false } symbol
            ? new BlockForm(site with { Editor = editor }, symbol.Element)
            : null;
    }

    private static Row RowOf(string name, Block block, Setting setting, Situation situation)
    {
        Parameter parameter = setting.Parameter;
        ValueRange range = parameter.RangeOn((Compiler.Series)situation.Program.Series);
        Quantity quantity = new((ValueKind)parameter.Quantity, range.Minimum, range.Maximum)
        {
            Values = parameter.Values,
            Choices = parameter.Choices,
            Decimals = ShownValue.DecimalsOf(block, setting),
            Step = setting.TimeBase,
        };
        return new Row(name, ShortNames.OfValue(block.Function.Name, name), quantity.NotationOn(situation.IsLogo8), setting.Value)
        {
            IsEditable = setting.Reference is null,
            Follows = setting.Reference?.Source is { } source ? LabelOf(source) : null,
        };
    }

    private static string LabelOf(Block source) =>
        source is { IsImplied: true, Inputs: [{ Source: TerminalNode terminal }] } ? $"{terminal.Address}" : source.Label();

    private Sheet SheetIn(Situation situation)
    {
        IEnumerable<Row> parameters =
            from name in ParameterNames()
            let target = SetParameter.SettingOf(_element, name)!.Value
            select RowOf(name, target.Block, target.Setting, situation);
        return new Sheet(Title: null, [FlagsRow(), .. parameters], changes => _site.Editor.Change(edits => Save(changes, edits)));
    }

    // The operands of a formula, and the block that an error detection watches, are in the text alone.
    private IEnumerable<string> ParameterNames() => _element is Block block
        ? block.Settings.Skip(block.Function.Operands)
            .Where(setting => !setting.IsLacking && !setting.Parameter.IsOperated && setting.Parameter != Arithmetic.Watched)
            .Select(setting => setting.Parameter.Name)
        : ((Instance)_element).VisibleParameters.Select(parameter => parameter.Name);

    private Row FlagsRow()
    {
        Block? block = _element as Block;
        bool isProtected = block?.IsProtected ?? ((Instance)_element).IsProtected;
        FlagsNotation notation = new(CanBeRetentive: block?.Function.Retentivity == Retentivity.Optional);
        return new Row(FlagsKey, _site.Part.Label, notation, FlagsNotation.Of(isProtected, block?.IsRetentive == true)) { IsEditable = true, Sign = " " };
    }

    private void Save(IReadOnlyList<Change> changes, Rewiring edits)
    {
        string path = _site.Part.Path;
        foreach (Change change in changes)
        {
            if (change.Row.Notation is FlagsNotation flags)
            {
                edits.Apply(new Modify(edits.Now(path), Modify.Protected, FlagsNotation.IsProtected(change.Value)));
                if (flags.CanBeRetentive)
                {
                    edits.Apply(new Modify(edits.Now(path), Modify.Retentive, FlagsNotation.IsRetentive(change.Value)));
                }
            }
            else
            {
                edits.Apply(new SetParameter(edits.Now(path), change.Row.Key, Spell(change)));
            }
        }
    }

    // A time is written as it was entered, since that names its time base.
    private string Spell(Change change)
    {
        (Block block, Setting setting) = SetParameter.SettingOf(_element, change.Row.Key)!.Value;
        return change.Row.Notation is TimeNotation ? change.Text.TrimStart('+') : ShownValue.Of(block, setting, change.Value);
    }
}
