using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Draws a wire from an output to an input, in place of the one that was there.</summary>
internal sealed record Connect(string From, int Output, string To, int Input) : Gesture
{
    public override void Apply(Edit edit)
    {
        Symbol source = edit.Find(From);
        Port output = source.Outputs.ElementAtOrDefault(Output) ?? throw new RefusalException($"{source.Reference} has no such output.");
        Symbol reader = edit.Find(To);
        if (!Pins.Input(reader, Input).Links.Exists(link => link.From == output))
        {
            Pins.Set(edit, reader, Input, Pins.Spell(edit.LabelOf(source), output));
        }
    }
}

/// <summary>Ties an input to <c>hi</c> or <c>lo</c>.</summary>
internal sealed record Tie(string Path, int Input, bool High) : Gesture
{
    public override void Apply(Edit edit) => Pins.Set(edit, edit.Find(Path), Input, High ? "hi" : "lo");
}

internal sealed record Disconnect(string Path, int Input) : Gesture
{
    public override void Apply(Edit edit)
    {
        Symbol symbol = edit.Find(Path);
        edit.Rescue(Pins.Input(symbol, Input));
        Pins.Open(edit, symbol, [Input]);
    }
}

/// <summary>Negates an input, or takes its negation away.</summary>
internal sealed record Negate(string Path, int Input) : Gesture
{
    public override void Apply(Edit edit)
    {
        Symbol symbol = edit.Find(Path);
        Port pin = Pins.Input(symbol, Input);
        if (symbol.Shape <= Shape.Alias)
        {
            throw new RefusalException($"Only the pin of a block can be negated. Put a NOT before {symbol.Reference}.");
        }

        if (pin is { Links: [], Constant: null, IsInverted: false })
        {
            throw new RefusalException("The pin is open. Wire it first.");
        }

        edit.WrittenOf(symbol).Negate(edit.Rewrite, Input);
    }
}
