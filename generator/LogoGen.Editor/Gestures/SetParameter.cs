using System.Globalization;
using System.Text.RegularExpressions;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Editor.Source;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Gives a parameter a value as a form takes it, or with an empty text its default.</summary>
internal sealed record SetParameter(string Path, string Name, string Text) : Gesture
{
    // Three digits after a comma may be thousands.
    private static readonly Regex Quantity = new(@"^(-?[0-9]+)(?:[.]([0-9]+)|,([0-9]{1,2}))? *([a-z]*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>The setting that a parameter of a block or of a user-defined function stands for; null for a clause.</summary>
    public static (Block Block, Setting Setting)? SettingOf(Element element, string name) => element switch
    {
        Block block when block.Function.IndexOfParameter(name) >= 0 => (block, block[name]),
        Instance instance when instance.VisibleParameters.FirstOrDefault(parameter => parameter.Name.Is(name)) is { } known => known.Targets[0],
        _ => null,
    };

    /// <summary>Puts a value in the place of an argument that is no pin.</summary>
    public static void Write(Edit edit, Symbol symbol, string name, string value)
    {
        if (edit.WrittenOf(symbol) is not WrittenCall call || call.Signature.IndexOf(name) is var index && index < call.Signature.Pins)
        {
            throw new RefusalException($"{symbol.Reference} has no parameter {name}.");
        }

        if (value.Length > 0)
        {
            call.Connect(edit.Rewrite, index, value);
        }
        else if (call.At(index) is not null)
        {
            call.Open(edit.Rewrite, new HashSet<int> { index });
        }
    }

    public override void Apply(Edit edit)
    {
        Symbol symbol = edit.Find(Path);
        int decimals = SettingOf(symbol.Element, Name) is var (block, setting) ? ShownValue.DecimalsOf(block, setting) : 0;
        string value = Spelled(Text.Trim(), decimals);
        if (value.Length > 0 && !IsOneValue(value))
        {
            throw new RefusalException($"'{value}' is not one value.");
        }

        Write(edit, symbol, Name, value);
    }

    // What is typed must not end the argument, or the statement.
    private static bool IsOneValue(string text) =>
        !Lexer.Split(text).Exists(token => token.Kind is TokenKind.NewLine or TokenKind.Comment or TokenKind.Documentation)
        && FragmentParser.Parse(new SourceFile("", text), new TextSpan(0, text.Length), new DiagnosticBag()) is not null;

    /// <summary>Writes <c>1,5 s</c> as a program does, and a number with its block's decimals as the whole number that it is.</summary>
    private string Spelled(string text, int decimals)
    {
        if (Quantity.Match(text) is not { Success: true, Groups: var parts })
        {
            return text;
        }

        string fraction = parts[2].Value + parts[3].Value;
        string unit = parts[4].Value;
        if (decimals == 0 || unit.Length > 0)
        {
            return parts[1].Value + (fraction.Length == 0 ? "" : "." + fraction) + unit;
        }

        string digits = parts[1].Value + fraction.TrimEnd('0').PadRight(decimals, '0');
        return fraction.TrimEnd('0').Length <= decimals && long.TryParse(digits, CultureInfo.InvariantCulture, out long whole)
            ? whole.Text()
            : throw new RefusalException($"{Name} takes a number with at most {decimals.Text()} decimal{(decimals == 1 ? "" : "s")}.");
    }
}
