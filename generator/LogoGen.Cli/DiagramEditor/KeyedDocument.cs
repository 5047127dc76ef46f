using LogoGen.Cli.KeyProgramming;
using LogoGen.Editor;
using LogoGen.Menu.Model;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>Lets the keys of the menu change a document, as the gestures on its page do.</summary>
internal sealed class KeyedDocument(Document document)
{
    private KeyEditor? _editor;

    /// <summary>The editor of the present draft.</summary>
    public ICircuitEditor Current()
    {
        lock (document.Gate)
        {
            return _editor = _editor?.Draft == document.Draft ? _editor : new KeyEditor(document.Draft, TryReplace);
        }
    }

    // A choice may have been begun before the mouse or the disk changed the text.
    private bool TryReplace(Draft before, Draft after)
    {
        lock (document.Gate)
        {
            if (document.Draft.Text != before.Text)
            {
                return false;
            }

            document.Change(after.Text == before.Text ? document.Draft : after);
            return true;
        }
    }
}
