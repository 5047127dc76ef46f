using LogoGen.Editor.Source;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Changes what is wired to the inputs of terminals and blocks.</summary>
internal static class Pins
{
    public static Port Input(Symbol symbol, int pin) => symbol.Inputs.ElementAtOrDefault(pin) switch
    {
        null => throw new RefusalException($"{symbol.Reference} has no such pin."),
        { IsParameter: true } parameter => throw new RefusalException($"{parameter.Name} is a parameter. Change it in the block's form."),
        var input => input,
    };

    /// <summary>How a program reads an output of a symbol that is called <paramref name="label"/>.</summary>
    public static string Spell(string label, Port output) =>
        output.Member is { } member && output.Symbol.Outputs.Count > 1 ? $"{label}.{member}" : label;

    /// <summary>Puts a source at a pin. The pin stays negated if it was.</summary>
    public static void Set(Edit edit, Symbol symbol, int pin, string source)
    {
        Port input = Input(symbol, pin);
        edit.Rescue(input);
        if (symbol.Element is TerminalNode terminal)
        {
            Drive(edit, terminal, source);
        }
        else
        {
            edit.WrittenOf(symbol).Connect(edit.Rewrite, pin, input.IsInverted ? "!" + source : source);
        }
    }

    public static void Open(Edit edit, Symbol symbol, IEnumerable<int> pins)
    {
        if (symbol.Element is TerminalNode terminal)
        {
            Undrive(edit, terminal);
        }
        else
        {
            Written written = edit.WrittenOf(symbol);
            written.Open(edit.Rewrite, pins.Where(pin => written.At(pin) is not null).ToHashSet());
        }
    }

    private static void Drive(Edit edit, TerminalNode terminal, string source)
    {
        if (edit.Index.DriverOf(terminal) is { } driver)
        {
            edit.Rewrite.Replace(driver.Span, driver.Value!.Span, source);
        }
        else if (edit.Index.StatementsOf(terminal).FirstOrDefault(statement => statement.From is null) is { } declaration)
        {
            edit.Rewrite.Insert(declaration.Span, declaration.Head.End, $" = {source}");
        }
        else
        {
            edit.Statements.Add(terminal.Address.ToString(), source);
        }
    }

    private static void Undrive(Edit edit, TerminalNode terminal)
    {
        if (edit.Index.DriverOf(terminal) is not { Value: { } value } driver)
        {
            return;
        }

        // Only a statement with a value can say where it goes, or what it is in STOP.
        if ((driver.To ?? driver.Safe) is not null)
        {
            edit.Rewrite.Replace(driver.Span, value.Span, "x");
        }
        else if (driver is { Second: null, Summary: null } && edit.Index.StatementsOf(terminal).Count() > 1)
        {
            edit.Statements.Remove(driver);
        }
        else
        {
            edit.Rewrite.Delete(driver.Span, TextSpan.Between(driver.Head.End, driver.Span.End));
        }
    }
}
