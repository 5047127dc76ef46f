using LogoGen.Cli.KeyProgramming;
using LogoGen.Cli.Tests.DiagramEditor;
using LogoGen.Editor;
using LogoGen.Menu;
using LogoGen.Menu.Display;
using LogoGen.Menu.Sessions;

#pragma warning disable VSTHRD002 // The menu works on the thread pool, so waiting for it cannot block it.

namespace LogoGen.Cli.Tests.KeyProgramming;

/// <summary>The menu of the workbench on a draft. The controller keeps the first program, and a test loads the result itself.</summary>
internal sealed class Trainer : IDisposable
{
    private readonly Controller _controller;
    private readonly IMenuSession _session;
    private KeyEditor _editor;

    public Trainer(string text)
    {
        _editor = new KeyEditor(Drafts.Of(text), Replace);
        DeviceMenu menu = new(new MenuHost(new MenuOptions(), TimeProvider.System) { IsVirtual = true, Editor = () => _editor });
        _controller = new Controller(Logo.Load(text), new() { RealTimePriority = 0, LockMemory = false, LogWriter = null, StallTimeout = TimeSpan.Zero });
        _controller.AddService(menu).Start();
        _session = ((IMenu)menu).Open(new Seat("the test") { IsAdministrator = true });
    }

    public Draft Draft => _editor.Draft;

    public string Text => Draft.Text.ReplaceLineEndings("\n");

    public ControllerMode Mode => _controller.Mode;

    public MenuScreen Screen => _session.ShowAsync().Result;

    /// <summary>Presses keys, of which <c>UP*3</c> is three.</summary>
    /// <returns>The screen, with a slash between its lines.</returns>
    public string Press(string keys)
    {
        foreach (string[] word in keys.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Split('*')))
        {
            for (int count = word is [_, var times] ? int.Parse(times, null) : 1; count > 0; count--)
            {
                _session.PressAsync(MenuKeys.Parse(word[0])!.Value).Wait();
            }
        }

        return Screen.ToString().Trim('\n').Replace('\n', '/');
    }

    /// <summary>"Press the key until ... appears", as the manuals have it.</summary>
    public void PressUntil(string key, string shown)
    {
        for (int presses = 0; !Press(key).Contains(shown, StringComparison.Ordinal); presses++)
        {
            Assert.True(presses < 200, $"{shown} never appears.");
        }
    }

    /// <summary>Changes the text as the mouse or the disk would.</summary>
    public void Type(string text) => _editor = new KeyEditor(Draft.WithText(text), Replace);

    public void Dispose() => _controller.Dispose();

    private bool Replace(Draft before, Draft after)
    {
        bool isCurrent = before == Draft;
        _editor = isCurrent ? new KeyEditor(after, Replace) : _editor;
        return isCurrent;
    }
}
