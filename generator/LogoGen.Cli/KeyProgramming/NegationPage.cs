using LogoGen.Editor.Gestures;
using LogoGen.Menu.Circuits;
using LogoGen.Menu.Display;
using LogoGen.Menu.Model;
using LogoGen.Menu.Pages;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>UP and DOWN negate a pin or take that back. Each is an edit of its own, since the manuals leave here with ESC.</summary>
internal sealed record NegationPage(Position Position, Func<Position, Page> CircuitAt) : Page
{
    public override Picture Draw(Situation situation) =>
        CircuitPicture.Of(situation.Draft, Position.Within(situation.Draft), situation) with { IsEditing = true };

    public override Step Press(MenuKey key, Situation situation)
    {
        if (key is not (MenuKey.Up or MenuKey.Down) || Position.Within(situation.Draft) != Position || situation.Editor is not KeyEditor editor)
        {
            return Step.Show(CircuitAt(Position));
        }

        string block = Position.PartIn(editor.Circuit)!.Path;
        return new Perform(editor.Change(edits => edits.Apply(new Negate(block, Position.Pin))), Step.Nothing);
    }
}
