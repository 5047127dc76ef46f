using LogoGen.Compiler.Binding.Values;
using LogoGen.Editor.Canvas;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Takes a function, a terminal by its address, or the next free terminal of a kind.</summary>
internal sealed record Add(string Item, Point At) : Gesture
{
    private static readonly Box TerminalSize = new(-10, -20, 50, 20);
    private static readonly Box BlockSize = new(-20, -50, 90, 70);

    public override void Apply(Edit edit)
    {
        bool isFunction = Functions.Find(Item) is not null || edit.Index.Program.Definitions.Find(Item) is not null;
        string label = isFunction ? edit.Labels.NextBlock() : Terminal(edit);
        edit.Statements.Add(label, isFunction ? Call(edit) : null);
        edit.Place(element: null, label, new FreeRoom(edit.Sketch.Symbols).Take(Sketch.OnGrid(At), isFunction ? BlockSize : TerminalSize));
    }

    public static string NextTerminal(Edit edit, Address? example)
    {
        Address address = example ?? throw new RefusalException("The palette has no such item.");
        return edit.Labels.NextTerminal(address.Kind)
            ?? throw new RefusalException($"{edit.Index.Program.Circuit.Series.Name()} has no {address.Prefix} that is still free.");
    }

    private string Terminal(Edit edit) => Address.Parse(Item) is { } address
        ? edit.Labels.Reuse(address.ToString()) ?? throw new RefusalException($"{address} is already in use.")
        : NextTerminal(edit, Address.Parse(Item + "1") ?? Address.Parse(Item + "1.1"));

    // A block starts with a value for everything that it cannot do without, so that the program still runs.
    private string Call(Edit edit)
    {
        if (Functions.Find(Item) is not { } function)
        {
            return $"{edit.Index.Program.Definitions.Find(Item)!.Name}()";
        }

        Address anyTerminal = edit.Index.Program.Circuit.Terminals.Find(terminal => IsLogged(terminal.Address))?.Address ?? new(TerminalKind.I, 1);
        IEnumerable<string> clauses = function.Clauses.Where(clause => clause.IsRequired)
            .Select(clause => $"{clause.Name}: {(function == Messages.DataLog ? $"[{anyTerminal}]" : "0")}");
        IEnumerable<string> parameters = function.Parameters.Skip(function.Operands).Where(parameter => parameter.Default is null)
            .Select(parameter => $"{parameter.Name}: {ValueText.Example(parameter)}");
        return $"{function.Name}({string.Join(", ", clauses.Concat(parameters))})";

        static bool IsLogged(Address address) => address.Kind is TerminalKind.I or TerminalKind.Q or TerminalKind.AI or TerminalKind.AQ;
    }
}
