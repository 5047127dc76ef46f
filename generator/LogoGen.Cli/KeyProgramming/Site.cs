using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Menu.Circuits;
using LogoGen.Menu.Display;
using LogoGen.Menu.Model;
using LogoGen.Menu.Pages;
using Pin = LogoGen.Menu.Circuits.Pin;
using Position = LogoGen.Menu.Circuits.Position;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>Where in a draft a choice is being made.</summary>
/// <param name="Editor">The draft as it was when the choice began.</param>
/// <param name="Position">Where the cursor is.</param>
/// <param name="CircuitAt">Makes the page to come back to.</param>
internal sealed record Site(KeyEditor Editor, Position Position, Func<Position, Page> CircuitAt)
{
    public Part Part => Position.PartIn(Editor.Circuit)!;

    public Pin Pin => Part.Pins[Position.Pin];

    /// <summary>Whether the pin takes an analog signal; null for one of a user-defined function, which the compiler judges.</summary>
    public bool? IsAnalog
    {
        get
        {
            if (Part.IsOutput)
            {
                return Address.Parse(Part.Path)!.Value.Type == SignalType.Analog;
            }

            return Editor.SymbolOf(Part)?.Element is Block block ? block.Function.Pins[Position.Pin].Type == SignalType.Analog : null;
        }
    }

    /// <summary>Ends the choice without a change.</summary>
    public Step Cancel => Step.Show(CircuitAt(Position));

    /// <summary>Where the cursor goes before 0BA8 once a pin or Par is done: to the next, and after the last back to what the block feeds.</summary>
    public Position Next
    {
        get
        {
            Position? below = Position.Spot == Spot.Parameters || Part.IsOutput ? null : Position.AtPin(Position.Pin + 1, Part);
            return below ?? Position.Reader;
        }
    }

    /// <summary>Makes an edit, and goes back to the circuit whether it is refused or not.</summary>
    public Step Commit(Action<Rewiring> make, Position then) => new Perform(Editor.Change(make), Step.Show(CircuitAt(then))) { Otherwise = Cancel };

    /// <summary>Wires the pin, and goes on as the series does.</summary>
    public Step Wire(Connector source, Situation situation) =>
        Commit(edits => edits.Wire(Part.Path, Position.Pin, source), situation.IsLogo8 ? Position : Next);

    /// <summary>The part with a text in the place of the pin's source, and the cursor on one of its characters.</summary>
    public Picture Showing(string text, int offset, Situation situation)
    {
        List<Pin> pins = [.. Part.Pins];
        pins[Position.Pin] = Pin with { Source = text };
        Picture picture = CircuitPicture.Of(Part with { Pins = pins }, Position.ReaderLabelIn(Editor.Circuit), Position, situation);
        Place cursor = picture.Cursor!.Value;
        return picture with { Cursor = cursor with { Column = cursor.Column + offset }, IsEditing = true };
    }
}
